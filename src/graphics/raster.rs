//! Drawing a picture whose dots can be had in any order.

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

/// Draws an area of a picture, with the dot at `origin` on the target's origin.
pub(crate) fn draw_area<D: DrawTarget<Color = BinaryColor>>(
    target: &mut D,
    area: Rectangle,
    origin: Point,
    dot: impl Fn(Point) -> BinaryColor,
) -> Result<(), D::Error> {
    let place = |i: usize| area.top_left[i].checked_sub(origin[i]);
    let (Some(x), Some(y), false) = (place(0), place(1), area.is_zero_sized()) else {
        return Ok(());
    };
    let dots = Raster {
        area,
        x: 0,
        y: 0,
        dot,
    };
    target.fill_contiguous(&Rectangle::new(Point::new(x, y), area.size), dots)
}

/// The part of a picture between edges, which are in 64 bits because they may be anywhere.
pub(crate) fn within(size: Size, start: [i64; 2], end: [i64; 2]) -> Rectangle {
    let [(x, width), (y, height)] = [0, 1].map(|i| {
        let limit = i64::from(size[i]).min(i32::MAX.into());
        let first = start[i].clamp(0, limit);
        (first as i32, (end[i].clamp(first, limit) - first) as u32)
    });
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

/// The part of an area that a picture of this size has.
pub(super) fn part_of(size: Size, area: &Rectangle) -> Rectangle {
    let (start, end) = edges(area);
    within(size, start, end)
}

/// Where an area starts and ends, on each axis.
pub(crate) fn edges(area: &Rectangle) -> ([i64; 2], [i64; 2]) {
    let start = [0, 1].map(|i| i64::from(area.top_left[i]));
    (start, [0, 1].map(|i| start[i] + i64::from(area.size[i])))
}

/// The dots of an area, row by row. Those that a target clips are skipped without being worked out.
struct Raster<F> {
    area: Rectangle,
    x: u32,
    y: u32,
    dot: F,
}

impl<F: Fn(Point) -> BinaryColor> Iterator for Raster<F> {
    type Item = BinaryColor;

    fn next(&mut self) -> Option<BinaryColor> {
        if self.x == self.area.size.width {
            (self.x, self.y) = (0, self.y.saturating_add(1));
        }
        let offset = Point::new(self.x as i32, self.y as i32);
        self.x += 1;
        (self.y < self.area.size.height).then(|| (self.dot)(self.area.top_left + offset))
    }

    fn nth(&mut self, n: usize) -> Option<BinaryColor> {
        let x = self.x.saturating_add(u32::try_from(n).unwrap_or(u32::MAX));
        let width = self.area.size.width.max(1);
        (self.x, self.y) = (x % width, self.y.saturating_add(x / width));
        self.next()
    }
}
