//! The colours of a file with up to 8 bits a pixel.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};

/// Four bytes to a colour, blue first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Palette<'a>(pub &'a [u8]);

impl Palette<'_> {
    /// Editors show an index past the end as black.
    pub fn color(self, index: u8) -> Rgb888 {
        match self.0.get(usize::from(index) * 4..) {
            Some(&[blue, green, red, ..]) => Rgb888::new(red, green, blue),
            _ => Rgb888::BLACK,
        }
    }
}
