//! The rows that a console owns, and moving, editing and scrolling within them.

use core::ops::Range;

use super::{
    escape::{Command, Extent},
    line::{BLANK, Displaced, Effort, Line},
    starts::PackedStarts,
};
use crate::text::{
    Cells, Charset,
    font::Layer,
    symbol::{Sink, Symbol},
    writer::layout::next_tab_stop,
};

// The bits of `Region::modes`. As a `bool` each, they would make a `Console` larger.
const WRAPS: u8 = 1;
const WRAPS_AFTER_RESET: u8 = 2;
/// A new character pushes the rest of its row to the right.
const INSERTS: u8 = 4;
/// Since the cursor came to this row, a code has moved it or text was in its way. So the row is no
/// line of a plain log.
const HAS_MOVED: u8 = 8;
/// No code has come since the last character.
const HAS_JUST_PRINTED: u8 = 16;

/// Passes the symbols of a character to a sink.
type Draw<'a> = &'a mut dyn FnMut(&mut dyn Sink);

/// One of the sender's characters.
pub(super) struct Character<'a> {
    pub draw: Draw<'a>,
    /// What `draw` would pass on, if that is known to be one symbol with as many cells as columns.
    pub plain: Option<Symbol>,
    /// The columns that it takes on the sender's terminal, which are 1 or 2.
    pub columns: u8,
    /// The columns before the cursor that it replaces, because they show it in an earlier form.
    pub taken_back: u8,
}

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
    modes: u8,
    starts: PackedStarts,
    displaced: Displaced,
}

impl Region {
    pub const WHOLE: Self = Self {
        fixed_rows: 0,
        cursor: (0, 0),
        saved: (0, 0),
        lowest_row: 0,
        modes: WRAPS | WRAPS_AFTER_RESET,
        starts: PackedStarts::PLAIN,
        displaced: Displaced::NONE,
    };

    pub const fn set_fixed_rows(&mut self, rows: u8) {
        self.fixed_rows = rows;
    }

    pub const fn set_wrap(&mut self, wraps: bool) {
        self.set(WRAPS | WRAPS_AFTER_RESET, wraps);
    }

    /// Brings the cursor into the region, whose size only the cells know.
    pub fn enter(&mut self, cells: &Cells<impl Layer>) {
        self.go(cells, self.cursor);
    }

    /// Moves the write position of the cells to the cursor.
    pub fn leave(&self, cells: &mut Cells<impl Layer>) {
        let ((row, mut cell), len) = (self.cursor, cells.panel().text_columns());
        if cell < len && !self.starts.is_plain(row, len) {
            let last = (0..len).rfind(|&cell| !cells.is_blank_at(row, cell));
            cell = (self.starts.unpack(row, len)).cursor(cell, last.map_or(0, |last| last + 1));
        }
        cells.set_position(row, cell);
    }

    pub const fn has_just_printed(&self) -> bool {
        self.has(HAS_JUST_PRINTED)
    }

    /// Notes that a code has come, even if it does nothing.
    pub const fn note_code(&mut self) {
        self.set(HAS_JUST_PRINTED, false);
    }

    /// Shows a character at the cursor, or else in the next row or at the end of this one.
    pub fn print<C: Charset>(
        &mut self,
        mut character: Character<'_>,
        cells: &mut Cells<impl Layer>,
    ) {
        loop {
            self.set(HAS_JUST_PRINTED, true);
            if character
                .plain
                .is_some_and(|symbol| self.print_in_place(symbol, cells))
            {
                return;
            }
            let column = self.cursor.1;
            let start = column.saturating_sub(character.taken_back);
            let (end, inserts) = (start + character.columns, self.has(INSERTS));
            let replaced = start..if inserts { column } else { end };
            if end <= cells.panel().text_columns()
                && self.edit::<C>(replaced, character.columns, Some(character.draw), cells)
            {
                self.cursor.1 = end;
                return;
            }
            if start < column {
                self.edit::<C>(
                    start..column,
                    if inserts { 0 } else { column - start },
                    None,
                    cells,
                );
            } else if column == 0 {
                return;
            }
            character.taken_back = 0;
            if self.has(WRAPS) {
                self.obey::<C>(Command::NextRow, cells);
            } else {
                self.cursor.1 -= 1;
            }
        }
    }

    /// Returns whether the line goes on as it would have without the command, because the cursor and
    /// the text before it are as they were.
    pub fn obey<C: Charset>(&mut self, command: Command, cells: &mut Cells<impl Layer>) -> bool {
        let (row, column) = self.cursor;
        let (top, rows) = (self.top(cells), cells.panel().text_rows());
        let last_column = cells.panel().text_columns() - 1;
        // After a full row a VT100's cursor is on the last column, and a move cancels the wrap.
        let (mut to, from) = (self.cursor, column.min(last_column));
        let next = |n: u8| column..column.saturating_add(n);
        let mut blanked = None;
        self.note_code();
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

            Command::InsertCharacters(n) => blanked = Some((next(0), n)),
            Command::DeleteCharacters(n) => blanked = Some((next(n), 0)),
            Command::EraseCharacters(n) => blanked = Some((next(n), n)),
            Command::EraseInRow(extent) | Command::EraseInDisplay(extent) => {
                let columns = span(extent, column);
                blanked = Some((columns.clone(), columns.end - columns.start));
                if let Command::EraseInDisplay(_) = command {
                    (top..rows)
                        .filter(|other| *other != row && span(extent, row).contains(other))
                        .for_each(|other| self.fill_row(other, None, cells));
                }
            }

            Command::Wrap(wraps) => self.set(WRAPS, wraps),
            Command::Insert(inserts) => self.set(INSERTS, inserts),
            Command::Reset => {
                self.delete_rows(top, rows, cells);
                (to, self.saved) = ((0, 0), (0, 0));
                self.set(WRAPS, self.has(WRAPS_AFTER_RESET));
                self.set(INSERTS, false);
            }
        }
        if let Some((replaced, columns)) = blanked.clone() {
            self.edit::<C>(replaced, columns, None, cells);
        }
        self.go(cells, to);

        let has_moved = self.cursor != (row, column);
        match command {
            Command::NextRow | Command::Reset => self.set(HAS_MOVED, false),
            _ if has_moved => self.set(HAS_MOVED, true),
            _ => {}
        }
        let goes_on = !has_moved && !command.may_replace_text_before_cursor();
        if !goes_on || blanked.is_some() {
            self.displaced = Displaced::NONE;
        }
        goes_on
    }

    /// Overwrites a symbol if that moves nothing, and returns whether it did. This is far quicker
    /// than an edit, and does for most of a stream.
    fn print_in_place(&mut self, symbol: Symbol, cells: &mut Cells<impl Layer>) -> bool {
        let ((row, column), len) = (self.cursor, cells.panel().text_columns());
        let splits_nothing = match symbol {
            Symbol::Wide(_) => column % 2 == 0,
            _ => !cells.is_wide(row, column),
        };
        let end = column + symbol.cells();
        let is_done =
            splits_nothing && end <= len && !self.has(INSERTS) && self.starts.is_plain(row, len);
        if is_done {
            cells.set_position(row, column);
            cells.put(symbol, None);
            self.cursor.1 = end;
        }
        is_done
    }

    /// Replaces some columns of the cursor's row with others, which are blank unless a character is
    /// drawn in them. Returns whether the row has room for that.
    fn edit<C: Charset>(
        &mut self,
        replaced: Range<u8>,
        columns: u8,
        draw: Option<Draw<'_>>,
        cells: &mut Cells<impl Layer>,
    ) -> bool {
        let ((row, column), len, start) =
            (self.cursor, cells.panel().text_columns(), replaced.start);
        let mut starts = self.starts.unpack(row, len);
        let mut old = cells.clone();
        let mut slots = [BLANK; 33];
        let mut line = Line::new(&mut old, row, &mut slots, &mut starts, &mut self.displaced);
        line.read();
        // Where wrapping loses nothing, it is better than words that run together.
        let mut effort = if line.has_text_from(column) || self.modes & WRAPS == 0 {
            self.modes |= HAS_MOVED;
            Effort::Squeeze
        } else if self.modes & HAS_MOVED == 0 {
            Effort::None
        } else {
            Effort::Shrink
        };
        line.blank::<C>(replaced, columns);
        // In a log, a blank needs a cell like any other character.
        if draw.is_none_or(|draw| line.draw(start, effort != Effort::None, draw)) {
            effort = Effort::Squeeze;
        }
        let fits = line.write(cells, effort);
        if fits {
            self.starts.pack(row, len, &starts);
        }
        fits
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
        (self.starts).fill(row, cells.panel().text_columns(), source);
    }

    const fn has(&self, mode: u8) -> bool {
        self.modes & mode != 0
    }

    const fn set(&mut self, modes: u8, on: bool) {
        self.modes = self.modes & !modes | if on { modes } else { 0 };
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
