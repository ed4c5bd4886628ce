//! The graphics of a menu.

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use super::Menu;

const HANDLE_WIDTH: u8 = 5;
const LEAST_HANDLE_HEIGHT: u16 = 4;

/// Draws the highlight, and a scroll bar in the last column if the list is longer than the screen.
impl Drawable for Menu {
    type Color = BinaryColor;
    type Output = ();

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        if self.count == 0 {
            return Ok(());
        }
        let (first, end) = if self.is_editing {
            (self.value_column, self.value_end())
        } else {
            (0, self.columns())
        };
        let row = self.place.selected.wrapping_sub(self.place.top) as u8 % 4;
        fill(target, first * 8, row * 16, u16::from(end - first) * 8, 16)?;
        if self.has_scroll_bar() {
            let (left, rows) = (
                self.columns() * 8 + (8 - HANDLE_WIDTH),
                self.panel.text_rows(),
            );
            let (y, height) = handle(self.place.top, self.count, rows.into());
            fill(target, left + HANDLE_WIDTH / 2, 0, 1, rows * 16)?;
            fill(target, left, y, HANDLE_WIDTH.into(), height)?;
        }
        Ok(())
    }
}

#[inline(never)] // Each copy of a rectangle is large on an AVR.
fn fill<D: DrawTarget<Color = BinaryColor>>(
    target: &mut D,
    x: u8,
    y: u8,
    width: u16,
    height: u8,
) -> Result<(), D::Error> {
    let (corner, size) = (
        Point::new(x.into(), y.into()),
        Size::new(width.into(), height.into()),
    );
    target.fill_solid(&Rectangle::new(corner, size), BinaryColor::On)
}

/// Returns the top and the height of the scroll bar's handle.
fn handle(mut top: u16, count: u16, rows: u16) -> (u8, u8) {
    let height = (16 * rows * rows / count.max(1)).max(LEAST_HANDLE_HEIGHT);
    let mut last_top = count - rows;
    // The product must fit 16 bits, because a wider division would link 1.2 KB on an AVR.
    while last_top > 1_000 {
        (top, last_top) = (top / 2, last_top / 2);
    }
    (
        ((16 * rows - height) * top / last_top.max(1)) as u8,
        height as u8,
    )
}
