//! One visit to every row of RAM.
//!
//! A pass goes on from where its last run ended, so no row waits for ever on another that keeps
//! changing between steps.

use super::step::{Run, words_from};
use crate::ram::Ram;

#[derive(Clone, Copy, Debug)]
pub(super) struct Pass {
    first: Ram,
    row: Ram,
    word: u8,
}

impl Pass {
    /// Starting with the RAM that the present instruction set reaches saves a switch.
    pub const fn new(is_extended: bool) -> Self {
        let first = if is_extended {
            Ram::Gdram(0)
        } else {
            Ram::Cgram(0)
        };
        Self {
            first,
            row: first,
            word: 0,
        }
    }

    /// The first run still ahead. `pending` gives a row's words to send.
    pub fn next_run(&self, pending: impl Fn(Ram) -> u16) -> Option<Run> {
        let (mut row, mut ahead) = (self.row, words_from(self.word));
        loop {
            if let Some(run) = Run::first_in(row, pending(row) & ahead) {
                return Some(run);
            }
            (row, ahead) = (row.following(), u16::MAX);
            if row == self.first {
                return None;
            }
        }
    }

    pub fn move_past(&mut self, run: Run) {
        (self.row, self.word) = (run.ram, run.first + run.len);
    }

    pub fn rewind(&mut self) {
        (self.row, self.word) = (self.first, 0);
    }
}
