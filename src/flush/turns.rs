//! Whose turn it is in a stepwise flush. Text goes first, but never in two steps in a row while
//! graphics wait, so that text which keeps changing cannot hold them back.

use super::task::{Run, words_from};
use crate::ram::Ram;

/// What one step leaves for the next.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Turns {
    /// The word of DDRAM at which the search for text goes on. If each step began at the top, a
    /// reading that keeps changing would keep an alarm below it from ever being sent.
    text_word: u8,
    /// Whether text has had a step since the graphics last had one.
    pub(super) text_waits: bool,
}

impl Turns {
    pub const FIRST: Self = Self {
        text_word: 0,
        text_waits: false,
    };

    /// Lets the text go first in the next step.
    pub const fn give_to_text(&mut self) {
        self.text_waits = false;
    }

    /// Returns the run of text whose turn it is. `pending` gives a line's words to send.
    pub(super) fn next_text(&self, pending: impl Fn(Ram) -> u16) -> Option<Run> {
        let mut ahead = words_from(self.text_word % 16);
        // The fifth line is the first again, for the words that lie behind.
        (0..5).find_map(|lines| {
            let line = Ram::Ddram((self.text_word / 16 + lines) % 4);
            Run::first_in(
                line,
                pending(line) & core::mem::replace(&mut ahead, u16::MAX),
            )
        })
    }

    pub(super) fn note_text(&mut self, line: u8, run: Run) {
        (self.text_word, self.text_waits) = (line * 16 + run.first + run.len, true);
    }
}
