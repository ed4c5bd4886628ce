//! What one drawing operation does to one block, and the checksum of a series of those.

use core::num::NonZeroU32;

use super::shape::Extent;

/// A rectangle of one colour inside a block. A pixel is a stroke of one dot.
#[derive(Clone, Copy)]
pub(super) struct Stroke {
    /// Where it lies on the glass.
    pub xs: Extent,
    pub ys: Extent,
    pub is_dark: bool,
}

impl Stroke {
    /// A number that no other stroke has. It keeps to the low bits, which a product spreads furthest.
    pub fn code(self, is_stamp: bool) -> u32 {
        let Self { xs, ys, .. } = self;
        let (corner, size) = (
            ys.first << 4 | (xs.first % 16),
            (ys.last - ys.first) << 4 | (xs.last - xs.first),
        );
        u32::from_le_bytes([corner, size, self.is_dark.into(), is_stamp.into()])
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

    #[inline(never)] // Each copy of this 32-bit arithmetic is large on an AVR.
    pub(super) fn add(&mut self, code: u32) {
        self.0 = mixed(self.0, code);
    }
}

/// Returns a checksum that has taken in one more code.
pub(super) const fn mixed(sum: u32, code: u32) -> u32 {
    // The product carries a difference up to the high bits, and the shift brings it down.
    let product = (sum ^ code).wrapping_mul(0x9E37_79B1);
    product ^ product >> 16
}
