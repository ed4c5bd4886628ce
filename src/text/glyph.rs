//! The four characters that the user defines.

use core::{
    convert::Infallible,
    fmt::{self, Write},
};

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*};

/// The picture of a custom character of 16×16 dots. Pass it to
/// [`set_glyph`](crate::St7920::set_glyph), with the [`GlyphSlot`] that is to hold it.
///
/// Make it from bits, or draw on it:
///
/// ```
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
/// use st7920_display::text::Glyph;
///
/// let mut bar = Glyph::new();
/// let Ok(()) = Rectangle::new(Point::zero(), Size::new(4, 16))
///     .into_styled(PrimitiveStyle::with_fill(BinaryColor::On))
///     .draw(&mut bar);
/// assert_eq!(bar, Glyph::from_rows([0xF000; 16]));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Glyph([u16; 16]);

impl Glyph {
    /// A blank glyph.
    pub const fn new() -> Self {
        Self([0; 16])
    }

    /// A glyph from its rows, top first. Bit 15 is the leftmost dot, and 1 is dark.
    pub const fn from_rows(rows: [u16; 16]) -> Self {
        Self(rows)
    }

    /// The rows, as [`Self::from_rows`] takes them.
    pub const fn rows(&self) -> &[u16; 16] {
        &self.0
    }
}

impl OriginDimensions for Glyph {
    fn size(&self) -> Size {
        Size::new(16, 16)
    }
}

impl DrawTarget for Glyph {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        for Pixel(point, color) in pixels {
            if let (x @ 0..16, y @ 0..16) = (point.x, point.y) {
                let (row, dot) = (&mut self.0[y as usize], 0x8000 >> x);
                *row = if color.is_on() {
                    *row | dot
                } else {
                    *row & !dot
                };
            }
        }
        Ok(())
    }
}

/// Names one of the controller's four custom characters, where a [`Glyph`] is its picture. Format a
/// slot with `{}` to put that character in text.
///
/// In a string, the slots are `\u{FDD0}` to `\u{FDD3}`. Unicode keeps those for a program's
/// internal use, so they do not turn up in pasted text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum GlyphSlot {
    /// Code 0000H.
    A,
    /// Code 0002H.
    B,
    /// Code 0004H.
    C,
    /// Code 0006H.
    D,
}

impl GlyphSlot {
    /// The character that stands for this slot in text.
    pub const fn to_char(self) -> char {
        ['\u{FDD0}', '\u{FDD1}', '\u{FDD2}', '\u{FDD3}'][self as usize]
    }

    /// The DDRAM code of the slot that `c` stands for.
    pub(super) const fn code_of(c: char) -> Option<u16> {
        match (c as u32).wrapping_sub(Self::A.to_char() as u32) {
            slot @ 0..4 => Some(slot as u16 * 2),
            _ => None,
        }
    }
}

impl fmt::Display for GlyphSlot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char(self.to_char())
    }
}
