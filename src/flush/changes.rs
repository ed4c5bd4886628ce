//! Finding what has changed on the screen since the last flush.

use super::{stale::Stale, view::View};
use crate::{
    memory::{Memory, Sums, WordSet},
    screen::{Place, Screen},
};

/// The text and the highlight as they were at the last flush. Changes are found by comparing with
/// these, so text that is cleared and then written again is not sent.
#[derive(Clone, Debug)]
pub(super) struct Seen {
    text: [u16; 32],
    highlight: Option<u8>,
}

impl Seen {
    /// Any text will do here, because a new driver sends all of its own.
    pub const fn new() -> Self {
        Self {
            text: [0; 32],
            highlight: None,
        }
    }

    /// Marks each change as stale, in the rows of RAM where this view puts it.
    pub fn collect<M: Memory>(
        &mut self,
        screen: &Screen<M>,
        view: View,
        stale: &mut Stale<impl WordSet>,
    ) {
        let highlight = screen.settings.highlight;
        let before = core::mem::replace(&mut self.highlight, highlight);
        let moved = |line| screen.under(before, line) ^ screen.under(highlight, line);
        let mut inverted = moved(0);
        for row in 0..32 {
            if row == 16 {
                inverted = moved(1);
            }
            let changed = screen.changed(row) | inverted;
            if changed != 0 {
                view.mark(stale, Place::Graphics(row), changed);
                // A block's checksum leaves out the highlight and a font's characters, so `show`
                // would not notice this change by itself.
                (0..16)
                    .filter(|word| changed >> word & 1 == 1)
                    .for_each(|word| stale.sums.note(row & 16 | word, None));
            }
        }

        for i in 0..32 {
            let (line, word) = (i / 16, i % 16);
            let wanted = screen.word(Place::Text(line), word);
            let seen = &mut self.text[usize::from(i)];
            if core::mem::replace(seen, wanted) != wanted {
                view.mark(stale, Place::Text(line), 1 << word);
            }
        }
    }
}
