//! From any `Content` to the font's letters.

use super::font::{DEGREE, MICRO, OHM, PLUS_MINUS};
use crate::text::{Ascii, Glyph, NoFont, Sink, Source, Symbol, UNKNOWN};

/// Any `Content`. It shares the ASCII writer's code, which most programs have anyway.
pub(super) type Text<'a> = &'a dyn Source<Ascii, NoFont>;

/// Calls `take` with each letter of a text, and with `\n` for each line break.
fn for_each_letter(text: Text<'_>, take: impl FnMut(u8)) {
    text.feed(&NoFont, &mut Letters(take));
}

/// Returns the cells of the longest row, and the rows down to the last that has any.
pub(super) fn measure(text: Text<'_>) -> (usize, usize) {
    let (mut row, mut cells, mut columns, mut rows) = (1_usize, 0_usize, 0, 0);
    for_each_letter(text, |letter| {
        if letter == b'\n' {
            (row, cells) = (row.saturating_add(1), 0);
        } else {
            cells = cells.saturating_add(1);
            (columns, rows) = (cells.max(columns), row);
        }
    });
    (columns, rows)
}

/// One row of a text, with as many of its letters as go across a 128×64 panel. They are kept, and
/// not drawn as they come, because the two together would take an AVR 150 bytes more of stack.
pub(super) struct Row {
    /// How many line breaks come before the row, and how many the text has.
    pub index: usize,
    pub breaks: usize,
    pub cells: usize,
    /// The cell of the first letter that is kept.
    first: usize,
    letters: [u8; 22],
}

impl Row {
    /// The first row of a text that has yet to be read.
    pub const FIRST: Self = Self {
        index: 0,
        breaks: 0,
        cells: 0,
        first: 0,
        letters: [0; 22],
    };

    /// Formats the text, counts the row's cells, and keeps its letters from a cell on.
    #[inline(never)] // Inlined, it makes firmware larger.
    pub fn read(&mut self, text: Text<'_>, first: usize) {
        (self.breaks, self.cells, self.first) = (0, 0, first);
        for_each_letter(text, move |letter| {
            if letter == b'\n' {
                // `index` counts one further than this.
                self.breaks += usize::from(self.breaks < usize::MAX - 1);
            } else if self.breaks == self.index {
                if let Some(kept) = self.letters.get_mut(self.cells.wrapping_sub(self.first)) {
                    *kept = letter;
                }
                self.cells = self.cells.wrapping_add(1);
            }
        });
    }

    /// Returns the letter in a cell, and formats the text again if that one was not kept.
    pub fn letter(&mut self, text: Text<'_>, cell: usize) -> u8 {
        if cell.wrapping_sub(self.first) >= self.letters.len() {
            self.read(text, cell);
        }
        self.letters
            .get(cell.wrapping_sub(self.first))
            .copied()
            .unwrap_or(0)
    }
}

/// The codes that `encode!` gives the signs.
const DEGREE_CODE: u16 = 0xA1E3;
const CELSIUS_CODE: u16 = 0xA1E6;
const MICRO_CODE: u16 = 0xA6CC;
const OHM_CODE: u16 = 0xA6B8;
const PLUS_MINUS_CODE: u16 = 0xA1C0;

struct Letters<F>(F);

impl<F: FnMut(u8)> Sink for Letters<F> {
    fn put(&mut self, symbol: Symbol, _: Option<&Glyph>) {
        let letter = match symbol {
            Symbol::Narrow(code @ b' '..=b'~') => code,
            Symbol::Newline => b'\n',
            Symbol::Return | Symbol::Nothing => return,
            Symbol::Wide(DEGREE_CODE) => DEGREE,
            Symbol::Wide(CELSIUS_CODE) => {
                self.put(Symbol::Wide(DEGREE_CODE), None);
                b'C'
            }
            Symbol::Wide(MICRO_CODE) => MICRO,
            Symbol::Wide(OHM_CODE) => OHM,
            Symbol::Wide(PLUS_MINUS_CODE) => PLUS_MINUS,
            _ => b'?',
        };
        (self.0)(letter);
    }

    fn stand_in(&self, code_point: u16) -> Symbol {
        Symbol::Wide(match code_point {
            0xB0 => DEGREE_CODE,
            0xB1 => PLUS_MINUS_CODE,
            0x2103 => CELSIUS_CODE,
            // Unicode has each of these as a sign and as a Greek letter.
            0xB5 | 0x3BC => MICRO_CODE,
            0x2126 | 0x3A9 => OHM_CODE,
            _ => return UNKNOWN,
        })
    }
}
