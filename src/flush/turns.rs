//! Whose turn it is in a stepwise flush. Text goes first, but never in two steps in a row while
//! graphics wait, so that text which keeps changing cannot hold them back.

use super::{
    plan::Plan,
    task::{Run, words_from},
};
use crate::{memory::Memory, ram::Ram, screen::Screen};

/// What one step leaves for the next.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Turns {
    /// Where the search for text goes on. If each step began at the top, a reading that keeps
    /// changing would keep an alarm below it from ever being sent.
    pub(super) text: Ring,
    /// Where the search for glyphs goes on, while text waits for them.
    pub(super) glyphs: Ring,
    /// Whether text has had a step since the graphics last had one.
    pub(super) text_waits: bool,
    /// Whether the last `show_step` had a block to send and sent none. A `flush_step` between two
    /// of those calls could otherwise take every turn of the graphics.
    pub(super) is_block_owed: bool,
}

impl Turns {
    pub const FIRST: Self = Self {
        text: Ring::START,
        glyphs: Ring::START,
        text_waits: false,
        is_block_owed: false,
    };

    /// Lets the text go first in the next step.
    pub const fn give_to_text(&mut self) {
        self.text_waits = false;
    }
}

/// A place on a ring through the 64 words of DDRAM or of CGRAM. It counts on into further laps.
#[derive(Clone, Copy, Debug)]
pub(super) struct Ring(u8);

impl Ring {
    pub const START: Self = Self(0);

    pub const fn laps(self) -> u8 {
        self.0 / 64
    }

    /// Returns the next run on the ring, in the RAM that `ram` is a row of.
    #[inline(never)] // Text and glyphs share one copy.
    pub fn next_run<M: Memory>(
        self,
        mut ram: Ram,
        plan: &Plan<M::Stale>,
        screen: &Screen<M>,
    ) -> Option<Run> {
        let (mut ahead, mut words) = (words_from(self.0 % 16), 0);
        // The fifth row is the first again, for the words that lie behind.
        for rows in 0..5 {
            let (Ram::Ddram(row) | Ram::Cgram(row) | Ram::Gdram(row)) = &mut ram;
            *row = (self.0 / 16 + rows) % 4;
            (words, ahead) = (plan.pending(screen, ram) & ahead, u16::MAX);
            if words != 0 {
                break;
            }
        }
        Run::first_in(ram, words)
    }

    pub fn move_past(&mut self, row: u8, run: Run) {
        let last = row * 16 + run.first + run.len - 1;
        self.0 = self.0.wrapping_add(last.wrapping_sub(self.0) % 64 + 1);
    }
}
