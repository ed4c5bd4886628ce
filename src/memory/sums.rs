//! Checksums of the blocks that the controller holds, for a driver that keeps no picture.

use core::{
    fmt::Debug,
    num::NonZeroU32,
    panic::{RefUnwindSafe, UnwindSafe},
};

use crate::graphics::Sum;

/// Keeps the checksum of what `show` has sent to each block in view. A driver with a framebuffer
/// needs no checksums, and uses `()`, which keeps nothing.
///
/// The auto traits are listed so that a user's code for any memory needs no bound on this type.
pub trait Sums: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {
    const UNKNOWN: Self;

    /// Whether a block is known to hold a picture with this checksum.
    fn holds(&self, _block: u8, _sum: Sum) -> bool {
        true
    }

    /// Returns the first block from this one on whose checksum is unknown.
    fn first_due(&self, _from: u8) -> Option<u8> {
        None
    }

    /// Notes the checksum of what the whole block holds, or that it is unknown.
    fn note(&mut self, _block: u8, _sum: Option<Sum>) {}
}

impl Sums for () {
    const UNKNOWN: Self = ();
}

#[derive(Clone, Debug)]
pub struct BlockSums([Option<NonZeroU32>; 32]);

impl Sums for BlockSums {
    const UNKNOWN: Self = Self([None; 32]);

    fn holds(&self, block: u8, sum: Sum) -> bool {
        self.0[usize::from(block % 32)] == Some(sum.packed())
    }

    fn first_due(&self, from: u8) -> Option<u8> {
        (from..32).find(|&block| self.0[usize::from(block)].is_none())
    }

    fn note(&mut self, block: u8, sum: Option<Sum>) {
        self.0[usize::from(block % 32)] = sum.map(Sum::packed);
    }
}
