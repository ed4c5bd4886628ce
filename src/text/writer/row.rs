//! Writing text that must stay within a part of one row.

use super::layout::{Ruler, next_tab_stop};
use crate::text::{Align, Cells, Charset, Content, MaybeFont, font::LettersOf, symbol::Symbol};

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
        font: &F,
        text: &impl Content,
    ) -> u8 {
        let (mut even, mut odd) = (Ruler::starting_at(0), Ruler::starting_at(1));
        let mut has_ended = false;
        text.feed::<C, F>(font, |symbol, _| {
            let symbol = self.read(symbol, &mut has_ended);
            if !has_ended {
                even.add(symbol);
                odd.add(symbol);
            }
        });
        let start = self.align.start(self.end, even.width(), odd.width());
        cells.set_position(self.row, start);
        has_ended = false;
        text.feed::<C, F>(font, |symbol, picture| {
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
