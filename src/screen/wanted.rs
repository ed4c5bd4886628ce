//! The screen answers the plan's one question: which word belongs at this place?

use super::{place::Place, settings::Settings};
use crate::{
    graphics::{DotStore, Framebuffer, Ink, InkState, differing},
    memory::{Letters, Memory, WithFont},
    panel::Panel,
    text::{Cells, Font, Glyph},
};

/// What the glass should show.
#[derive(Debug)]
#[repr(C)] // Small fields go first, as in the driver.
pub(crate) struct Screen<M: Memory> {
    pub settings: Settings,
    pub graphics: Framebuffer<M::Dots>,
    pub text: Cells<Letters<M>>,
    pub glyphs: [Glyph; 4],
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

    pub fn with_font<F: Font>(self, font: F) -> Screen<WithFont<M, F>> {
        Screen {
            settings: self.settings,
            text: self.text.with_layer(),
            glyphs: self.glyphs,
            graphics: self.graphics,
            memory: WithFont::new(self.memory, font),
        }
    }

    pub const fn panel(&self) -> Panel {
        self.text.panel()
    }

    pub fn word(&self, place: Place, word: u8) -> u16 {
        match place {
            Place::Graphics(row) => self.graphics.dots().word(row, word) ^ self.overlay(row, word),
            Place::Text(line) => self.text_word(line, word),
            Place::Glyph(glyph) => {
                self.glyphs[usize::from(glyph % 4)].rows()[usize::from(word % 16)]
            }
        }
    }

    #[cfg_attr(target_arch = "avr", inline(never))] // It saves flash there.
    pub fn text_word(&self, line: u8, word: u8) -> u16 {
        self.text.word(line, word + self.settings.software_shift())
    }

    /// Returns the dots that the highlight and a font's characters invert in a word of the picture.
    pub fn overlay(&self, row: u8, word: u8) -> u16 {
        self.highlight(row, word) ^ self.lettering(row, word)
    }

    /// Returns the dots that a font's characters invert in a word. They move with the text's shift.
    ///
    /// These characters are graphics to the controller, so G must stay on for them even if the user
    /// has switched the graphics off. The result then includes the picture and the highlight, so
    /// that the caller's XOR removes both.
    fn lettering(&self, row: u8, word: u8) -> u16 {
        let drawn = self.text.drawn(row, word + self.settings.text_shift);
        if self.shows_only_lettering() {
            drawn ^ self.graphics.dots().word(row, word) ^ self.highlight(row, word)
        } else {
            drawn
        }
    }

    fn lettering_row(&self, row: u8) -> [u16; 16] {
        core::array::from_fn(|word| self.lettering(row, word as u8))
    }

    /// Whether G stays on only for a font's characters. That needs the whole picture in memory,
    /// because dots that only the controller holds cannot be cancelled, and would show.
    fn shows_only_lettering(&self) -> bool {
        self.text.has_drawn() && !self.settings.graphics_on && self.keeps_all_graphics()
    }

    /// Whether G should be 1. Some chips may show graphics while the display is off, so switching
    /// the display off clears G too.
    pub fn shows_graphics(&self) -> bool {
        self.settings.display_on && (self.settings.graphics_on || self.shows_only_lettering())
    }

    #[cfg_attr(target_arch = "avr", inline(never))] // It saves flash there.
    fn highlight(&self, row: u8, word: u8) -> u16 {
        match self.settings.highlight {
            Some(text_row) if text_row == self.panel().text_row_at(row, word) => u16::MAX,
            _ => 0,
        }
    }

    /// Returns the words of a text line that lie under a highlight.
    #[cfg_attr(target_arch = "avr", inline(never))] // It saves flash there.
    pub fn under(&self, highlight: Option<u8>, line: u8) -> u16 {
        match highlight {
            Some(row) if row % 2 == line => self.panel().words_of_text_row(row),
            _ => 0,
        }
    }

    /// Returns the words of a place that a flush may send. That leaves out words beyond the edge of
    /// the glass, and graphics that only the controller holds, which a flush would blank.
    pub fn sendable(&self, place: Place) -> u16 {
        match place {
            Place::Graphics(row) => self.panel().visible_words() & !self.inked(row),
            Place::Text(_) | Place::Glyph(_) => u16::MAX,
        }
    }

    /// Returns the words of a row that lie in blocks with ink.
    pub fn inked(&self, row: u8) -> u16 {
        self.graphics.dots().ink().map_or(0, |ink| ink.words(row))
    }

    /// Returns the words of a row of graphics that have changed since [`Self::mark_collected`].
    pub fn changed(&self, row: u8) -> u16 {
        let lettering = self.memory.lettering().map_or(0, |collected| {
            differing(&collected[usize::from(row % 32)], &self.lettering_row(row))
        });
        self.memory.changed(self.graphics.dots(), row) | lettering
    }

    /// Notes that the plan has marked every change so far as stale.
    pub fn mark_collected(&mut self) {
        self.memory.mark_collected(self.graphics.dots_mut());
        for row in 0..32 {
            let words = self.lettering_row(row);
            if let Some(collected) = self.memory.lettering_mut() {
                collected[usize::from(row)] = words;
            }
        }
    }

    /// Whether page flip is in effect. An emulator has no second page, and graphics that only the
    /// controller holds cannot be copied to the other page.
    #[cfg_attr(target_arch = "avr", inline(never))] // It saves flash there.
    pub fn flips_pages(&self) -> bool {
        self.settings.page_flip
            && !self.settings.emulator_mode
            && self.keeps_all_graphics()
            && (self.graphics.dots().ink()).is_none_or(|ink| ink.state != InkState::Changing)
    }

    fn keeps_all_graphics(&self) -> bool {
        self.graphics.dots().ink().is_none_or(Ink::is_absent)
    }

    /// Whether the scroll address must be 0 or 32. Any other address would also move the text, the
    /// cursor, reversed lines and the highlight. Page flip needs two whole pages, and an emulator
    /// has only the first.
    pub fn needs_whole_page(&self) -> bool {
        let settings = &self.settings;
        settings.page_flip
            || settings.emulator_mode
            || settings.cursor.is_some()
            || settings.highlight.is_some()
            || settings.reversed_lines != [false; 2]
            || !self.text.is_blank()
    }
}
