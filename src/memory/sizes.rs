//! The three sizes of graphics memory.

use embedded_graphics_core::{Drawable, pixelcolor::BinaryColor};

use super::{
    traits::{Framed, Memory, Store, Unframed},
    word_set::{Coarse, Exact},
};
use crate::{
    graphics::{AllDots, DotStore, Framebuffer, NoDots, differing},
    text::NoFont,
};

/// The memory of a driver from [`St7920::new`](crate::St7920::new), which is one framebuffer.
///
/// This is a type, for writing out the driver's type. [`Framed`] is the trait that it shares with
/// [`Shadowed`], for use in bounds. Unlike `Shadowed`, it keeps no copy of what was sent.
#[derive(Debug)]
#[non_exhaustive]
pub struct Buffered;

impl Memory for Buffered {}
impl Framed for Buffered {}

impl Store for Buffered {
    type Dots = AllDots;
    type Stale = Exact;
    type Font = NoFont;

    fn font(&self) -> &NoFont {
        &NoFont
    }

    fn keep(graphics: &mut Framebuffer, picture: &(impl Drawable<Color = BinaryColor> + ?Sized)) {
        let Ok(_) = graphics.redraw(|canvas| picture.draw(canvas));
    }
}

/// The memory of a driver from [`St7920::shadowed`](crate::St7920::shadowed). It is a framebuffer,
/// as [`Buffered`] is, and also a copy of that as it was at the last flush.
#[derive(Debug)]
pub struct Shadowed {
    /// The picture at the last flush, whether that flush succeeded or not. The plan keeps each
    /// changed word stale until it has gone out, so updating this copy early loses no change.
    collected: [[u16; 16]; 32],
}

impl Shadowed {
    pub(crate) const BLANK: Self = Self {
        collected: [[0; 16]; 32],
    };
}

impl Memory for Shadowed {}
impl Framed for Shadowed {}

impl Store for Shadowed {
    type Dots = AllDots;
    type Stale = Exact;
    type Font = NoFont;

    fn font(&self) -> &NoFont {
        &NoFont
    }

    fn keep(graphics: &mut Framebuffer, picture: &(impl Drawable<Color = BinaryColor> + ?Sized)) {
        graphics.dots_mut().blank();
        let Ok(_) = picture.draw(graphics);
    }

    fn changed(&self, dots: &AllDots, row: u8) -> u16 {
        match dots.dirty(row) {
            0 => 0,
            _ => differing(&self.collected[usize::from(row % 32)], dots.row(row)),
        }
    }

    fn mark_collected(&mut self, dots: &mut AllDots) {
        for (row, collected) in (0..32).zip(&mut self.collected) {
            if dots.dirty(row) != 0 {
                *collected = *dots.row(row);
            }
        }
        dots.mark_clean();
    }
}

/// The memory of a driver from [`St7920::text_only`](crate::St7920::text_only), which has no
/// framebuffer. Such a driver still draws graphics with [`show`](crate::St7920::show).
#[derive(Debug)]
#[non_exhaustive]
pub struct TextOnly;

impl Memory for TextOnly {}
impl Unframed for TextOnly {}

impl Store for TextOnly {
    type Dots = NoDots;
    type Stale = Coarse;
    type Font = NoFont;

    fn font(&self) -> &NoFont {
        &NoFont
    }
}
