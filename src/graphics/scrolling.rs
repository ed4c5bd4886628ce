//! Scrolling in software.

use super::{
    dots::{AllDots, DotStore},
    paint::Painter,
    rotation::Rotation,
    shape::{Shape, locate},
};
use crate::panel::Panel;

/// A movement of the picture on the glass, in dots.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scroll {
    shape: Shape,
    pub right: i16,
    pub down: i16,
}

impl Scroll {
    /// `dots` up in the drawing, which may be turned on the glass.
    pub fn up(shape: Shape, dots: u32) -> Self {
        Self::new(shape, -Self::distance(dots))
    }

    pub fn down(shape: Shape, dots: u32) -> Self {
        Self::new(shape, Self::distance(dots))
    }

    /// No glass is longer than 256 dots, so going further makes no difference.
    fn distance(dots: u32) -> i16 {
        dots.min(256) as i16
    }

    const fn new(shape: Shape, down: i16) -> Self {
        let (right, down) = match shape.rotation {
            Rotation::Deg0 => (0, down),
            Rotation::Deg90 => (-down, 0),
            Rotation::Deg180 => (0, -down),
            Rotation::Deg270 => (down, 0),
        };
        Self { shape, right, down }
    }

    /// The word that a place in GDRAM order will hold once `dots` has been moved.
    pub fn word_after(self, dots: &AllDots, row: u8, word: u8) -> u16 {
        let (row, word) = (i16::from(row % 32), i16::from(word));
        match self.shape.panel {
            Panel::Size128x64 => self.moved_to(dots, word % 8 * 16, word / 8 * 32 + row),
            _ => self.moved_to(dots, word * 16, row),
        }
    }

    /// Moves the picture in place. Each word is read before it is overwritten.
    pub fn apply(self, dots: &mut AllDots) {
        let (width, height) = self.shape.glass();
        let words = self.shape.panel.words_across().into();
        let against = |i: usize, count: usize, by: i16| if by > 0 { count - 1 - i } else { i };
        for y in (0..height).map(|i| against(i, height, self.down)) {
            for x in (0..words).map(|i| against(i, words, self.right) * 16) {
                // Dots that leave the glass must not wait in its last word to come back.
                let on_glass = u16::MAX << (x + 16).saturating_sub(width);
                let bits = self.moved_to(dots, x as i16, y as i16);
                let (shape, rows) = (self.shape, &mut *dots);
                Painter { shape, rows }.store(x, y, on_glass, bits);
            }
        }
    }

    /// The 16 dots that move to those from a place on the glass.
    fn moved_to(self, dots: &AllDots, x: i16, y: i16) -> u16 {
        let (x, y) = (x - self.right, y - self.down);
        let word_at = |x| u32::from(self.word_on_glass(dots, x, y));
        ((word_at(x) << 16 | word_at(x + 16)) << x.rem_euclid(16) >> 16) as u16
    }

    /// The word that holds a dot of the glass; blank outside it.
    fn word_on_glass(self, dots: &AllDots, x: i16, y: i16) -> u16 {
        let (width, height) = self.shape.glass();
        match (usize::try_from(x), usize::try_from(y)) {
            (Ok(x), Ok(y)) if x / 16 * 16 < width && y < height => {
                let (row, word) = locate(x, y);
                dots.word(row as u8, word as u8)
            }
            _ => 0,
        }
    }
}
