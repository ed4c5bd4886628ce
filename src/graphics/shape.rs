//! From drawing coordinates to dots on the glass, and from those to words of GDRAM.

use core::ops::Range;

use embedded_graphics_core::{prelude::*, primitives::Rectangle};

use super::rotation::Rotation;
use crate::panel::Panel;

/// Some neighbouring columns or rows. No glass is over 256 dots wide, and an AVR is far quicker
/// with bytes, so this keeps the last of them and not the one after.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Extent {
    pub first: u8,
    pub last: u8,
}

impl Extent {
    pub const fn range(self) -> Range<usize> {
        self.first as usize..self.last as usize + 1
    }

    pub const fn contains(self, at: u8) -> bool {
        self.first <= at && at <= self.last
    }

    pub const fn at(first: u8) -> Self {
        Self { first, last: first }
    }

    /// The part of `start..start + len` that lies in this extent, if any.
    #[inline]
    pub fn clip(self, start: i32, len: u32) -> Option<Self> {
        let Range { start, end } = self.clip_range(start, len);
        (start < end).then(|| Self {
            first: start as u8,
            last: (end - 1) as u8,
        })
    }

    #[inline(never)] // Each copy of this 32-bit arithmetic is large on an AVR.
    fn clip_range(self, start: i32, len: u32) -> Range<usize> {
        let near = |at: i32| match u8::try_from(at) {
            Ok(at) => usize::from(at),
            Err(_) => 256 * usize::from(at > 0),
        };
        // With its sign bit flipped, a coordinate can take any length without a wider type.
        let end = ((start ^ i32::MIN) as u32).saturating_add(len) as i32 ^ i32::MIN;
        near(start).max(self.first.into())..near(end).min(self.range().end)
    }

    /// Whether `start..start + len` misses this extent. For a very large `len`, this says no.
    #[inline]
    pub fn is_clearly_beside(self, start: i32, len: u32) -> bool {
        start > self.last.into()
            || u16::try_from(len).is_ok_and(|len| start + i32::from(len) <= self.first.into())
    }

    /// The dots of a word that these columns cover, if they lie within one.
    pub const fn mask(self) -> u16 {
        u16::MAX >> (self.first % 16) & u16::MAX << (15 - self.last % 16)
    }

    /// Grows to cover the 16 dots from `start` on.
    #[inline]
    pub fn cover_block(&mut self, start: u8) {
        (self.first, self.last) = (self.first.min(start), self.last.max(start | 15));
    }

    /// Splits it at multiples of 16.
    pub fn strips(self) -> impl Iterator<Item = Self> {
        let mut next = Some(self.first);
        core::iter::from_fn(move || {
            let first = next?;
            let last = self.last.min(first | 15);
            next = (last < self.last).then(|| last + 1);
            Some(Self { first, last })
        })
    }

    const fn mirrored(self, side: Self) -> Self {
        let (first, last) = (side.last - self.last, side.last - self.first);
        Self { first, last }
    }
}

/// Columns and rows.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Span {
    pub xs: Extent,
    pub ys: Extent,
}

impl Span {
    /// The part of an area that lies in this span, if any.
    #[inline]
    pub fn clip(self, area: &Rectangle) -> Option<Self> {
        let xs = self.xs.clip(area.top_left.x, area.size.width)?;
        let ys = self.ys.clip(area.top_left.y, area.size.height)?;
        Some(Self { xs, ys })
    }

    /// The words of a GDRAM row that hold a dot of this part of the glass.
    pub fn words_in_row(&self, row: u8) -> u16 {
        let words = (u16::MAX << (self.xs.first / 16)) & (u16::MAX >> (15 - self.xs.last / 16));
        let has_row = |y| self.ys.contains(y);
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

    /// All that is visible, in drawing coordinates.
    pub(super) const fn span(self) -> Span {
        let (width, height) = self.sides();
        let xs = Extent {
            first: 0,
            last: (width - 1) as u8,
        };
        Span {
            xs,
            ys: Extent {
                first: 0,
                last: (height - 1) as u8,
            },
        }
    }

    /// Where a visible span lands on the glass.
    pub(super) const fn turn_span(self, Span { xs, ys }: Span) -> Span {
        if let Rotation::Deg0 = self.rotation {
            return Span { xs, ys };
        }
        let all = self.span();
        let (from_right, from_bottom) = (xs.mirrored(all.xs), ys.mirrored(all.ys));
        let (xs, ys) = match self.rotation {
            Rotation::Deg90 => (from_bottom, xs),
            Rotation::Deg180 => (from_right, from_bottom),
            _ => (ys, from_right),
        };
        Span { xs, ys }
    }

    /// The part of the glass that an area covers, if any.
    pub(crate) fn on_glass(self, area: &Rectangle) -> Option<Span> {
        Some(self.turn_span(self.span().clip(area)?))
    }
}
