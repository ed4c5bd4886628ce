//! What a driver keeps of its picture: all of it, or none.

use core::{
    fmt::Debug,
    panic::{RefUnwindSafe, UnwindSafe},
};

use super::{
    ink::{Ink, InkState},
    paint::Rows,
    sheet::Sheet,
};

/// The words of a row for which something holds, as a mask with word 0 in bit 0.
pub(crate) fn words_where(holds: impl Fn(u8) -> bool) -> u16 {
    (0..16)
        .rev()
        .fold(0, |mask, word| mask << 1 | u16::from(holds(word)))
}

/// The words in which two rows differ.
pub(crate) fn differing(old: &[u16; 16], new: &[u16; 16]) -> u16 {
    words_where(|word| old[usize::from(word % 16)] != new[usize::from(word % 16)])
}

/// A picture of 32 rows of 16 words, in GDRAM order. Sets of words are masks with word 0 in bit 0.
pub trait DotStore: Debug {
    /// Whether the dots themselves are here, as scrolling needs.
    const IS_KEPT: bool;

    /// One sheet if the dots are not kept, and otherwise none. The future of `show_async` holds
    /// this, so it takes no room for a sheet on a driver with a framebuffer.
    type Sheets: AsMut<[Sheet]> + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe;

    #[cfg(feature = "async")]
    fn sheets(shape: super::Shape) -> Self::Sheets;

    fn word(&self, row: u8, word: u8) -> u16;

    fn blank(&mut self);

    /// The words that drawing has changed since [`Self::mark_clean`].
    fn dirty(&self, _row: u8) -> u16 {
        0
    }

    fn mark_clean(&mut self) {}

    /// The ink, if the dots are not kept.
    fn ink(&self) -> Option<&Ink> {
        None
    }

    fn ink_mut(&mut self) -> Option<&mut Ink> {
        None
    }
}

/// The dots of a whole [`Framebuffer`](super::Framebuffer).
#[derive(Clone, Debug)]
pub struct AllDots {
    dirty: [u16; 32],
    rows: [[u16; 16]; 32],
}

impl AllDots {
    pub(super) const BLANK: Self = Self {
        dirty: [0; 32],
        rows: [[0; 16]; 32],
    };

    pub(crate) fn row(&self, row: u8) -> &[u16; 16] {
        &self.rows[usize::from(row % 32)]
    }

    pub(super) fn copy_from(&mut self, other: &Self) {
        for ((ours, theirs), dirty) in self.rows.iter_mut().zip(&other.rows).zip(&mut self.dirty) {
            *dirty |= differing(ours, theirs);
            *ours = *theirs;
        }
    }
}

impl DotStore for AllDots {
    const IS_KEPT: bool = true;

    type Sheets = [Sheet; 0];

    #[cfg(feature = "async")]
    fn sheets(_: super::Shape) -> [Sheet; 0] {
        []
    }

    fn word(&self, row: u8, word: u8) -> u16 {
        self.row(row)[usize::from(word % 16)]
    }

    fn blank(&mut self) {
        for (row, dirty) in self.rows.iter_mut().zip(&mut self.dirty) {
            *dirty |= differing(&core::mem::take(row), &[0; 16]);
        }
    }

    fn dirty(&self, row: u8) -> u16 {
        self.dirty[usize::from(row % 32)]
    }

    fn mark_clean(&mut self) {
        self.dirty = [0; 32];
    }
}

impl Rows for AllDots {
    #[inline]
    fn row_mut(&mut self, row: usize) -> Option<&mut [u16; 16]> {
        Some(&mut self.rows[row % 32])
    }

    #[inline]
    fn mark(&mut self, row: usize, words: u16) {
        self.dirty[row % 32] |= words;
    }
}

/// A picture that is blank, except for the blocks of 16×16 dots that were sent with ink in them.
#[derive(Debug)]
pub struct NoDots(Ink);

impl NoDots {
    pub(crate) const BLANK: Self = Self(Ink::of([0; 2]));
}

impl DotStore for NoDots {
    const IS_KEPT: bool = false;

    type Sheets = [Sheet; 1];

    #[cfg(feature = "async")]
    fn sheets(shape: super::Shape) -> [Sheet; 1] {
        [Sheet::new(shape)]
    }

    fn word(&self, _: u8, _: u8) -> u16 {
        0
    }

    fn blank(&mut self) {
        self.0.state = InkState::Cleared;
    }

    fn ink(&self) -> Option<&Ink> {
        Some(&self.0)
    }

    fn ink_mut(&mut self) -> Option<&mut Ink> {
        Some(&mut self.0)
    }
}
