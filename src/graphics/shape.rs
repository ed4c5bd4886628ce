//! From drawing coordinates to dots on the glass, and from those to words of GDRAM.

use core::ops::Range;

use embedded_graphics_core::{prelude::*, primitives::Rectangle};

use super::rotation::Rotation;
use crate::panel::Panel;

/// Columns and rows, neither of them empty.
#[derive(Clone, Debug)]
pub(crate) struct Span {
    pub xs: Range<usize>,
    pub ys: Range<usize>,
}

impl Span {
    /// The words of a GDRAM row that hold a dot of this part of the glass.
    pub fn words_in_row(&self, row: u8) -> u16 {
        let (first, last) = (self.xs.start / 16 % 16, (self.xs.end - 1) / 16 % 16);
        let words = (u16::MAX << first) & (u16::MAX >> (15 - last));
        let has_row = |y: u8| self.ys.contains(&y.into());
        let upper = if has_row(row) { words } else { 0 };
        upper | if has_row(row | 32) { words << 8 } else { 0 }
    }
}

/// The GDRAM row and word that hold a dot of the glass. The lower half of a 128×64 glass is words
/// 8 to 15 of each row.
#[inline]
pub(super) const fn locate(x: usize, y: usize) -> (usize, usize) {
    (y % 32, (y / 32 * 8 + x / 16) % 16)
}

/// The part of `start..start + len` that lies in `0..limit`.
#[inline(never)] // Each copy of this 32-bit arithmetic is large on an AVR.
fn clip(start: i32, len: u32, limit: usize) -> Range<usize> {
    let (start, len) = match u32::try_from(start) {
        Ok(start) => (start, len),
        Err(_) => (0, len.saturating_sub(start.unsigned_abs())),
    };
    let start = start.min(limit as u32) as usize;
    start..start + len.min((limit - start) as u32) as usize
}

/// A glass, and the way that drawing is turned on it.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    pub panel: Panel,
    pub rotation: Rotation,
}

impl Shape {
    #[inline]
    pub(super) const fn glass(self) -> (usize, usize) {
        match self.panel {
            // Drawing asks for every dot, so the common panel is spared a call.
            Panel::Size128x64 => (128, 64),
            panel => (panel.width(), panel.text_rows() as usize * 16),
        }
    }

    /// The width and the height to draw in.
    #[inline]
    const fn sides(self) -> (usize, usize) {
        let (width, height) = self.glass();
        match self.rotation {
            Rotation::Deg0 | Rotation::Deg180 => (width, height),
            Rotation::Deg90 | Rotation::Deg270 => (height, width),
        }
    }

    pub const fn size(self) -> Size {
        let (width, height) = self.sides();
        Size::new(width as u32, height as u32)
    }

    /// Where a visible point lands on the glass.
    #[inline]
    pub(super) const fn turn(self, x: usize, y: usize) -> (usize, usize) {
        let (width, height) = self.glass();
        match self.rotation {
            Rotation::Deg0 => (x, y),
            Rotation::Deg90 => (width - 1 - y, x),
            Rotation::Deg180 => (width - 1 - x, height - 1 - y),
            Rotation::Deg270 => (y, height - 1 - x),
        }
    }

    /// The point that lands on a dot of the glass.
    pub const fn turn_back(self, x: i32, y: i32) -> Point {
        let (width, height) = self.glass();
        let (from_right, from_bottom) = (width as i32 - 1 - x, height as i32 - 1 - y);
        match self.rotation {
            Rotation::Deg0 => Point::new(x, y),
            Rotation::Deg90 => Point::new(y, from_right),
            Rotation::Deg180 => Point::new(from_right, from_bottom),
            Rotation::Deg270 => Point::new(from_bottom, x),
        }
    }

    /// Where any point lands on the glass, if it does.
    #[inline]
    pub(super) fn place(self, point: Point) -> Option<(usize, usize)> {
        let (x, y, size) = (point.x as u32, point.y as u32, self.size());
        (x < size.width && y < size.height).then(|| self.turn(x as usize, y as usize))
    }

    /// The part of an area that is visible, if any, in drawing coordinates.
    pub(super) fn visible(self, area: &Rectangle) -> Option<Span> {
        let (width, height) = self.sides();
        let xs = clip(area.top_left.x, area.size.width, width);
        let ys = clip(area.top_left.y, area.size.height, height);
        (!xs.is_empty() && !ys.is_empty()).then_some(Span { xs, ys })
    }

    /// The part of the glass that an area covers, if any.
    pub(crate) fn on_glass(self, area: &Rectangle) -> Option<Span> {
        let Span { xs, ys } = self.visible(area)?;
        let (width, height) = self.glass();
        let mirrored = |dots: Range<usize>, side: usize| side - dots.end..side - dots.start;
        let (xs, ys) = match self.rotation {
            Rotation::Deg0 => (xs, ys),
            Rotation::Deg90 => (mirrored(ys, width), xs),
            Rotation::Deg180 => (mirrored(xs, width), mirrored(ys, height)),
            Rotation::Deg270 => (ys, mirrored(xs, height)),
        };
        Some(Span { xs, ys })
    }
}
