//! Drawing on rows of words, for the framebuffer and the band alike.

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use super::{
    rotation::Rotation,
    shape::{Extent, Shape, Span, locate},
};

/// The most colours consumed after the last visible pixel of an area.
const MAX_TRAILING_COLORS: u64 = 1 << 20;

/// Some or all of the 32 rows of a picture, in GDRAM order.
pub(super) trait Rows {
    fn row_mut(&mut self, row: usize) -> Option<&mut [u16; 16]>;

    /// These words of the row have changed. Word 0 is bit 0.
    fn mark(&mut self, _row: usize, _words: u16) {}
}

/// Splits columns at multiples of 16, into pairs of a start and a length.
fn strips(columns: Extent) -> impl Iterator<Item = (usize, usize)> {
    (columns.strips()).map(|strip| (strip.first.into(), strip.range().len()))
}

/// Drops `count` items, which may be more than a `usize` holds. `None` if they ran out.
fn skip(items: &mut (impl Iterator + ?Sized), mut count: u64) -> Option<()> {
    while count > 0 {
        let step = usize::try_from(count).unwrap_or(usize::MAX);
        items.nth(step - 1)?;
        count -= step as u64;
    }
    Some(())
}

/// How far a visible coordinate is from the start of its area.
const fn offset(visible: usize, start: i32) -> u32 {
    (visible as u32).wrapping_sub(start as u32)
}

/// Skips the colours of an area's clipped pixels, and lets `draw_row` take those of each row's
/// visible columns. Both return `None` if the colours ran out.
#[inline]
pub(super) fn for_visible_rows<I: Iterator + ?Sized>(
    visible: Span,
    area: &Rectangle,
    colors: &mut I,
    mut draw_row: impl FnMut(&mut I, Extent, u8) -> Option<()>,
) -> Option<()> {
    let width = u64::from(area.size.width);
    let mut consumed = 0;
    if let Some(Span { xs, ys }) = visible.clip(area) {
        let left = u64::from(offset(xs.first.into(), area.top_left.x));
        for y in ys.range() {
            let start = u64::from(offset(y, area.top_left.y)) * width + left;
            skip(colors, start - consumed)?;
            draw_row(colors, xs, y as u8)?;
            consumed = start + xs.range().len() as u64;
        }
    }
    // Decoders share one iterator between the rows they draw, so off-screen rows count too.
    let rest = u64::from(area.size.height) * width - consumed;
    skip(colors, rest.min(MAX_TRAILING_COLORS))
}

const fn ink(color: BinaryColor) -> u16 {
    if color.is_on() { u16::MAX } else { 0 }
}

pub(super) struct Painter<'a, R> {
    pub shape: Shape,
    pub rows: &'a mut R,
}

impl<R: Rows> Painter<'_, R> {
    /// Sets the masked bits of the word that holds a dot of the glass.
    #[inline]
    pub fn store(&mut self, x: usize, y: usize, mask: u16, bits: u16) {
        let (row, word) = locate(x, y);
        if let Some(words) = self.rows.row_mut(row) {
            let change = (words[word] ^ bits) & mask;
            if change != 0 {
                words[word] ^= change;
                self.rows.mark(row, 1 << word);
            }
        }
    }

    #[inline]
    pub fn pixels(&mut self, pixels: impl IntoIterator<Item = Pixel<BinaryColor>>) {
        pixels.into_iter().for_each(|Pixel(point, color)| {
            if let Some((x, y)) = self.shape.place(point) {
                self.store(x, y, 0x8000 >> (x % 16), ink(color));
            }
        });
    }

    /// Draws the first `len` of `bits`, highest first, rightwards from a visible point. They must
    /// not cross a multiple of 16 in `x`.
    fn strip(&mut self, x: usize, y: usize, bits: u16, len: usize) {
        if self.shape.rotation == Rotation::Deg0 {
            let mask = !u16::MAX.checked_shr(len as u32).unwrap_or(0);
            return self.store(x, y, mask >> (x % 16), bits >> (x % 16));
        }
        for i in 0..len {
            let (x, y) = self.shape.turn(x + i, y);
            let is_on = (bits << (i % 16)) & 0x8000 != 0;
            self.store(x, y, 0x8000 >> (x % 16), ink(is_on.into()));
        }
    }

    pub fn fill(&mut self, area: &Rectangle, color: BinaryColor) {
        self.modify(area, u16::MAX, ink(color));
    }

    /// Within an area, clears the bits in `clear` and then flips the bits in `flip`.
    pub fn modify(&mut self, area: &Rectangle, clear: u16, flip: u16) {
        let Some(Span { xs, ys }) = self.shape.on_glass(area) else {
            return;
        };
        let (left, right) = (usize::from(xs.first), usize::from(xs.last));
        let (left_mask, right_mask) = (u16::MAX >> (left % 16), u16::MAX << (15 - right % 16));
        for y in ys.range() {
            let ((row, first), (_, last)) = (locate(left, y), locate(right, y));
            let Some(words) = self.rows.row_mut(row) else {
                continue;
            };
            // From the right, so that each word's bit is shifted in below the others.
            let (mut changed, mut mask) = (0, right_mask);
            for word in (first..last + 1).rev() {
                if word == first {
                    mask &= left_mask;
                }
                let change = ((words[word] & clear) ^ flip) & mask;
                words[word] ^= change;
                (changed, mask) = (changed << 1 | u16::from(change != 0), u16::MAX);
            }
            self.rows.mark(row, changed << first);
        }
    }

    /// `None` if the colours ran out.
    pub fn colors(
        &mut self,
        area: &Rectangle,
        mut colors: impl Iterator<Item = BinaryColor>,
    ) -> Option<()> {
        for_visible_rows(self.shape.span(), area, &mut colors, |colors, xs, y| {
            for (x, len) in strips(xs) {
                let (mut bits, mut got) = (0_u16, 0);
                for color in colors.by_ref().take(len) {
                    (bits, got) = (bits << 1 | u16::from(color.is_on()), got + 1);
                }
                self.strip(x, y.into(), bits << ((16 - got) % 16), got);
                if got < len {
                    return None;
                }
            }
            Some(())
        })
    }

    pub fn packed(&mut self, top_left: Point, width: u32, data: &[u8]) {
        let Ok(stride @ 1..) = usize::try_from(width.div_ceil(8)) else {
            return;
        };
        let height = u32::try_from(data.len() / stride).unwrap_or(u32::MAX);
        let area = Rectangle::new(top_left, Size::new(width, height));
        let Some(Span { xs, ys }) = self.shape.span().clip(&area) else {
            return;
        };
        let hidden_rows = offset(ys.first.into(), top_left.y) as usize;
        for (y, row) in ys.range().zip(data.chunks_exact(stride).skip(hidden_rows)) {
            for (x, len) in strips(xs) {
                let source = offset(x, top_left.x);
                let byte = |i| row.get((source / 8) as usize + i).copied().unwrap_or(0);
                let window = u32::from_be_bytes([byte(0), byte(1), byte(2), 0]);
                self.strip(x, y, (window << (source % 8) >> 16) as u16, len);
            }
        }
    }
}
