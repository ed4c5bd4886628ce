//! Which word belongs at each place.

use super::{place::Place, settings::Settings};
use crate::{
    graphics::{Framebuffer, Picture},
    memory::Memory,
    panel::Panel,
    text::{Cells, Glyph},
};

/// What the glass should show.
#[derive(Debug)]
pub(crate) struct Screen<M: Memory> {
    pub settings: Settings,
    pub text: Cells,
    pub glyphs: [Glyph; 4],
    pub graphics: Framebuffer<M::Dots>,
    pub memory: M,
}

impl<M: Memory> Screen<M> {
    #[inline]
    pub const fn new(graphics: Framebuffer<M::Dots>, memory: M) -> Self {
        Self {
            settings: Settings::new(),
            text: Cells::new(graphics.shape().panel),
            glyphs: [Glyph::new(); 4],
            graphics,
            memory,
        }
    }

    pub const fn panel(&self) -> Panel {
        self.text.panel()
    }

    pub fn word(&self, place: Place, word: u8) -> u16 {
        match place {
            Place::Graphics(row) => self.graphics.dots().word(row, word) ^ self.overlay(row, word),
            Place::Text(line) => self.text.word(line, word + self.settings.software_shift()),
            Place::Glyph(glyph) => {
                self.glyphs[usize::from(glyph % 4)].rows()[usize::from(word % 16)]
            }
        }
    }

    /// What is XORed onto a word of the picture: the highlight.
    pub fn overlay(&self, row: u8, word: u8) -> u16 {
        match self.settings.highlight {
            Some(text_row) if text_row == self.panel().text_row_at(row, word) => u16::MAX,
            _ => 0,
        }
    }

    /// The words of a text line that the highlight lies under.
    pub fn highlighted(&self, line: u8) -> u16 {
        let [left, right] = [0, 8].map(|word| self.overlay(line * 16, word));
        (left & 0x00FF) | (right & 0xFF00)
    }

    /// The words of a place that a flush may send: those that reach the glass and are kept here.
    pub fn sendable(&self, place: Place) -> u16 {
        match place {
            Place::Graphics(row) => {
                self.panel().visible_words() & !self.graphics.dots().unkept(row)
            }
            Place::Text(_) | Place::Glyph(_) => u16::MAX,
        }
    }

    /// The words of a row of the picture that have changed since [`Self::mark_collected`].
    pub fn changed(&self, row: u8) -> u16 {
        self.memory.changed(self.graphics.dots(), row)
    }

    pub fn mark_collected(&mut self) {
        self.memory.mark_collected(self.graphics.dots_mut());
    }

    /// Graphics that only the controller holds cannot be put on the other page.
    pub fn flips_pages(&self) -> bool {
        let dots = self.graphics.dots();
        self.settings.page_flip && dots.unkept(0) | dots.unkept(16) == 0
    }

    /// Whether the scroll address must be 0 or 32: anything of the text layer would move with it,
    /// and page flip needs two whole pages.
    pub fn needs_whole_page(&self) -> bool {
        let settings = &self.settings;
        settings.page_flip
            || settings.cursor.is_some()
            || settings.highlight.is_some()
            || settings.reversed_lines != [false; 2]
            || !self.text.is_blank()
    }
}
