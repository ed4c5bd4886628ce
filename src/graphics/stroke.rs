//! What one drawing operation does to one block, and the checksum of a series of those.

use core::num::NonZeroU32;

use super::shape::Span;

/// A rectangle of one colour inside a block. A pixel is a stroke of one dot.
#[derive(Clone, Copy)]
pub(super) struct Stroke {
    /// Where it lies on the glass.
    pub span: Span,
    pub is_dark: bool,
}

impl Stroke {
    pub fn paint(self, rows: &mut [u16; 16]) {
        let Span { xs, ys } = self.span;
        let mask = u16::MAX >> (xs.first % 16) & u16::MAX << (15 - xs.last % 16);
        for y in ys.first..ys.last + 1 {
            let row = &mut rows[usize::from(y % 16)];
            *row = if self.is_dark {
                *row | mask
            } else {
                *row & !mask
            };
        }
    }

    /// A number that no other stroke has. It keeps to the low bits, which a product spreads furthest.
    fn code(self) -> u32 {
        let Span { xs, ys } = self.span;
        let (corner, size) = (
            ys.first << 4 | (xs.first % 16),
            (ys.last - ys.first) << 4 | (xs.last - xs.first),
        );
        u32::from_le_bytes([corner, size, self.is_dark.into(), 0])
    }
}

/// The checksum of the strokes in a block, in their order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sum(u32);

impl Sum {
    /// The sum of a block that has had no dark stroke.
    pub const BLANK: Self = Self(0);

    /// The sum in a form whose `Option` takes no more room. Only two of all sums share a form.
    pub fn packed(self) -> NonZeroU32 {
        NonZeroU32::MIN.saturating_add(self.0)
    }

    pub(super) fn add(&mut self, stroke: Stroke) {
        // A light stroke changes nothing in a blank block. Without this check, every block of a
        // picture that starts with `clear` would seem to have ink.
        if stroke.is_dark || *self != Self::BLANK {
            // The product carries a difference up to the high bits, and the shift brings it down.
            let product = (self.0 ^ stroke.code()).wrapping_mul(0x9E37_79B1);
            self.0 = product ^ product >> 16;
        }
    }
}
