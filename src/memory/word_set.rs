//! Sets of words in the 64 rows of GDRAM. A row is a mask with word 0 in bit 0.

use core::fmt::Debug;

use super::sums::{BlockSums, Sums};

/// A set of stale words. It may hold more words than were put in, which only costs bytes. If it
/// held fewer, the screen would stay wrong.
pub trait WordSet: Clone + Debug + 'static {
    /// The checksums that a driver with this set keeps of its blocks.
    type Sums: Sums;
    const EMPTY: Self;

    fn row(&self, row: u8) -> u16;
    /// Returns a row from this one on, or 64, before which all rows from this one on are empty.
    fn skip_empty(&self, row: u8) -> u8;
    fn insert(&mut self, row: u8, words: u16);
    fn remove(&mut self, row: u8, words: u16);
}

/// The set that has one bit for each word.
#[derive(Clone, Debug)]
#[cfg_attr(target_arch = "arm", repr(align(4)))] // A Cortex-M0 then links one `memset` fewer.
pub struct Exact([u16; 64]);

impl WordSet for Exact {
    type Sums = ();
    const EMPTY: Self = Self([0; 64]);

    fn row(&self, row: u8) -> u16 {
        self.0[usize::from(row % 64)]
    }

    fn skip_empty(&self, row: u8) -> u8 {
        (row..64).find(|&row| self.row(row) != 0).unwrap_or(64)
    }

    fn insert(&mut self, row: u8, words: u16) {
        self.0[usize::from(row % 64)] |= words;
    }

    fn remove(&mut self, row: u8, words: u16) {
        self.0[usize::from(row % 64)] &= !words;
    }
}

/// The set that has one bit for each half of a row, and so takes a seventh of the RAM.
///
/// It also keeps the exact words of the row that it last removed some from. Without that, a step
/// too short for a whole half row would leave all of it stale, and a stepwise flush would never
/// end.
#[derive(Clone, Debug)]
pub struct Coarse {
    /// Each row has two bits, one for words 0 to 7 and one for words 8 to 15.
    halves: [u8; 16],
    exact_row: u8,
    exact_words: u16,
}

impl Coarse {
    /// Returns the byte that holds a row's two bits, and their position in it.
    const fn locate(row: u8) -> (usize, u8) {
        (row as usize / 4 % 16, row % 4 * 2)
    }
}

impl WordSet for Coarse {
    type Sums = BlockSums;
    const EMPTY: Self = Self {
        halves: [0; 16],
        exact_row: 0,
        exact_words: 0,
    };

    fn row(&self, row: u8) -> u16 {
        let (byte, shift) = Self::locate(row);
        let halves = self.halves[byte] >> shift;
        let exact = if row == self.exact_row {
            self.exact_words
        } else {
            0
        };
        exact | u16::from_le_bytes([(halves & 1) * 0xFF, (halves >> 1 & 1) * 0xFF])
    }

    fn skip_empty(&self, mut row: u8) -> u8 {
        let exact = (self.exact_words != 0).then_some(self.exact_row / 4);
        while row < 64 && self.halves[Self::locate(row).0] == 0 && exact != Some(row / 4) {
            row = (row | 3) + 1;
        }
        row
    }

    fn insert(&mut self, row: u8, words: u16) {
        let (byte, shift) = Self::locate(row);
        let [first, second] = words.to_le_bytes();
        self.halves[byte] |= (u8::from(first != 0) | u8::from(second != 0) << 1) << shift;
    }

    fn remove(&mut self, row: u8, words: u16) {
        let rest = self.row(row) & !words;
        self.insert(self.exact_row, self.exact_words);
        let (byte, shift) = Self::locate(row);
        self.halves[byte] &= !(0b11 << shift);
        (self.exact_row, self.exact_words) = (row, rest);
    }
}
