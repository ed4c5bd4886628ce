//! The grid of character cells and the write position in it.

use super::{layout::next_tab_stop, symbol::Symbol};
use crate::panel::Panel;

/// A DDRAM word of two spaces.
pub(crate) const BLANK: u16 = 0x2020;

/// Which of the two text lines holds a cell, and which word of it. Rows 2 and 3 of a 128×64 glass
/// are the second halves of lines 0 and 1.
pub(crate) const fn locate(row: u8, column: u8) -> (u8, u8) {
    (row % 2, (row / 2 % 2 * 8 + column / 2) % 16)
}

#[derive(Clone, Debug)]
pub(crate) struct Cells {
    /// The two lines.
    words: [u16; 32],
    panel: Panel,
    row: u8,
    /// One past the last column after a full row: the wrap waits for the next character, so
    /// that a line break there starts one new row and not two.
    column: u8,
    truncated: bool,
}

impl Cells {
    pub const fn new(panel: Panel) -> Self {
        Self {
            words: [BLANK; 32],
            panel,
            row: 0,
            column: 0,
            truncated: false,
        }
    }

    /// A word of one of the two lines, each of which is a ring.
    pub const fn word(&self, line: u8, word: u8) -> u16 {
        self.words[(line % 2 * 16 + word % 16) as usize]
    }

    fn word_at(&mut self, row: u8, column: u8) -> &mut u16 {
        let (line, word) = locate(row, column);
        &mut self.words[usize::from(line * 16 + word)]
    }

    pub fn is_blank(&self) -> bool {
        self.words.iter().all(|&word| word == BLANK)
    }

    pub const fn panel(&self) -> Panel {
        self.panel
    }

    pub const fn position(&self) -> (u8, u8) {
        (self.row, self.column)
    }

    pub const fn is_truncated(&self) -> bool {
        self.truncated
    }

    pub fn set_position(&mut self, row: u8, column: u8) {
        self.row = row.min(self.panel.text_rows());
        self.column = column.min(self.panel.text_columns());
        self.truncated = false;
    }

    pub fn clear_row(&mut self, row: u8) {
        if row < self.panel.text_rows() {
            for pair in 0..self.panel.text_columns() / 2 {
                *self.word_at(row, pair * 2) = BLANK;
            }
        }
        self.set_position(row, 0);
    }

    /// Writes a symbol, wrapping at the end of the row.
    pub(super) fn put(&mut self, symbol: Symbol) {
        let columns = self.panel.text_columns();
        match symbol {
            Symbol::Nothing => {}
            Symbol::Newline => self.next_row(),
            Symbol::Return => self.column = 0,
            Symbol::Tab => {
                self.column = next_tab_stop(self.column.into(), 0)
                    .min(usize::from(self.column.max(columns - 1)))
                    as u8;
            }
            Symbol::Narrow(code) => self.put_narrow(code),
            Symbol::Wide(code) => {
                if self.column % 2 == 1 {
                    self.put_narrow(b' ');
                }
                if let Some(word) = self.advance(2) {
                    *word = code;
                }
            }
        }
    }

    /// Writes a symbol of a row that begins at column `start`. Once one does not fit, or follows
    /// the row's line break, the rest is dropped.
    pub(super) fn put_in_row(&mut self, symbol: Symbol, start: u8, is_first_line: bool) {
        let columns = self.panel.text_columns();
        let room = if is_first_line {
            columns - self.column
        } else {
            0
        };
        match symbol {
            Symbol::Narrow(_) if room < 1 => self.truncated = true,
            Symbol::Wide(_) if room < 2 => self.truncated = true,
            _ if self.truncated || !is_first_line => {}
            Symbol::Return => self.column = start,
            Symbol::Tab => {
                let stop = next_tab_stop(self.column.into(), start.into());
                self.column = stop.min(columns.into()) as u8;
            }
            _ => self.put(symbol),
        }
    }

    fn put_narrow(&mut self, code: u8) {
        let half = usize::from(self.column % 2);
        if let Some(word) = self.advance(1) {
            // Half of a glyph's or a wide character's code would pair up with the new one.
            let mut pair = match word.to_be_bytes() {
                narrow @ [0x01..=0x7F, _] => narrow,
                _ => BLANK.to_be_bytes(),
            };
            pair[half] = code;
            *word = u16::from_be_bytes(pair);
        }
    }

    /// Steps over `width` cells and returns their word, unless it is below the last row.
    fn advance(&mut self, width: u8) -> Option<&mut u16> {
        if self.column >= self.panel.text_columns() {
            self.next_row();
        }
        if self.row >= self.panel.text_rows() {
            self.truncated = true;
            return None;
        }
        self.column += width;
        Some(self.word_at(self.row, self.column - width))
    }

    fn next_row(&mut self) {
        self.row = (self.row + 1).min(self.panel.text_rows());
        self.column = 0;
    }
}
