//! Fitting what a font has drawn into one cell or two.

use core::convert::Infallible;

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use crate::text::Glyph;

/// The rows of a cell that are above the baseline of the half-width ROM (datasheet table 6).
const NARROW_ASCENT: usize = 12;
/// Ideographs fill their cells, and reach two dots below their own baseline.
const WIDE_ASCENT: usize = 14;

/// Where the font's origin is in a sketch.
const LEFT: u32 = 8;
const BASELINE: usize = 24;

/// 32×32 dots for a font to draw on. Bit 31 is the leftmost.
pub(super) struct Sketch([u32; 32]);

impl Sketch {
    pub const fn new() -> Self {
        Self([0; 32])
    }

    /// The picture at the left of a glyph. `advance` is the width that the font gave.
    pub fn fit(&mut self, advance: u32, is_wide: bool) -> Glyph {
        let (width, ascent) = if is_wide {
            (16, WIDE_ASCENT)
        } else {
            (8, NARROW_ASCENT)
        };
        self.fit_across(advance, width);
        let mut top = BASELINE - ascent;
        while self.0.iter().take(top).any(|&row| row != 0) {
            // An ideograph has no baseline to keep, so it may move down while there is room.
            if is_wide && top > 0 && self.row(top + 15) == 0 {
                top -= 1;
            } else {
                self.drop_a_row();
            }
        }
        self.glyph(top)
    }

    /// The picture that `fit` gave for one cell, but a dot shorter.
    pub fn shortened(&mut self) -> Glyph {
        self.drop_a_row();
        self.glyph(BASELINE - NARROW_ASCENT)
    }

    fn glyph(&self, top: usize) -> Glyph {
        Glyph::from_rows(core::array::from_fn(|y| (self.row(top + y) >> 16) as u16))
    }

    fn row(&self, y: usize) -> u32 {
        self.0[y % 32]
    }

    /// Centres the character in the leftmost `width` columns, squeezing it if it is wider.
    fn fit_across(&mut self, advance: u32, width: u32) {
        let ink = self.0.iter().fold(0, |ink, row| ink | row);
        let (first, end) = (ink.leading_zeros() % 32, 32 - ink.trailing_zeros() % 32);
        let span = (end - first).max(width);
        let centred = (LEFT + advance.min(32) / 2).saturating_sub(width / 2);
        let start = centred.max(end.saturating_sub(width)).min(first);
        for row in &mut self.0 {
            let dots = (start..end).filter(|x| *row << (x % 32) >> 31 == 1);
            *row = dots.fold(0, |row, x| {
                row | 1 << 31 >> ((x - start) * width / span % 32)
            });
        }
    }

    /// Makes the character a dot shorter, by merging the two most alike rows above the baseline.
    fn drop_a_row(&mut self) {
        let top = self.0.iter().take_while(|&&row| row == 0).count();
        let difference = |&y: &usize| (self.row(y) ^ self.row(y + 1)).count_ones();
        let y = (top..BASELINE - 1).min_by_key(difference).unwrap_or(top);
        self.0[(y + 1) % 32] |= self.row(y);
        let mut above = 0;
        for row in self.0.iter_mut().take(y + 1) {
            above = core::mem::replace(row, above);
        }
    }
}

impl Dimensions for Sketch {
    fn bounding_box(&self) -> Rectangle {
        let top_left = Point::new(-(LEFT as i32), -(BASELINE as i32));
        Rectangle::new(top_left, Size::new_equal(32))
    }
}

impl DrawTarget for Sketch {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        for Pixel(point, color) in pixels {
            let x = (point.x as u32).wrapping_add(LEFT);
            let y = (point.y as u32).wrapping_add(BASELINE as u32);
            if x < 32 && y < 32 {
                let (row, dot) = (&mut self.0[y as usize], 1 << 31 >> x);
                *row = *row & !dot | if color.is_on() { dot } else { 0 };
            }
        }
        Ok(())
    }
}
