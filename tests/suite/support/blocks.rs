//! A font whose pictures are easy to predict.

use std::convert::Infallible;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use st7920_display::text::Font;

use super::area;

/// Has a block for `ж`, and one for `한`.
pub struct Blocks;

impl Blocks {
    /// Where a character's block must end up in its cell.
    pub fn in_cell(c: char) -> Option<Rectangle> {
        match c {
            'ж' => Some(area(1, 7, 5, 5)),
            '한' => Some(area(2, 1, 13, 14)),
            _ => None,
        }
    }
}

impl Font for Blocks {
    fn draw<D>(&self, c: char, target: &mut D) -> Option<u32>
    where
        D: DrawTarget<Color = BinaryColor, Error = Infallible>,
    {
        let (block, width) = match c {
            'ж' => (area(1, -5, 5, 5), 8),
            '한' => (area(2, -13, 13, 14), 16),
            _ => return None,
        };
        target.fill_solid(&block, BinaryColor::On).unwrap();
        Some(width)
    }
}
