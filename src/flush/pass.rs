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

    /// Returns the first run that the pass has yet to reach. `pending` gives a row's words to send,
    /// and `following` the next row that may have some.
    pub fn next_run(
        &self,
        pending: impl Fn(Ram) -> u16,
        following: impl Fn(Ram) -> Ram,
    ) -> Option<Run> {
        let (mut row, mut words) = (self.row, pending(self.row) & words_from(self.word));
        while words == 0 {
            row = following(row);
            if row == self.first {
                return None;
            }
            words = pending(row);
        }
        Run::first_in(row, words)
    }

    pub fn move_past(&mut self, run: Run) {
        (self.row, self.word) = (run.ram, run.first + run.len);
    }

    pub fn rewind(&mut self) {
        (self.row, self.word) = (self.first, 0);
    }
}
