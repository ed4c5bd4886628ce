//! Finding what has changed on the screen since the last flush.

use super::{stale::Stale, view::View};
use crate::{
    graphics::words_where,
    memory::{Memory, WordSet},
    screen::{Place, Screen},
    text::BLANK,
};

/// The text as it was last sent, and the highlight as it was last collected. Changes are found by
/// comparing with these, so text that is cleared and then written again is not sent.
#[derive(Clone, Debug)]
#[repr(C)] // Small fields go first, as in the driver.
pub(super) struct Seen {
    highlight: Option<u8>,
    text: [u16; 32],
}

impl Seen {
    /// Any text will do here, because a new driver sends all of its own.
    pub const FIRST: Self = Self {
        highlight: None,
        text: [0; 32],
    };

    /// Marks each change as stale, in the rows of RAM where this view puts it.
    pub fn collect<M: Memory>(
        &mut self,
        screen: &Screen<M>,
        view: View,
        stale: &mut Stale<impl WordSet>,
    ) {
        let highlight = screen.settings.highlight;
        let before = core::mem::replace(&mut self.highlight, highlight);
        for line in 0..2 {
            let inverted = screen.under(before, line) ^ screen.under(highlight, line);
            for row in line * 16..line * 16 + 16 {
                if let changed @ 1.. = screen.changed(row) | inverted {
                    view.mark(stale, Place::Graphics(row), changed);
                    // A block's checksum leaves out the highlight and a font's characters, so `show`
                    // would not notice this change by itself.
                    stale.forget_sums(row, changed);
                }
            }
        }
        self.collect_text(screen, view, stale);
    }

    #[inline(never)] // Inlined, it makes firmware larger.
    pub fn collect_text<M: Memory>(
        &self,
        screen: &Screen<M>,
        view: View,
        stale: &mut Stale<impl WordSet>,
    ) {
        for line in 0..2 {
            let changed = words_where(|word| self.text(line, word) != screen.text_word(line, word));
            view.mark(stale, Place::Text(line), changed);
        }
    }

    /// Makes the words that hold these codes count as changed.
    pub fn forget_text(&mut self, codes: u16) {
        (self.text.iter_mut().filter(|word| **word == codes)).for_each(|word| *word = !codes);
    }

    /// Returns the word that was last sent to a line of DDRAM or to its twin.
    pub const fn text(&self, line: u8, word: u8) -> u16 {
        self.text[(line % 2 * 16 + word % 16) as usize]
    }

    pub const fn note_text(&mut self, line: u8, word: u8, codes: u16) {
        self.text[(line % 2 * 16 + word % 16) as usize] = codes;
    }

    pub fn note_clear(&mut self) {
        self.text.fill(BLANK);
    }
}
