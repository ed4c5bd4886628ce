//! Drawing a picture whose dots can be had in any order.

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

/// Draws an area of a picture, with the dot at `origin` on the target's origin.
pub(crate) fn draw_area<D: DrawTarget<Color = BinaryColor>>(
    target: &mut D,
    area: Rectangle,
    origin: Point,
    dot: impl Fn(Point) -> BinaryColor,
) -> Result<(), D::Error> {
    let (x, y) = (
        area.top_left.x.checked_sub(origin.x),
        area.top_left.y.checked_sub(origin.y),
    );
    let (Some(x), Some(y), false) = (x, y, area.is_zero_sized()) else {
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
    let axis = |length: u32, start: i64, end: i64| {
        let limit = i64::from(length).min(i32::MAX.into());
        let first = start.max(0).min(limit);
        (first as i32, (end.min(limit).max(first) - first) as u32)
    };
    let (x, width) = axis(size.width, start[0], end[0]);
    let (y, height) = axis(size.height, start[1], end[1]);
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

/// The part of an area that a picture of this size has.
pub(crate) fn part_of(size: Size, area: &Rectangle) -> Rectangle {
    let (start, end) = edges(area);
    within(size, start, end)
}

/// Where an area starts and ends, on each axis.
pub(crate) fn edges(area: &Rectangle) -> ([i64; 2], [i64; 2]) {
    let (x, y) = (i64::from(area.top_left.x), i64::from(area.top_left.y));
    let (width, height) = (i64::from(area.size.width), i64::from(area.size.height));
    ([x, y], [x + width, y + height])
}

/// The edges of all that is anywhere near a target. One may draw outside its bounding box, as a
/// `cropped` one does, but what is further off could overflow its arithmetic.
pub(crate) fn surroundings(target: &Rectangle) -> ([i64; 2], [i64; 2]) {
    const NEAR: i64 = 1 << 16;
    let ([left, top], [right, bottom]) = edges(target);
    ([left - NEAR, top - NEAR], [right + NEAR, bottom + NEAR])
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
