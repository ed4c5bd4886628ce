//! The rows that a console owns, and moving, erasing and scrolling within them.

use core::ops::Range;

use super::escape::{Command, Extent};
use crate::text::{Cells, font::Layer, symbol::Symbol};

/// All rows below the fixed ones. Between [`Self::enter`] and [`Self::leave`], the cursor is the
/// write position of the cells. Rows count from the top of the panel.
#[derive(Clone, Debug)]
pub(super) struct Region {
    fixed_rows: u8,
    cursor: (u8, u8),
    saved: (u8, u8),
    /// The lowest row that the cursor has been in. What lies below is not the console's text.
    lowest_row: u8,
    wraps: bool,
    wraps_after_reset: bool,
}

impl Region {
    pub const WHOLE: Self = Self {
        fixed_rows: 0,
        cursor: (0, 0),
        saved: (0, 0),
        lowest_row: 0,
        wraps: true,
        wraps_after_reset: true,
    };

    pub const fn set_fixed_rows(&mut self, rows: u8) {
        self.fixed_rows = rows;
    }

    pub const fn set_wrap(&mut self, wraps: bool) {
        (self.wraps, self.wraps_after_reset) = (wraps, wraps);
    }

    pub fn enter(&mut self, cells: &mut Cells<impl Layer>) {
        self.go(cells, self.cursor);
    }

    pub fn leave(&mut self, cells: &Cells<impl Layer>) {
        self.cursor = cells.position();
    }

    pub fn obey(&mut self, command: Command, cells: &mut Cells<impl Layer>) {
        let (row, column) = cells.position();
        let (top, last_column) = (self.top(cells), cells.panel().text_columns() - 1);
        // After a full row a VT100's cursor is on the last column, and a move cancels the wrap.
        let (mut to, from) = ((row, column), column.min(last_column));
        match command {
            Command::Up(n) => to = (row.saturating_sub(n), from),
            Command::Down(n) => to = (row.saturating_add(n), from),
            Command::Right(n) => to.1 = column.saturating_add(n).min(last_column),
            Command::Left(n) => to.1 = from.saturating_sub(n),
            Command::ToColumn(column) => to.1 = column.min(last_column),
            Command::To(row, column) => to = (top.saturating_add(row), column.min(last_column)),
            Command::Save => self.saved = to,
            Command::Restore => to = self.saved,
            Command::EraseInRow(extent) => erase(cells, span(extent, column)),
            Command::EraseInDisplay(extent) => {
                erase(cells, span(extent, column));
                let rows = span(extent, row);
                (top..cells.panel().text_rows())
                    .filter(|other| *other != row && rows.contains(other))
                    .for_each(|other| cells.clear_row(other));
            }
            Command::Wrap(wraps) => self.wraps = wraps,
            Command::Reset => {
                (top..cells.panel().text_rows()).for_each(|row| cells.clear_row(row));
                (to, self.saved, self.wraps) = ((0, 0), (0, 0), self.wraps_after_reset);
            }
        }
        self.go(cells, to);
    }

    /// Goes to where a character fits, given the columns that it takes from each column.
    pub fn make_room(&mut self, cells: &mut Cells<impl Layer>, width_at: impl Fn(usize) -> usize) {
        let (row, mut column) = cells.position();
        let columns = usize::from(cells.panel().text_columns());
        while column > 0 && usize::from(column) + width_at(column.into()) > columns {
            if self.wraps {
                return self.start_row(cells);
            }
            column -= 1;
            cells.set_position(row, column);
        }
    }

    pub fn start_row(&mut self, cells: &mut Cells<impl Layer>) {
        let next = cells.position().0 + 1;
        if next >= cells.panel().text_rows() {
            cells.scroll(self.top(cells));
        } else if next > self.lowest_row {
            cells.clear_row(next);
        }
        self.go(cells, (next, 0));
    }

    fn top(&self, cells: &Cells<impl Layer>) -> u8 {
        self.fixed_rows.min(cells.panel().text_rows() - 1)
    }

    /// Goes to the nearest place in the region.
    fn go(&mut self, cells: &mut Cells<impl Layer>, (row, column): (u8, u8)) {
        let row = row.max(self.fixed_rows).min(cells.panel().text_rows() - 1);
        self.lowest_row = self.lowest_row.max(row);
        cells.set_position(row, column);
    }
}

/// The rows or columns that an erase covers when the cursor is at `here`.
fn span(extent: Extent, here: u8) -> Range<u8> {
    match extent {
        Extent::FromHere => here..u8::MAX,
        Extent::UpToHere => 0..here.saturating_add(1),
        Extent::All => 0..u8::MAX,
    }
}

/// Blanks columns of the present row, and stays in place.
pub(super) fn erase(cells: &mut Cells<impl Layer>, columns: Range<u8>) {
    let (row, column) = cells.position();
    cells.set_position(row, columns.start);
    for _ in columns.start..columns.end.min(cells.panel().text_columns()) {
        cells.put(Symbol::Narrow(b' '), None);
    }
    cells.set_position(row, column);
}
