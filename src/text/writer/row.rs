//! Writing text that must stay within a part of one row.

use core::ops::Range;

use super::{
    content::Source,
    layout::{Ruler, next_tab_stop},
};
use crate::text::{
    Align, Cells, Charset, Glyph, MaybeFont,
    font::{Layer, LettersOf},
    symbol::{Sink, Symbol},
};

/// What line breaks, returns and tabs do.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Controls {
    /// A line break ends the text, and the others count from its start.
    Obeyed,
    /// Each is a space, so that nothing can be hidden.
    Spaces,
}

/// The columns of a row up to but without `end`, which are blank.
#[derive(Clone, Copy)]
pub(crate) struct Field {
    pub row: u8,
    pub end: u8,
    pub align: Align,
    pub controls: Controls,
}

impl Field {
    /// Makes a field for text that starts at the left.
    pub const fn left(row: u8, end: u8) -> Self {
        Self {
            row,
            end,
            align: Align::Left,
            controls: Controls::Obeyed,
        }
    }

    /// Writes text, and returns the column where it starts. Once a symbol does not fit, the rest is
    /// dropped and the cells are marked as truncated.
    pub fn write<C: Charset, F: MaybeFont>(
        self,
        cells: &mut Cells<LettersOf<F>>,
        font: &F,
        text: &dyn Source<C, F>,
    ) -> u8 {
        let start = self.start(font, text);
        cells.set_position(self.row, start);
        let mut filling = Filling {
            cells,
            field: self,
            start,
            has_ended: false,
        };
        let last = text.feed(font, &mut filling);
        cells.end_with(last);
        start
    }

    /// The columns from the first to the last symbol that `write` would show.
    pub fn filled<C: Charset, F: MaybeFont>(self, font: &F, text: &dyn Source<C, F>) -> Range<u8> {
        let start = self.start(font, text);
        let (mut ruler, mut has_ended) = (Ruler::starting_at(start.into()), false);
        let (mut first, mut end) = (u8::MAX, start);
        text.feed(font, &mut |symbol, _: Option<&Glyph>| {
            let symbol = self.read(symbol, &mut has_ended);
            ruler.add(symbol);
            has_ended |= symbol.cells() > 0 && ruler.column() > self.end.into();
            if symbol.cells() > 0 && !has_ended {
                let after = ruler.column() as u8;
                (first, end) = (first.min(after - symbol.cells()), end.max(after));
            }
        });
        first.min(end)..end
    }

    /// Writes the part of an endless row that starts at `first_cell`. If the text goes on beyond
    /// the field, the cells are marked as truncated.
    pub fn write_from<C: Charset, F: MaybeFont>(
        self,
        cells: &mut Cells<LettersOf<F>>,
        mut first_cell: usize,
        font: &F,
        text: &dyn Source<C, F>,
    ) {
        // The controller cannot show a wide character at an odd column.
        if self.measure(font, text).has_wide {
            first_cell &= !1;
        }
        let mut passing = Passing {
            cells,
            field: self,
            first_cell,
            ruler: Ruler::starting_at(0),
            has_ended: false,
            is_cut: false,
        };
        let last = text.feed(font, &mut passing);
        if passing.is_cut {
            cells.mark_truncated();
        }
        cells.end_with(last);
    }

    /// The column at which the text starts once it is aligned.
    fn start<C: Charset, F: MaybeFont>(self, font: &F, text: &dyn Source<C, F>) -> u8 {
        let Measuring { even, odd, .. } = self.measure(font, text);
        self.align.start(self.end, even.width(), odd.width())
    }

    fn measure<C: Charset, F: MaybeFont>(self, font: &F, text: &dyn Source<C, F>) -> Measuring {
        let mut measuring = Measuring {
            field: self,
            even: Ruler::starting_at(0),
            odd: Ruler::starting_at(1),
            has_wide: false,
            has_ended: false,
        };
        text.feed(font, &mut measuring);
        measuring
    }

    fn read(self, symbol: Symbol, has_ended: &mut bool) -> Symbol {
        match (symbol, self.controls) {
            (Symbol::Newline | Symbol::Return | Symbol::Tab, Controls::Spaces) => {
                return Symbol::Narrow(b' ');
            }
            (Symbol::Newline, _) => *has_ended = true,
            _ => {}
        }
        symbol
    }
}

/// Measures text from an even column and from an odd one.
struct Measuring {
    field: Field,
    even: Ruler,
    odd: Ruler,
    has_wide: bool,
    has_ended: bool,
}

impl Sink for Measuring {
    fn put(&mut self, symbol: Symbol, _: Option<&Glyph>) {
        let symbol = self.field.read(symbol, &mut self.has_ended);
        if !self.has_ended {
            self.even.add(symbol);
            self.odd.add(symbol);
            self.has_wide |= matches!(symbol, Symbol::Wide(_));
        }
    }
}

/// Writes text into a field from column `start` on.
struct Filling<'a, L> {
    cells: &'a mut Cells<L>,
    field: Field,
    start: u8,
    has_ended: bool,
}

impl<L: Layer> Sink for Filling<'_, L> {
    fn put(&mut self, symbol: Symbol, picture: Option<&Glyph>) {
        let Field { row, end, .. } = self.field;
        let symbol = self.field.read(symbol, &mut self.has_ended);
        let (_, column) = self.cells.position();
        let column = match symbol {
            _ if self.cells.is_truncated() => return,
            Symbol::Narrow(_) if !self.has_ended && column < end => {
                return self.cells.put(symbol, picture);
            }
            Symbol::Wide(_) if !self.has_ended && (column + 1) | 1 < end => {
                return self.cells.put(symbol, picture);
            }
            Symbol::Narrow(_) | Symbol::Wide(_) => return self.cells.mark_truncated(),
            _ if self.has_ended => return,
            Symbol::Tab => end.min(next_tab_stop(column.into(), self.start.into()) as u8),
            Symbol::Return => self.start,
            Symbol::Newline | Symbol::Nothing => return,
        };
        self.cells.set_position(row, column);
    }
}

/// Writes what passes through a field, of an endless row that is moved left by `first_cell`.
struct Passing<'a, L> {
    cells: &'a mut Cells<L>,
    field: Field,
    first_cell: usize,
    ruler: Ruler,
    has_ended: bool,
    is_cut: bool,
}

impl<L: Layer> Sink for Passing<'_, L> {
    fn put(&mut self, symbol: Symbol, picture: Option<&Glyph>) {
        self.has_ended |= matches!(symbol, Symbol::Newline);
        let start = self.ruler.column().saturating_sub(self.first_cell);
        self.ruler.add(symbol);
        let end = self.ruler.column().saturating_sub(self.first_cell);
        if symbol.cells() > 0 && (self.has_ended || end > self.field.end.into()) {
            self.is_cut = true;
        } else if symbol.cells() > 0 && start < end {
            self.cells.set_position(self.field.row, start as u8);
            self.cells.put(symbol, picture);
        }
    }
}
