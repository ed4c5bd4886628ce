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

    /// Whether `show` must send a block, because it is not known to hold the picture.
    fn is_due(&self, _block: u8) -> bool {
        false
    }

    /// Makes a block due, unless it holds a picture with this checksum.
    fn compare(&mut self, _block: u8, _sum: Sum) {}

    /// Notes that a picture with this checksum has been sent to the whole block.
    fn note(&mut self, _block: u8, _sum: Sum) {}

    /// Makes a block due, whether its picture has changed or not.
    fn forget(&mut self, _block: u8) {}
}

impl Sums for () {
    const UNKNOWN: Self = ();
}

#[derive(Clone, Debug)]
pub struct BlockSums([Option<NonZeroU32>; 32]);

impl Sums for BlockSums {
    const UNKNOWN: Self = Self([None; 32]);

    fn is_due(&self, block: u8) -> bool {
        self.0[usize::from(block % 32)].is_none()
    }

    fn compare(&mut self, block: u8, sum: Sum) {
        self.0[usize::from(block % 32)].take_if(|held| *held != sum.packed());
    }

    fn note(&mut self, block: u8, sum: Sum) {
        self.0[usize::from(block % 32)] = Some(sum.packed());
    }

    fn forget(&mut self, block: u8) {
        self.0[usize::from(block % 32)] = None;
    }
}
