//! Any size of graphics memory, and a font.

use core::fmt;

use embedded_graphics_core::{Drawable, pixelcolor::BinaryColor};

use super::traits::{Framed, Memory, Store, Unframed};
use crate::{graphics::Framebuffer, text::Font};

/// The memory of a driver after [`with_font`](crate::St7920::with_font). It is the memory `M`, and
/// 2 KiB more for the characters that the font `F` draws.
pub struct WithFont<M, F> {
    memory: M,
    font: F,
    lettering: [[u16; 16]; 32],
}

impl<M, F> WithFont<M, F> {
    pub(crate) const fn new(memory: M, font: F) -> Self {
        Self {
            memory,
            font,
            lettering: [[0; 16]; 32],
        }
    }
}

impl<M: Memory, F: Font> Memory for WithFont<M, F> {}
impl<M: Framed, F: Font> Framed for WithFont<M, F> {}
impl<M: Unframed, F: Font> Unframed for WithFont<M, F> {}

impl<M: Memory, F: Font> Store for WithFont<M, F> {
    type Dots = M::Dots;
    type Stale = M::Stale;
    type Font = F;

    fn font(&self) -> &F {
        &self.font
    }

    fn keep(
        graphics: &mut Framebuffer<M::Dots>,
        picture: &(impl Drawable<Color = BinaryColor> + ?Sized),
    ) {
        M::keep(graphics, picture);
    }

    fn lettering(&self) -> Option<&[[u16; 16]; 32]> {
        Some(&self.lettering)
    }

    fn lettering_mut(&mut self) -> Option<&mut [[u16; 16]; 32]> {
        Some(&mut self.lettering)
    }

    fn changed(&self, dots: &M::Dots, row: u8) -> u16 {
        self.memory.changed(dots, row)
    }

    fn mark_collected(&mut self, dots: &mut M::Dots) {
        self.memory.mark_collected(dots);
    }
}

impl<M: fmt::Debug, F> fmt::Debug for WithFont<M, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("WithFont")
            .field("memory", &self.memory)
            .finish_non_exhaustive()
    }
}
