//! A pass visits every row of RAM once, and sends its stale words.
//!
//! A pass goes on from where its last run ended. If each step of a stepwise flush started at the
//! top, a row that keeps changing would keep the rows below it from ever being sent.

use super::task::{Run, words_from};
use crate::ram::Ram;

#[derive(Clone, Copy, Debug)]
pub(super) struct Pass {
    /// The row at which the pass began, and before which it ends.
    first: Ram,
    row: Ram,
    word: u8,
}

impl Pass {
    /// Starts a pass with a RAM that the present instruction set can address, which saves a switch.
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

    /// Returns the first run that the pass has yet to reach. `pending` gives a row's words to send.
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
