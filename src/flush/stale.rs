//! The words of RAM that may differ from what the screen wants. Each row is a mask with word 0 in
//! bit 0.

use crate::{
    memory::{Sums, WordSet},
    ram::Ram,
};

#[derive(Clone, Debug)]
#[repr(C)] // Small fields go first, as in the driver.
pub(super) struct Stale<G: WordSet> {
    /// The four lines of DDRAM, and then the four glyphs.
    others: [u16; 8],
    gdram: G,
    /// The checksums of the blocks in view, on a driver that keeps no picture. `show` trusts a
    /// block that has a checksum even if its words are marked stale, so whatever may damage a block
    /// must also forget its checksum.
    pub sums: G::Sums,
}

impl<G: WordSet> Stale<G> {
    pub const EMPTY: Self = Self {
        sums: G::Sums::UNKNOWN,
        gdram: G::EMPTY,
        others: [0; 8],
    };

    pub fn row(&self, ram: Ram) -> u16 {
        match ram {
            Ram::Gdram(row) => self.gdram.row(row),
            _ => self.others[index(ram)],
        }
    }

    /// Returns the first row of GDRAM from this one on that may be stale, or else 64.
    pub fn skip_clean(&self, row: u8) -> u8 {
        self.gdram.skip_empty(row)
    }

    pub fn insert(&mut self, ram: Ram, words: u16) {
        match ram {
            Ram::Gdram(row) => self.gdram.insert(row, words),
            _ => self.others[index(ram)] |= words,
        }
    }

    pub fn remove(&mut self, ram: Ram, words: u16) {
        match ram {
            Ram::Gdram(row) => self.gdram.remove(row, words),
            _ => self.others[index(ram)] &= !words,
        }
    }

    pub fn insert_all(&mut self) {
        for row in 0..64 {
            self.gdram.insert(row, u16::MAX);
        }
        self.sums = G::Sums::UNKNOWN;
        self.others = [u16::MAX; 8];
    }

    /// Forgets the checksums of the blocks that some words lie in, so that `show` sends them again.
    pub fn forget_sums(&mut self, row: u8, words: u16) {
        self.sums.forget(row & 16, words);
    }

    pub fn set_ddram(&mut self, words: u16) {
        self.others[..4].fill(words);
    }
}

const fn index(ram: Ram) -> usize {
    (match ram {
        Ram::Cgram(glyph) => glyph % 4 + 4,
        Ram::Ddram(row) | Ram::Gdram(row) => row % 4,
    }) as usize
}
