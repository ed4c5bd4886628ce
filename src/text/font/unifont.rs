//! GNU Unifont.

use core::convert::Infallible;

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use super::Font;

/// The rows of a glyph that are above its baseline.
const ASCENT: i32 = 14;

/// GNU Unifont, which has nearly every character up to U+FFFF, in 1.9 MB.
///
/// Its crate links `alloc`, so firmware needs a global allocator, which is never called. u8g2-fonts
/// has parts of Unifont that need none.
///
/// It is licensed under the SIL Open Font License 1.1, or the GPL 2 or later with the font
/// embedding exception.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Unifont;

impl Font for Unifont {
    fn draw<D>(&self, c: char, target: &mut D) -> Option<u32>
    where
        D: DrawTarget<Color = BinaryColor, Error = Infallible>,
    {
        let glyph = unifont::get_glyph(c)?;
        let width = glyph.get_width();
        let dots = (0..16).flat_map(|y| (0..width).map(move |x| glyph.get_pixel(x, y).into()));
        let area = Rectangle::new(Point::new(0, -ASCENT), Size::new(width as u32, 16));
        let Ok(()) = target.fill_contiguous(&area, dots);
        Some(width as u32)
    }
}
