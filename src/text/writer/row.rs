//! Writing text that must stay within a part of one row.

use core::ops::Range;

use super::{
    content::Symbols,
    layout::{Ruler, next_tab_stop},
};
use crate::text::{
    Align, Cells, Charset, Glyph, MaybeFont,
    font::LettersOf,
    symbol::{Sink, Symbol},
};

/// What line breaks, returns and tabs do.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Controls {
    /// A line break ends the text, and the others count from its start.
    Obeyed,
    /// Each is a space, so that nothing can be hidden.
    Spaces,
}

/// The columns of a row up to but without `end`, which are blank.
#[derive(Clone, Copy)]
pub(super) struct Field {
    pub row: u8,
    pub end: u8,
    pub align: Align,
    pub controls: Controls,
}

impl Field {
    /// Writes text, and returns the column where it starts. Once a symbol does not fit, the rest is
    /// dropped and the cells are marked as truncated.
    pub fn write<C: Charset, F: MaybeFont>(
        self,
        cells: &mut Cells<LettersOf<F>>,
        text: &Symbols<'_, C, F>,
    ) -> u8 {
        let start = self.start(text);
        cells.set_position(self.row, start);
        let mut has_ended = false;
        text.feed(&mut |symbol, picture: Option<&Glyph>| {
            let (symbol, (_, column)) = (self.read(symbol, &mut has_ended), cells.position());
            let room = if has_ended {
                0
            } else {
                self.end.saturating_sub(column)
            };
            match symbol {
                Symbol::Narrow(_) if room < 1 => cells.mark_truncated(),
                Symbol::Wide(_) if room < 2 + column % 2 => cells.mark_truncated(),
                _ if cells.is_truncated() || has_ended => {}
                Symbol::Return => cells.set_position(self.row, start),
                Symbol::Tab => {
                    let stop = next_tab_stop(column.into(), start.into());
                    cells.set_position(self.row, stop.min(self.end.into()) as u8);
                }
                _ => cells.put(symbol, picture),
            }
        });
        start
    }

    /// The columns from the first to the last symbol that `write` would show.
    pub fn filled<C: Charset, F: MaybeFont>(self, text: &Symbols<'_, C, F>) -> Range<u8> {
        let start = self.start(text);
        let (mut ruler, mut has_ended) = (Ruler::starting_at(start.into()), false);
        let (mut first, mut end) = (u8::MAX, start);
        text.feed(&mut |symbol, _: Option<&Glyph>| {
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
        text: &Symbols<'_, C, F>,
    ) {
        let mut has_ended = false;
        text.feed(&mut |symbol, _: Option<&Glyph>| {
            // The controller cannot show a wide character at an odd column.
            if let (Symbol::Wide(_), false) = (self.read(symbol, &mut has_ended), has_ended) {
                first_cell &= !1;
            }
        });
        let (mut ruler, mut has_ended, mut is_cut) = (Ruler::starting_at(0), false, false);
        text.feed(&mut |symbol, picture: Option<&Glyph>| {
            let symbol = self.read(symbol, &mut has_ended);
            let start = ruler.column().saturating_sub(first_cell);
            ruler.add(symbol);
            let end = ruler.column().saturating_sub(first_cell);
            if symbol.cells() > 0 && (has_ended || end > self.end.into()) {
                is_cut = true;
            } else if symbol.cells() > 0 && start < end {
                cells.set_position(self.row, start as u8);
                cells.put(symbol, picture);
            }
        });
        if is_cut {
            cells.mark_truncated();
        }
    }

    /// The column at which the text starts once it is aligned.
    fn start<C: Charset, F: MaybeFont>(self, text: &Symbols<'_, C, F>) -> u8 {
        let (mut even, mut odd) = (Ruler::starting_at(0), Ruler::starting_at(1));
        let mut has_ended = false;
        text.feed(&mut |symbol, _: Option<&Glyph>| {
            let symbol = self.read(symbol, &mut has_ended);
            if !has_ended {
                even.add(symbol);
                odd.add(symbol);
            }
        });
        self.align.start(self.end, even.width(), odd.width())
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
