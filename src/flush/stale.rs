//! The words of RAM that may differ from what the screen wants. Each row is a mask with word 0 in
//! bit 0.

use super::task::Run;
use crate::{
    memory::{Sums, WordSet},
    ram::Ram,
};

#[derive(Clone, Debug)]
pub(super) struct Stale<G: WordSet> {
    /// The checksums of the blocks in view, on a driver that keeps no picture. `show` trusts a
    /// block that has a checksum even if its words are marked stale, so whatever may damage a block
    /// must also forget its checksum.
    pub sums: G::Sums,
    gdram: G,
    ddram: [u16; 4],
    cgram: [u16; 4],
}

impl<G: WordSet> Stale<G> {
    pub const EMPTY: Self = Self {
        sums: G::Sums::UNKNOWN,
        gdram: G::EMPTY,
        ddram: [0; 4],
        cgram: [0; 4],
    };

    pub fn row(&self, ram: Ram) -> u16 {
        match ram {
            Ram::Gdram(row) => self.gdram.row(row),
            Ram::Ddram(line) => self.ddram[usize::from(line % 4)],
            Ram::Cgram(glyph) => self.cgram[usize::from(glyph % 4)],
        }
    }

    pub fn insert(&mut self, ram: Ram, words: u16) {
        match ram {
            Ram::Gdram(row) => self.gdram.insert(row, words),
            Ram::Ddram(line) => self.ddram[usize::from(line % 4)] |= words,
            Ram::Cgram(glyph) => self.cgram[usize::from(glyph % 4)] |= words,
        }
    }

    pub fn remove(&mut self, ram: Ram, words: u16) {
        match ram {
            Ram::Gdram(row) => self.gdram.remove(row, words),
            Ram::Ddram(line) => self.ddram[usize::from(line % 4)] &= !words,
            Ram::Cgram(glyph) => self.cgram[usize::from(glyph % 4)] &= !words,
        }
    }

    pub fn insert_all(&mut self) {
        for row in 0..64 {
            self.gdram.insert(row, u16::MAX);
        }
        self.sums = G::Sums::UNKNOWN;
        (self.ddram, self.cgram) = ([u16::MAX; 4], [u16::MAX; 4]);
    }

    /// Notes what a run would leave in doubt if it were cut short. `show` must then send its blocks
    /// again. A tile's words need not be stale yet, and become so until they are confirmed, because
    /// a flush would otherwise leave stray dots in a blank block.
    pub fn begin(&mut self, run: Run, is_tile: bool) {
        if let Ram::Gdram(row) = run.ram {
            (run.first..run.first + run.len).for_each(|word| self.sums.note(row & 16 | word, None));
            if is_tile {
                // Unlike `insert`, this takes no other words into a coarse set.
                self.gdram.set(row, self.gdram.row(row) | run.words());
            }
        }
    }

    pub fn set_ddram(&mut self, words: u16) {
        self.ddram = [words; 4];
    }
}
