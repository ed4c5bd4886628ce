//! Placing and drawing the letters of a text, whatever its type.

use core::ops::Range;

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use super::font::{self, Text, for_each_letter};
use crate::{
    graphics::{OwnTarget, Paint, Stamp, reach_of},
    text::Align,
};

const CELL_WIDTH: u8 = font::WIDTH + 1;

/// A coordinate, which may lie as many cells off the screen as a `usize` counts. On an AVR, one
/// that wraps round is still far off the screen.
#[cfg(target_pointer_width = "16")]
type Wide = i32;
#[cfg(not(target_pointer_width = "16"))]
type Wide = i64;

#[derive(Clone, Copy, Debug)]
pub(super) struct Layout {
    pub point: Point,
    pub align: Align,
    pub scale: u8,
    pub paint: Paint,
}

impl Layout {
    pub fn bounding_box(&self, text: Text<'_>) -> Rectangle {
        let (mut row, mut cells, mut columns, mut rows) = (1_usize, 0_usize, 0, 0);
        for_each_letter(text, |letter| {
            if letter == b'\n' {
                (row, cells) = (row.saturating_add(1), 0);
            } else {
                cells = cells.saturating_add(1);
                (columns, rows) = (cells.max(columns), row);
            }
        });
        let left = self.left_of(columns).max(i32::MIN.into()) as i32;
        let side = |cells: usize, dots| (cells as u32).saturating_mul(self.scaled(dots).into());
        let size = Size::new(side(columns, CELL_WIDTH), side(rows, font::HEIGHT));
        Rectangle::new(Point::new(left, self.point.y), size)
    }

    /// Formats the text once for each row that may show, and once more to align that row.
    #[inline(never)] // Or else each type of content has a copy.
    pub fn draw<D: DrawTarget<Color = BinaryColor>>(
        &self,
        text: Text<'_>,
        target: &mut D,
    ) -> Result<(), D::Error> {
        let [xs, ys] = reach_of(target);
        let is_one_row = matches!(OwnTarget::of(target), Some(OwnTarget::Sheet(sheet)) if sheet.knows_single_rows());
        let letter = Stamp {
            area: Rectangle::new(
                Point::zero(),
                Size::new(font::WIDTH.into(), font::HEIGHT.into()),
            ),
            bytes: font::ROWS,
            first: 0,
            stride: 1,
            paint: self.paint,
            id: 0,
        };
        let mut pen = Pen {
            breaks: 0,
            row: 0,
            cells: 0,
            is_down: false,
            scale: self.scale,
            x: 0,
            xs,
            letter,
            target,
            result: Ok(()),
        };
        let mut y = self.point.y;
        while y < ys.end && pen.row <= pen.breaks && self.scale > 0 {
            pen.letter.area.top_left.y = y;
            y = y.saturating_add(self.scaled(font::HEIGHT).into());
            // Even if the first row misses, formatting it may be the only way to tell whether others follow.
            if y > ys.start || pen.row == 0 && !is_one_row {
                if y > ys.start && self.align != Align::Left {
                    pen.go_through(text, false);
                }
                pen.x = self.left_of(pen.cells);
                pen.go_through(text, y > ys.start);
            }
            pen.row += 1;
        }
        if let Some(OwnTarget::Sheet(sheet)) = OwnTarget::of(pen.target) {
            sheet.has_line_breaks |= pen.breaks > 0;
        }
        pen.result
    }

    fn scaled(&self, dots: u8) -> u16 {
        u16::from(dots) * u16::from(self.scale)
    }

    /// Returns where a row of so many cells starts.
    fn left_of(&self, cells: usize) -> Wide {
        let share = match self.align {
            Align::Left => 0,
            Align::Center => CELL_WIDTH / 2,
            Align::Right => CELL_WIDTH,
        };
        Wide::from(self.point.x).wrapping_sub(cells as Wide * Wide::from(self.scaled(share)))
    }
}

/// Counts or draws the letters of one row.
struct Pen<'a, D: DrawTarget> {
    /// The line breaks so far, and how many come before the row.
    breaks: usize,
    row: usize,
    /// The row's cells so far.
    cells: usize,
    /// Whether it draws.
    is_down: bool,
    scale: u8,
    /// The left edge of the next cell.
    x: Wide,
    /// The columns in which drawing can have an effect.
    xs: Range<i32>,
    letter: Stamp,
    target: &'a mut D,
    result: Result<(), D::Error>,
}

impl<D: DrawTarget<Color = BinaryColor>> Pen<'_, D> {
    #[inline(never)] // Inlined, it makes firmware larger.
    fn go_through(&mut self, text: Text<'_>, is_down: bool) {
        (self.breaks, self.cells, self.is_down) = (0, 0, is_down);
        for_each_letter(text, |letter| self.take(letter));
    }

    fn take(&mut self, letter: u8) {
        if letter == b'\n' {
            // `draw` counts one row further than this.
            self.breaks += usize::from(self.breaks < usize::MAX - 1);
        } else if self.breaks == self.row {
            self.cells = self.cells.wrapping_add(1);
            if self.is_down {
                self.draw(letter);
            }
        }
    }

    #[inline(never)] // A row that is not drawn needs none of its registers.
    fn draw(&mut self, letter: u8) {
        let left = self.x;
        self.x = left.wrapping_add((u16::from(CELL_WIDTH) * u16::from(self.scale)).into());
        let is_near = left < self.xs.end.into() && self.x > self.xs.start.into();
        if is_near && letter != b' ' && self.result.is_ok() {
            (self.letter.area.top_left.x, self.letter.first) =
                (left as i32, font::first_row(letter));
            self.result = self.letter.draw(self.target, self.scale);
        }
    }
}
