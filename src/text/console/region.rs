//! The rows that a console owns, and moving, editing and scrolling within them.

use core::ops::Range;

use super::{
    escape::{Command, Extent},
    line::{Character, Filling, Line},
    roles::{Role, Roles},
};
use crate::text::{Cells, Charset, font::Layer, writer::layout::next_tab_stop};

/// All rows below the fixed ones. Rows count from the top of the panel, and columns are the
/// sender's.
#[derive(Clone, Debug)]
pub(super) struct Region {
    fixed_rows: u8,
    /// The row and the column. After a full row, the column is one past the last.
    cursor: (u8, u8),
    saved: (u8, u8),
    /// What lies below this row is not the console's text.
    lowest_row: u8,
    wraps: bool,
    wraps_after_reset: bool,
    /// A new character pushes the rest of its row to the right.
    inserts: bool,
    roles: Roles,
}

impl Region {
    pub const WHOLE: Self = Self {
        fixed_rows: 0,
        cursor: (0, 0),
        saved: (0, 0),
        lowest_row: 0,
        wraps: true,
        wraps_after_reset: true,
        inserts: false,
        roles: Roles::PLAIN,
    };

    pub const fn set_fixed_rows(&mut self, rows: u8) {
        self.fixed_rows = rows;
    }

    pub const fn set_wrap(&mut self, wraps: bool) {
        (self.wraps, self.wraps_after_reset) = (wraps, wraps);
    }

    /// Brings the cursor into the region, whose size only the cells know.
    pub fn enter(&mut self, cells: &Cells<impl Layer>) {
        self.go(cells, self.cursor);
    }

    /// Moves the write position of the cells to the cursor.
    pub fn leave(&mut self, cells: &mut Cells<impl Layer>) {
        let (row, column) = self.cursor;
        let (cell, _) = self.line(cells).cell_of(column);
        let is_full = column >= cells.panel().text_columns();
        cells.set_position(row, if is_full { column } else { cell });
    }

    /// Shows a character at the cursor, or else in the next row or at the end of this one.
    pub fn print<C: Charset>(&mut self, character: &Character, cells: &mut Cells<impl Layer>) {
        while self.cursor.1 > 0 && !self.has_room::<C>(character, cells) {
            if self.wraps {
                self.obey::<C>(Command::NextRow, cells);
            } else {
                self.cursor.1 -= 1;
            }
        }
        let (start, end) = (self.cursor.1, self.cursor.1 + character.columns);
        let replaced = start..if self.inserts { start } else { end };
        (self.line(cells)).replace::<C>(replaced, Filling::Character(character));
        self.cursor.1 = end;
    }

    /// Takes back the character that was just printed, so that it can be printed in another form.
    /// Returns how many columns it had.
    pub fn take_back<C: Charset>(&mut self, cells: &mut Cells<impl Layer>) -> u8 {
        let end = self.cursor.1;
        self.cursor.1 = self.line(cells).start_of::<C>(end.saturating_sub(1));
        let columns = end - self.cursor.1;
        let undo = if self.inserts {
            Command::DeleteCharacters
        } else {
            Command::EraseCharacters
        };
        self.obey::<C>(undo(columns), cells);
        columns
    }

    pub fn obey<C: Charset>(&mut self, command: Command, cells: &mut Cells<impl Layer>) {
        let (row, column) = self.cursor;
        let (top, rows) = (self.top(cells), cells.panel().text_rows());
        let last_column = cells.panel().text_columns() - 1;
        // After a full row a VT100's cursor is on the last column, and a move cancels the wrap.
        let (mut to, from) = (self.cursor, column.min(last_column));
        let next = |n: u8| column..column.saturating_add(n);
        match command {
            Command::Up(n) => to = (row.saturating_sub(n), from),
            Command::Down(n) => to = (row.saturating_add(n), from),
            Command::UpToStart(n) => to = (row.saturating_sub(n), 0),
            Command::DownToStart(n) => to = (row.saturating_add(n), 0),
            Command::Right(n) => to.1 = column.saturating_add(n).min(last_column),
            Command::Left(n) => to.1 = from.saturating_sub(n),
            Command::Backspace => to.1 = column.saturating_sub(1),
            Command::Tabs(n) => {
                let stop = next_tab_stop(column.into(), 0) + 8 * usize::from(n - 1);
                to.1 = stop.min(column.max(last_column).into()) as u8;
            }
            Command::TabsBack(n) => to.1 = from.div_ceil(8).saturating_sub(n) * 8,
            Command::ToColumn(column) => to.1 = column.min(last_column),
            Command::ToRow(row) => to = (top.saturating_add(row), from),
            Command::To(row, column) => to = (top.saturating_add(row), column.min(last_column)),
            Command::Save => self.saved = to,
            Command::Restore => to = self.saved,

            Command::NextRow => to = (self.index(cells), 0),
            Command::Index => to = (self.index(cells), from),
            Command::ReverseIndex => {
                if row == top {
                    self.insert_rows(top, 1, cells);
                }
                to = (row.saturating_sub(1), from);
            }
            Command::ScrollUp(n) => self.delete_rows(top, n, cells),
            Command::ScrollDown(n) => self.insert_rows(top, n, cells),
            Command::InsertRows(n) => self.insert_rows(row, n, cells),
            Command::DeleteRows(n) => self.delete_rows(row, n, cells),

            Command::InsertCharacters(n) => self.blank::<C>(next(0), n, cells),
            Command::DeleteCharacters(n) => self.blank::<C>(next(n), 0, cells),
            Command::EraseCharacters(n) => self.blank::<C>(next(n), n, cells),
            Command::EraseInRow(extent) | Command::EraseInDisplay(extent) => {
                let columns = span(extent, column);
                self.blank::<C>(columns.clone(), columns.end - columns.start, cells);
                if let Command::EraseInDisplay(_) = command {
                    (top..rows)
                        .filter(|other| *other != row && span(extent, row).contains(other))
                        .for_each(|other| self.fill_row(other, None, cells));
                }
            }

            Command::Wrap(wraps) => self.wraps = wraps,
            Command::Insert(inserts) => self.inserts = inserts,
            Command::Reset => {
                self.delete_rows(top, rows, cells);
                (to, self.saved) = ((0, 0), (0, 0));
                (self.wraps, self.inserts) = (self.wraps_after_reset, false);
            }
        }
        self.go(cells, to);
    }

    fn has_room<C: Charset>(&mut self, new: &Character, cells: &mut Cells<impl Layer>) -> bool {
        let column = self.cursor.1;
        self.line(cells).has_room::<C>(column, new)
    }

    /// Replaces some columns of the cursor's row with a number of blanks.
    fn blank<C: Charset>(&mut self, columns: Range<u8>, count: u8, cells: &mut Cells<impl Layer>) {
        (self.line(cells)).replace::<C>(columns, Filling::Blanks(count));
    }

    /// Makes the row below the cursor ready, by scrolling if there is none, and returns it.
    fn index(&mut self, cells: &mut Cells<impl Layer>) -> u8 {
        let next = self.cursor.0 + 1;
        if next >= cells.panel().text_rows() {
            self.delete_rows(self.top(cells), 1, cells);
        } else if next > self.lowest_row {
            self.fill_row(next, None, cells);
        }
        next
    }

    fn insert_rows(&mut self, first: u8, count: u8, cells: &mut Cells<impl Layer>) {
        for row in (first..cells.panel().text_rows()).rev() {
            let source = row.checked_sub(count).filter(|&source| source >= first);
            self.fill_row(row, source, cells);
        }
        // The console's text has moved down, where a line break would otherwise blank it.
        self.lowest_row = self.lowest_row.saturating_add(count);
    }

    fn delete_rows(&mut self, first: u8, count: u8, cells: &mut Cells<impl Layer>) {
        let rows = cells.panel().text_rows();
        for row in first..rows {
            let source = row.checked_add(count).filter(|&source| source < rows);
            self.fill_row(row, source, cells);
        }
    }

    /// Makes a row a copy of another, or blank.
    fn fill_row(&mut self, row: u8, source: Option<u8>, cells: &mut Cells<impl Layer>) {
        match source {
            Some(source) => cells.copy_row(source, row),
            None => cells.clear_row(row),
        }
        for cell in 0..cells.panel().text_columns() {
            let role = source.map_or(Role::Column, |source| self.roles.get(source, cell));
            self.roles.set(row, cell, role);
        }
    }

    /// The cursor's row.
    const fn line<'a, L>(&'a mut self, cells: &'a mut Cells<L>) -> Line<'a, L> {
        Line {
            cells,
            roles: &mut self.roles,
            row: self.cursor.0,
        }
    }

    fn top(&self, cells: &Cells<impl Layer>) -> u8 {
        self.fixed_rows.min(cells.panel().text_rows() - 1)
    }

    /// Goes to the nearest place in the region.
    fn go(&mut self, cells: &Cells<impl Layer>, (row, column): (u8, u8)) {
        let row = row.max(self.fixed_rows).min(cells.panel().text_rows() - 1);
        self.lowest_row = self.lowest_row.max(row);
        self.cursor = (row, column.min(cells.panel().text_columns()));
    }
}

/// The rows or columns that an erase covers when the cursor is at `here`.
const fn span(extent: Extent, here: u8) -> Range<u8> {
    match extent {
        Extent::FromHere => here..u8::MAX,
        Extent::UpToHere => 0..here.saturating_add(1),
        Extent::All => 0..u8::MAX,
    }
}
