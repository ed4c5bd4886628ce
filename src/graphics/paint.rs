//! Drawing on rows of words, for the framebuffer and the band alike.

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use super::{
    rotation::Rotation,
    shape::{Extent, Shape, Span, locate},
    stamp::{Bytes, Paint, Stamp},
};

/// The most colours consumed after the last visible pixel of an area.
const MAX_TRAILING_COLORS: u64 = 1 << 20;

/// Some or all of the 32 rows of a picture, in GDRAM order.
pub(super) trait Rows {
    fn row_mut(&mut self, row: usize) -> Option<&mut [u16; 16]>;

    /// These words of the row have changed. Word 0 is bit 0.
    fn mark(&mut self, _row: usize, _words: u16) {}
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
    let span = visible.clip(area);
    let (mut ys, mut consumed) = (span.map_or(0..0, |span| span.ys.range()), 0);
    // One call of `skip` serves the rows and the end, because it is large on an AVR.
    loop {
        let row = span.map(|span| span.xs).zip(ys.next());
        let (rows, columns) = match row {
            Some((xs, y)) => (
                offset(y, area.top_left.y),
                offset(xs.first.into(), area.top_left.x),
            ),
            // Decoders share one iterator between the rows they draw, so off-screen rows count too.
            None => (area.size.height, 0),
        };
        let start = u64::from(rows) * width + u64::from(columns);
        let most = row.map_or(MAX_TRAILING_COLORS, |_| u64::MAX);
        skip(colors, (start - consumed).min(most))?;
        let (xs, y) = row?;
        draw_row(colors, xs, y as u8)?;
        consumed = start + xs.range().len() as u64;
    }
}

const fn dots(color: BinaryColor) -> u16 {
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
                self.store(x, y, 0x8000 >> (x % 16), dots(color));
            }
        });
    }

    /// Sets the masked dots of the word that some visible columns lie in, in drawing coordinates.
    #[cfg_attr(target_arch = "avr", inline(never))] // It saves flash there.
    #[cfg_attr(not(target_arch = "avr"), inline)]
    fn word(&mut self, xs: Extent, y: usize, mask: u16, dark: u16) {
        if self.shape.rotation == Rotation::Deg0 {
            self.store(xs.first.into(), y, mask, dark);
        } else {
            self.turned_word(xs, y, mask, dark);
        }
    }

    #[inline(never)] // Or else each way of drawing has a copy.
    fn turned_word(&mut self, xs: Extent, y: usize, mask: u16, dark: u16) {
        for x in xs.range() {
            let (bit, (x, y)) = (0x8000 >> (x % 16), self.shape.turn(x, y));
            if mask & bit != 0 {
                self.store(x, y, 0x8000 >> (x % 16), dots((dark & bit != 0).into()));
            }
        }
    }

    pub fn fill(&mut self, area: &Rectangle, color: BinaryColor) {
        self.modify(area, u16::MAX, dots(color));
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
            for xs in xs.strips() {
                let (mut dark, mut got) = (0_u16, 0);
                for color in colors.by_ref().take(xs.range().len()) {
                    (dark, got) = (dark << 1 | u16::from(color.is_on()), got + 1);
                }
                let last = xs.first + u8::checked_sub(got, 1)?;
                let mask = Extent { last, ..xs }.mask();
                self.word(xs, y.into(), mask, dark << (15 - last % 16));
                if last < xs.last {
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
        self.stamp(&Stamp {
            area,
            bytes: data,
            first: 0,
            stride,
            paint: Paint::Both,
            id: 0,
        });
    }

    pub fn stamp(&mut self, stamp: &Stamp<impl Bytes>) {
        let Some(Span { xs, ys }) = self.shape.span().clip(&stamp.area) else {
            return;
        };
        for xs in xs.strips() {
            let (mut strip, columns) = (stamp.strip(xs, ys.first), xs.mask());
            for y in ys.range() {
                if let (mask @ 1.., dark) = strip.next_row(columns) {
                    self.word(xs, y, mask, dark);
                }
            }
        }
    }
}
