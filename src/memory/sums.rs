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

    /// Makes some blocks due. Bit 0 of the mask is the first.
    fn forget(&mut self, _first: u8, _blocks: u16) {}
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

    #[inline(never)] // Inlined, it makes firmware larger.
    fn first_due(&self, from: u8) -> Option<u8> {
        let mut block = from;
        while self.0.get(usize::from(block))?.is_some() {
            block += 1;
        }
        Some(block)
    }

    #[inline(never)] // Inlined, it makes firmware larger.
    fn note(&mut self, block: u8, sum: Option<Sum>) {
        self.0[usize::from(block % 32)] = sum.map(Sum::packed);
    }

    fn forget(&mut self, mut block: u8, mut blocks: u16) {
        while blocks != 0 {
            if blocks & 1 == 1 {
                self.note(block, None);
            }
            (block, blocks) = (block + 1, blocks >> 1);
        }
    }
}
