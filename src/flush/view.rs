//! The view says which rows of RAM the glass shows, by scroll address or by page.
//!
//! GDRAM and DDRAM are twice as tall as the glass. Each row has a *twin* 32 dots away. The two are
//! never both wholly in view, and the same words belong in both. So a change makes both stale, but
//! only the one in view is sent. The other stays stale until scrolling or a page flip brings it in.

use super::stale::Stale;
use crate::{memory::WordSet, ram::Ram, screen::Place};

/// The view that RAM is being written for. The scroll register follows at the end of a pass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct View {
    /// The GDRAM row at the top of the glass.
    top: u8,
}

impl View {
    pub const FIRST_PAGE: Self = Self { top: 0 };
    /// The highest view that is used. Nobody knows what a chip shows at higher scroll addresses.
    pub const SECOND_PAGE: Self = Self { top: 32 };

    pub const fn top(self) -> u8 {
        self.top
    }

    pub const fn is_whole_page(self) -> bool {
        self.top % 32 == 0
    }

    pub const fn other_page(self) -> Self {
        Self { top: self.top ^ 32 }
    }

    /// Returns the view in which the picture is `down` dots lower, if there is one.
    pub fn moved(self, down: i16) -> Option<Self> {
        let top = u8::try_from(i16::from(self.top) - down).ok()?;
        (top <= Self::SECOND_PAGE.top).then_some(Self { top })
    }

    /// Returns the row of the screen whose words belong in a row of RAM.
    pub const fn place(self, ram: Ram) -> Place {
        match ram {
            Ram::Gdram(row) => Place::Graphics(self.graphics_row(row)),
            Ram::Ddram(line) => Place::Text(line % 2),
            Ram::Cgram(glyph) => Place::Glyph(glyph),
        }
    }

    pub const fn graphics_row(self, gdram_row: u8) -> u8 {
        gdram_row.wrapping_sub(self.top) % 32
    }

    /// Returns the GDRAM row that shows a row of the graphics.
    pub const fn gdram_row(self, row: u8) -> Ram {
        Ram::Gdram(self.top + row)
    }

    /// Returns the DDRAM address that shows one of the 32 words of text. `scroll` must be 0 or 32.
    pub const fn ddram_address(scroll: u8, word: u8) -> u8 {
        (scroll & 32) | word
    }

    /// Whether any of a row can be seen.
    pub const fn shows(self, ram: Ram) -> bool {
        match ram {
            Ram::Gdram(row) => row.wrapping_sub(self.top) < 32,
            // A line is 16 dots high and the view 32, so they overlap if the line's last row of
            // dots is at most 46 below the top.
            Ram::Ddram(line) => (line % 4 * 16 + 15).wrapping_sub(self.top) < 47,
            Ram::Cgram(_) => true,
        }
    }

    /// Marks words of the screen as stale, in both twins.
    #[inline(never)] // A copy in each of its many callers would cost an AVR flash.
    pub fn mark(self, stale: &mut Stale<impl WordSet>, place: Place, words: u16) {
        let (ram, twin) = match place {
            Place::Graphics(row) => {
                let row = (self.top + row) % 32;
                (Ram::Gdram(row), Ram::Gdram(row + 32))
            }
            Place::Text(line) => (Ram::Ddram(line), Ram::Ddram(line + 2)),
            Place::Glyph(glyph) => (Ram::Cgram(glyph), Ram::Cgram(glyph)),
        };
        stale.insert(ram, words);
        stale.insert(twin, words);
    }

    /// Marks the words of GDRAM that must change on the way to another view.
    ///
    /// Each row of RAM holds one row of the graphics now, and is to hold another then. `differs` is
    /// given those two rows and a word, and says whether that word changes.
    pub fn mark_move(
        self,
        to: Self,
        stale: &mut Stale<impl WordSet>,
        differs: impl Fn(u8, u8, u8) -> bool,
    ) {
        for new_row in 0..32 {
            let old_row = self.graphics_row(to.top + new_row);
            for word in (0..16).filter(|&word| differs(old_row, new_row, word)) {
                to.mark(stale, Place::Graphics(new_row), 1 << word);
            }
        }
    }
}
