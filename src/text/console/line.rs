//! Editing one row by the sender's columns.
//!
//! A *field* is a word behind a gap of two or more blanks. It keeps its cells while the gap can
//! take up what changes before it. Other characters follow the one before them.
//!
//! For example, the half-width writer spells `ß` as `ss`, so one column takes two cells. Here the
//! sender goes back to column 2 and overwrites an `s` with `ß`:
//!
//! ```text
//! cell     0 1 2 3 4 5 6 7 8 9
//! before   M a s e _ _ _ 1 2 3
//! after    M a s s e _ _ 1 2 3
//! ```
//!
//! [`Line::read`] gives each column a [`Slot`]. `123` is a field, so its *home* is cell 7.
//! [`Line::blank`] empties column 2, and [`Line::draw`] puts `ss` there. [`Line::write`] then lays
//! the slots out again: the `e` moves right, the gap shrinks, and the field stays at home.

use core::ops::Range;

use super::starts::Starts;
use crate::text::{
    Cells, Charset,
    decoding::{decode::exact, numerals::Last},
    font::Layer,
    symbol::{Sink, Symbol},
};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Blank,
    /// The second column of a character.
    Rest,
    /// A character that was in the row before the edit.
    Old,
    /// A character that the edit has drawn in the spare row.
    New,
}

/// What one column holds.
#[derive(Clone, Copy)]
pub(super) struct Slot {
    kind: Kind,
    /// The cells to copy the character from, up to but without `to`.
    from: u8,
    to: u8,
    /// The cell in which the character stays, as long as a blank stands before it.
    home: Option<u8>,
    /// The last cell in which it may start, if the row is short of room.
    limit: u8,
    /// Whether the blanks before it may give up their last cell too.
    is_squeezed: bool,
}

pub(super) const BLANK: Slot = Slot {
    kind: Kind::Blank,
    from: 0,
    to: 0,
    home: None,
    limit: u8::MAX,
    is_squeezed: false,
};

/// What may be done to fit a row into its cells. Each includes those before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Effort {
    /// Nothing, so that a log wraps where the text writer would.
    None,
    /// Gaps shrink to one blank, and fields move.
    Shrink,
    /// Gaps close. If that is not enough, characters after the edit are dropped.
    Squeeze,
}

/// A step towards making a row fit, with the column of the character that it concerns.
#[derive(Clone, Copy)]
enum Resort {
    Limit(u8, u8),
    Squeeze(u8),
    Drop(u8),
}

/// The column and the home of the first fields that had to move. Text that is half overwritten can
/// be wider than either the old or the new, and the fields go back afterwards.
#[derive(Clone, Copy, Debug)]
pub(super) struct Displaced([(u8, u8); 2]);

impl Displaced {
    pub const NONE: Self = Self([(0, 0); 2]);

    fn home(&self, column: u8) -> Option<u8> {
        let entry = self.0.iter().find(|entry| entry.0 == column);
        entry.map(|&(_, home)| home)
    }

    /// No field starts in column 0, so that marks a free entry.
    fn remember(&mut self, column: u8, home: u8) {
        let entry = self
            .0
            .iter_mut()
            .find(|entry| [0, column].contains(&entry.0));
        if let Some(free @ (0, _)) = entry {
            *free = (column, home);
        }
    }
}

/// A row that is being edited. It borrows its large parts, because moving them in would take their
/// stack twice.
pub(super) struct Line<'a, L> {
    /// A copy of the cells before the edit. Its row `row ^ 1` is spare, and takes new characters.
    old: &'a mut Cells<L>,
    row: u8,
    len: u8,
    slots: &'a mut [Slot; 33],
    starts: &'a mut Starts,
    displaced: &'a mut Displaced,
    /// The column after the last character.
    text_end: u8,
    /// The column after the edit, and whether the edit has moved the columns from there on.
    cursor: u8,
    has_shifted: bool,
}

impl<'a, L: Layer> Line<'a, L> {
    pub fn new(
        old: &'a mut Cells<L>,
        row: u8,
        slots: &'a mut [Slot; 33],
        starts: &'a mut Starts,
        displaced: &'a mut Displaced,
    ) -> Self {
        Self {
            len: old.panel().text_columns(),
            old,
            row,
            slots,
            starts,
            displaced,
            text_end: 0,
            cursor: 0,
            has_shifted: false,
        }
    }

    /// Finds the characters in the cells. The firmware may have written some of them.
    pub fn read(&mut self) {
        let (mut cell, mut end, mut is_in_field) = (0, 0, false);
        for column in 0..self.len {
            let (from, mut to) = (cell, cell);
            while cell < self.starts.get(column + 1) {
                let is_blank = self.old.is_blank_at(self.row, cell);
                cell += 1 + u8::from(self.old.is_wide(self.row, cell));
                to = if is_blank { to } else { cell };
            }
            let gap = column - self.text_end;
            let (mut kind, mut home) = (Kind::Blank, Some(from));
            if to > from {
                let padding = u8::from(self.old.is_wide(self.row, from));
                let remembered = self.displaced.home(column).filter(|_| gap > 0);
                is_in_field = gap > 1 || from > end + 1 + padding || gap == 0 && is_in_field;
                home = remembered.or(home.filter(|_| is_in_field || from == column));
                (kind, end, self.text_end) = (Kind::Old, to, column + 1);
            } else if self.slot(column.wrapping_sub(1)).kind == Kind::Old {
                let is_right_half = from > self.starts.get(column);
                if is_right_half || from == cell && end < self.len && !self.starts.is_squeezed {
                    (kind, self.text_end) = (Kind::Rest, column + 1);
                }
            }
            *self.slot(column) = Slot {
                kind,
                from,
                to,
                home,
                ..BLANK
            };
        }
    }

    pub const fn has_text_from(&self, column: u8) -> bool {
        column < self.text_end
    }

    /// Replaces some columns with a number of blank ones.
    pub fn blank<C: Charset>(&mut self, replaced: Range<u8>, count: u8) {
        let (len, start, end) = (self.len, replaced.start, replaced.end.min(self.len));
        self.cursor = start.saturating_add(count).min(len);
        self.has_shifted = self.cursor != end;
        // The first of these is where an insertion cuts off the end of the row.
        for column in [len + end - self.cursor, start, end] {
            self.cut::<C>(column);
        }
        for i in start..len {
            // Each slot must be copied before it is overwritten.
            let column = if self.cursor > end {
                len - 1 - (i - start)
            } else {
                i
            };
            let mut slot = *self.slot(column + end - self.cursor.min(column + end));
            if column < self.cursor {
                slot = Slot {
                    home: self.slot(column).home,
                    ..BLANK
                };
            } else if let Some(home) = &mut slot.home {
                *home = (*home + self.cursor).saturating_sub(end);
            }
            *self.slot(column) = slot;
        }
        if self.has_shifted {
            *self.displaced = Displaced::NONE;
        }
    }

    /// Draws a character in the blank columns from `start` to the end of the edit. If the character
    /// is a blank and `may_vanish`, it becomes a part of a gap, and this returns `true`.
    pub fn draw(
        &mut self,
        start: u8,
        may_vanish: bool,
        draw: &mut dyn FnMut(&mut dyn Sink),
    ) -> bool {
        self.old.set_position(self.row ^ 1, 0);
        draw(self.old);
        let to = self.old.position().1;
        // In a field or in the gap before one, it takes the old cell. A number can then grow to
        // the left. But after one blank it is a further word of the text before it.
        let is_gap = |slot: &mut Slot| slot.kind == Kind::Blank;
        let is_apart = start > 1 && (start - 2..start).all(|column| is_gap(self.slot(column)));
        let home = (self.slot(start).home).filter(|_| is_apart && start < self.text_end);
        let is_blank = may_vanish && to == 1 && self.old.is_blank_at(self.row ^ 1, 0);
        if !is_blank {
            *self.slot(start) = Slot {
                kind: Kind::New,
                to,
                home,
                ..BLANK
            };
            if start + 1 < self.cursor {
                self.slot(start + 1).kind = Kind::Rest;
            }
        }
        is_blank
    }

    /// Parts the two columns of a character, if the second is this one. A terminal blanks both, but
    /// `℃` stands for the sender's two characters `°C`, each of which may stay.
    fn cut<C: Charset>(&mut self, column: u8) {
        if self.slot(column).kind != Kind::Rest {
            return;
        }
        let first = *self.slot(column - 1);
        let whole = Some(self.old.symbol_at(self.row, first.from).0);
        (*self.slot(column - 1), *self.slot(column)) = (
            Slot {
                home: first.home,
                ..BLANK
            },
            BLANK,
        );
        let (degree, letter) = match const { [exact::<C>('°'), exact::<C>('℃'), exact::<C>('℉')] }
        {
            [Some(degree), celsius, _] if celsius == whole => (degree, b'C'),
            [Some(degree), _, fahrenheit] if fahrenheit == whole => (degree, b'F'),
            _ => return,
        };
        // No new character reaches this far into the spare row.
        self.old.set_position(self.row ^ 1, 10);
        self.old.put(degree, None);
        self.old.put(Symbol::Narrow(letter), None);
        let half = |from, to, home| Slot {
            kind: Kind::New,
            from,
            to,
            home,
            ..BLANK
        };
        (*self.slot(column - 1), *self.slot(column)) =
            (half(10, 12, first.home), half(12, 13, None));
    }

    /// Writes the row into the cells, and returns whether it fits. If not, the cells stay as they
    /// were, but the starts are no longer valid.
    pub fn write(&mut self, cells: &mut Cells<L>, effort: Effort) -> bool {
        while let Err(resort) = self.lay_out(None) {
            match resort {
                Some(Resort::Limit(column, limit)) if effort >= Effort::Shrink => {
                    self.slot(column).limit = limit;
                }
                Some(Resort::Squeeze(column)) if effort == Effort::Squeeze => {
                    self.slot(column).is_squeezed = true;
                }
                Some(Resort::Drop(column)) if effort == Effort::Squeeze => {
                    self.slot(column).kind = Kind::Blank;
                }
                _ => return false,
            }
        }
        cells.clear_row(self.row);
        self.lay_out(Some(cells)).is_ok()
    }

    /// Places each character, and writes it if there are cells to write to. If the row is too long,
    /// this returns the least harmful step towards making it fit.
    fn lay_out(&mut self, mut cells: Option<&mut Cells<L>>) -> Result<(), Option<Resort>> {
        let (mut cell, mut gap, mut last) = (0, 0, Last::Other);
        let (mut slack, mut spaced, mut victim) = (None, None, None);
        self.starts.is_squeezed = false;
        for column in 0..self.len {
            let slot = *self.slot(column);
            let row = match slot.kind {
                Kind::Old => self.row,
                Kind::New => self.row ^ 1,
                Kind::Rest if gap == 0 => {
                    self.starts.set(column, cell - u8::from(last == Last::Wide));
                    continue;
                }
                Kind::Rest | Kind::Blank => {
                    gap += 1;
                    continue;
                }
            };
            let (symbol, _) = self.old.symbol_at(row, slot.from);
            let is_fraction = slot.to - slot.from > 2 && Last::of(symbol) == Last::Digit;
            let is_spaced = gap > 0 && !slot.is_squeezed;
            let least = cell + u8::from(is_spaced || is_fraction && last == Last::Digit);
            let home = slot.home.filter(|_| gap > 0);
            let mut first = home.unwrap_or(cell + gap).min(slot.limit).max(least);

            // The last gap shrinks first. The first gap after the edit closes first. An insertion
            // drops from the end, as on a terminal. Overwriting drops the next character, which
            // costs nothing if the sender goes on to overwrite that too.
            if first > least {
                slack = Some(Resort::Limit(column, first - 1));
            }
            if is_spaced && spaced.is_none_or(|earlier| earlier < self.cursor) {
                spaced = Some(column);
            }
            if column >= self.cursor && (self.has_shifted || victim.is_none()) {
                victim = Some(Resort::Drop(column));
            }

            first += first % 2 * (symbol.cells() - 1);
            self.starts.is_squeezed |= gap > 0 && first == cell;
            self.starts.set_after_gap(column, first, gap, cell);
            if let Some(cells) = &mut cells {
                cells.set_position(self.row, first);
                // A word at its own column behind one blank finds its way back by itself.
                if let Some(home) =
                    home.filter(|&home| home != first && (gap > 1 || home != column))
                {
                    self.displaced.remember(column, home);
                }
            }
            (cell, gap) = (first, 0);
            let mut from = slot.from;
            while from < slot.to {
                let is_padding = self.old.is_blank_at(row, from) && self.old.is_wide(row, from + 1);
                let (symbol, picture) = self.old.symbol_at(row, from);
                from += symbol.cells();
                if !is_padding {
                    cell += cell % 2 * (symbol.cells() - 1) + symbol.cells();
                    last = Last::of(symbol);
                    cells
                        .iter_mut()
                        .for_each(|cells| cells.put(symbol, picture.as_ref()));
                }
            }
        }
        self.starts.set_after_gap(self.len, self.len, gap, cell);
        if cell > self.len {
            return Err(slack.or(spaced.map(Resort::Squeeze)).or(victim));
        }
        Ok(())
    }

    #[cfg_attr(target_arch = "avr", inline(never))] // It saves flash there.
    fn slot(&mut self, column: u8) -> &mut Slot {
        // The last slot lies beyond every row, and stays blank.
        &mut self.slots[usize::from(column.min(32))]
    }
}
