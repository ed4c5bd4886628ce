//! The grid of character cells and the write position in it.

use super::{
    Glyph,
    decoding::numerals::Last,
    font::{Layer, Part},
    symbol::{BLANK, SPACE, Sink, Symbol},
    writer::layout::next_tab_stop,
};
use crate::panel::Panel;

/// Which of the two text lines holds a cell, and which word of it. Rows 2 and 3 of a 128×64 glass
/// are the second halves of lines 0 and 1.
pub(crate) const fn locate(row: u8, column: u8) -> (u8, u8) {
    (row % 2, (row / 2 % 2 * 8 + column / 2) % 16)
}

/// The number of a word in one of the two lines, each of which is a ring.
const fn pair((line, word): (u8, u8)) -> u8 {
    line % 2 * 16 + word % 16
}

/// `L` holds the characters that a font has drawn. In DDRAM, their cells are blank.
#[derive(Clone, Debug)]
#[repr(C)] // Small fields go first, as in the driver.
pub(crate) struct Cells<L> {
    panel: Panel,
    row: u8,
    /// One past the last column after a full row: the wrap waits for the next character, so
    /// that a line break there starts one new row and not two.
    column: u8,
    truncated: bool,
    /// What was written last, unless the position has been set since.
    pub(super) last: Last,
    words: [u16; 32],
    letters: L,
}

impl<L: Layer> Cells<L> {
    pub const fn new(panel: Panel) -> Self {
        Self {
            words: [BLANK; 32],
            letters: L::BLANK,
            panel,
            row: 0,
            column: 0,
            truncated: false,
            last: Last::Other,
        }
    }

    /// The same ROM text, under a layer of another kind.
    pub fn with_layer<K: Layer>(self) -> Cells<K> {
        Cells {
            words: self.words,
            letters: K::BLANK,
            panel: self.panel,
            row: self.row,
            column: self.column,
            truncated: self.truncated,
            last: self.last,
        }
    }

    pub const fn word(&self, line: u8, word: u8) -> u16 {
        self.words[pair((line, word)) as usize]
    }

    /// The dots that a font has drawn in a word of a row of graphics.
    pub fn drawn(&self, row: u8, word: u8) -> u16 {
        self.letters.word(pair((row / 16, word)), row)
    }

    pub fn has_drawn(&self) -> bool {
        !self.letters.is_blank()
    }

    pub fn is_blank(&self) -> bool {
        self.words.iter().all(|&word| word == BLANK) && !self.has_drawn()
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

    pub const fn mark_truncated(&mut self) {
        self.truncated = true;
    }

    /// Notes what a row's text ends with, unless that end was dropped.
    pub(super) const fn end_with(&mut self, last: Last) {
        self.last = if self.truncated { Last::Other } else { last };
    }

    #[cfg_attr(target_arch = "avr", inline(never))] // It saves flash there.
    pub fn set_position(&mut self, row: u8, column: u8) {
        self.row = row.min(self.panel.text_rows());
        self.column = column.min(self.panel.text_columns());
        self.truncated = false;
        self.last = Last::Other;
    }

    /// Steps back over a wide character if it was the last thing written, and returns whether it was.
    pub(super) fn take_back(&mut self, code: u16) -> bool {
        let start = self.column.saturating_sub(2);
        let (line, word) = locate(self.row, start);
        let is_last = self.last == Last::Wide && self.word(line, word) == code;
        if is_last {
            (self.column, self.last) = (start, Last::Other);
        }
        is_last
    }

    #[inline(never)] // Or else each screen of a UI has a copy.
    pub fn clear(&mut self) {
        *self = Self::new(self.panel);
    }

    pub fn clear_row(&mut self, row: u8) {
        if row < self.panel.text_rows() {
            for word in 0..self.panel.words_across() {
                self.store(pair(locate(row, word * 2)), BLANK, Part::Both, None);
            }
        }
        self.set_position(row, 0);
    }

    /// Moves up the rows after the first `fixed`, and goes to the start of a blank last row.
    pub fn scroll(&mut self, fixed: u8) {
        let last = self.panel.text_rows() - 1;
        for row in fixed..last {
            self.copy_row(row + 1, row);
        }
        if fixed <= last {
            self.clear_row(last);
        }
    }

    pub(super) fn copy_row(&mut self, from: u8, to: u8) {
        for word in 0..self.panel.words_across() {
            let (from, to) = (pair(locate(from, word * 2)), pair(locate(to, word * 2)));
            self.words[usize::from(to)] = self.words[usize::from(from)];
            self.letters.copy(from, to);
        }
    }

    /// Whether a cell is a half of a wide character.
    pub(super) fn is_wide(&self, row: u8, column: u8) -> bool {
        let pair = pair(locate(row, column));
        let [left, _] = self.words[usize::from(pair)].to_be_bytes();
        !matches!(left, 0x01..=0x7F) || self.letters.has_wide(pair)
    }

    #[cfg_attr(target_arch = "avr", inline(never))] // It saves flash there.
    pub(super) fn is_blank_at(&self, row: u8, column: u8) -> bool {
        self.symbol_at(row, column) == (SPACE, None)
    }

    /// Returns the symbol that covers a cell, and the font's picture over it, as `put` takes them.
    #[cfg_attr(target_arch = "avr", inline(never))] // It saves flash there.
    pub(super) fn symbol_at(&self, row: u8, column: u8) -> (Symbol, Option<Glyph>) {
        let pair = pair(locate(row, column));
        let word = self.words[usize::from(pair)];
        let (symbol, part) = match word.to_be_bytes() {
            _ if self.is_wide(row, column) => (Symbol::Wide(word), Part::Both),
            [left, _] if column % 2 == 0 => (Symbol::Narrow(left), Part::Left),
            [_, right] => (Symbol::Narrow(right), Part::Right),
        };
        (symbol, self.letters.picture(pair, part))
    }

    fn put_narrow(&mut self, code: u8, picture: Option<&Glyph>) {
        if let Some(pair) = self.advance(1) {
            let is_left = self.column % 2 == 1;
            // Half of a glyph's or a wide character's code would pair up with the new one.
            let [left, right] = match self.words[usize::from(pair % 32)].to_be_bytes() {
                narrow @ [0x01..=0x7F, _] => narrow,
                _ => BLANK.to_be_bytes(),
            };
            let (codes, part) = if is_left {
                ([code, right], Part::Left)
            } else {
                ([left, code], Part::Right)
            };
            self.store(pair, u16::from_be_bytes(codes), part, picture);
        }
    }

    fn store(&mut self, pair: u8, word: u16, part: Part, picture: Option<&Glyph>) {
        self.words[usize::from(pair % 32)] = word;
        self.letters.put(pair, part, picture);
    }

    /// Steps over `width` cells and returns their pair, unless it is below the last row.
    fn advance(&mut self, width: u8) -> Option<u8> {
        if self.column >= self.panel.text_columns() {
            self.next_row();
        }
        if self.row >= self.panel.text_rows() {
            self.truncated = true;
            return None;
        }
        self.column += width;
        Some(pair(locate(self.row, self.column - width)))
    }

    #[inline(never)] // Inlined, it makes firmware larger.
    fn next_row(&mut self) {
        self.row = (self.row + 1).min(self.panel.text_rows());
        self.column = 0;
    }
}

impl<L: Layer> Sink for Cells<L> {
    /// Writes a symbol, wrapping at the end of the row. A font's picture may lie over it.
    fn put(&mut self, symbol: Symbol, picture: Option<&Glyph>) {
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
            Symbol::Narrow(code) => self.put_narrow(code, picture),
            Symbol::Wide(code) => {
                // It needs a whole pair, and on some glass the last column has no partner.
                let start = (self.column + 1) & !1;
                let start = if start + 2 > columns { columns } else { start };
                for _ in self.column..start {
                    self.put_narrow(b' ', None);
                }
                if let Some(pair) = self.advance(2) {
                    self.store(pair, code, Part::Both, picture);
                }
            }
        }
    }
}
