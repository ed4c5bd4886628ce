//! Placing and drawing the letters of a text, whatever its type.

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use super::{
    font,
    letters::{Row, Text, measure},
};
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
        let (columns, rows) = measure(text);
        let left = self.left_of(columns).max(i32::MIN.into()) as i32;
        let side = |cells: usize, dots| (cells as u32).saturating_mul(self.scaled(dots).into());
        let size = Size::new(side(columns, CELL_WIDTH), side(rows, font::HEIGHT));
        Rectangle::new(Point::new(left, self.point.y), size)
    }

    #[inline(never)] // Or else each type of content has a copy.
    pub fn draw<D: DrawTarget<Color = BinaryColor>>(
        &self,
        text: Text<'_>,
        target: &mut D,
    ) -> Result<(), D::Error> {
        let ([_, ys], mut y, mut row) = (reach_of(target), self.point.y, Row::FIRST);
        let is_one_row = matches!(OwnTarget::of(target), Some(OwnTarget::Sheet(sheet)) if sheet.knows_single_rows());
        while y < ys.end && row.index <= row.breaks && self.scale > 0 {
            let top = y;
            y = y.saturating_add(self.scaled(font::HEIGHT).into());
            // Even if the first row misses, formatting it may be the only way to tell if others follow.
            if y > ys.start || row.index == 0 && !is_one_row {
                row.read(text, 0);
            }
            if y > ys.start {
                self.draw_row(text, &mut row, top, target)?;
            }
            row.index += 1;
        }
        if let Some(OwnTarget::Sheet(sheet)) = OwnTarget::of(target) {
            sheet.has_line_breaks |= row.breaks > 0;
        }
        Ok(())
    }

    fn draw_row<D: DrawTarget<Color = BinaryColor>>(
        &self,
        text: Text<'_>,
        row: &mut Row,
        y: i32,
        target: &mut D,
    ) -> Result<(), D::Error> {
        let ([xs, _], mut x) = (reach_of(target), self.left_of(row.cells));
        let mut letter = Stamp {
            area: Rectangle::new(
                Point::new(0, y),
                Size::new(font::WIDTH.into(), font::HEIGHT.into()),
            ),
            bytes: font::ROWS,
            first: 0,
            stride: 1,
            paint: self.paint,
            id: 0,
        };
        for cell in 0..row.cells {
            let left = x;
            x = x.wrapping_add(self.scaled(CELL_WIDTH).into());
            if left < xs.end.into() && x > xs.start.into() {
                if let code @ b'!'.. = row.letter(text, cell) {
                    (letter.area.top_left.x, letter.first) = (left as i32, font::first_row(code));
                    letter.draw(target, self.scale)?;
                }
            }
        }
        Ok(())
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
