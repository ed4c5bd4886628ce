//! Editing one row by the sender's columns.

use core::ops::Range;

use super::roles::{Role, Roles};
use crate::text::{
    Cells, Charset, Glyph,
    decoding::decode::exact,
    font::Layer,
    symbol::{Sink, Symbol},
    writer::layout::Ruler,
};

const SPACE: Symbol = Symbol::Narrow(b' ');

/// What one of the sender's characters looks like.
pub(super) struct Character {
    /// The second is `Nothing`, unless two letters stand in for the character.
    pub symbols: [Symbol; 2],
    /// A font's picture, which lies over the first symbol.
    pub picture: Option<Glyph>,
    /// The columns that it takes on the sender's terminal, which are 1 or 2.
    pub columns: u8,
}

impl Character {
    pub const fn of(symbol: Symbol, columns: u8) -> Self {
        Self {
            symbols: [symbol, Symbol::Nothing],
            picture: None,
            columns,
        }
    }

    /// The cell after it, if it is written from `cell` on.
    fn end_from(&self, cell: u8) -> u8 {
        let mut ruler = Ruler::starting_at(cell.into());
        self.symbols.iter().for_each(|&symbol| ruler.add(symbol));
        ruler.column() as u8
    }
}

/// What takes the place of some columns.
#[derive(Clone, Copy)]
pub(super) enum Filling<'a> {
    Character(&'a Character),
    Blanks(u8),
}

/// Where a row is cut in two before a column.
struct Cut {
    /// The cells before this one stay as they are.
    head_end: u8,
    /// The characters from this cell on stay whole.
    tail_start: u8,
    /// If the cut goes through a character, these are what is left of it on either side.
    halves: Option<[Character; 2]>,
}

/// One row of the cells, with their roles.
pub(super) struct Line<'a, L> {
    pub cells: &'a mut Cells<L>,
    pub roles: &'a mut Roles,
    pub row: u8,
}

impl<L: Layer> Line<'_, L> {
    /// Returns the cell that shows a column, and whether the column is that cell's second. For a
    /// column that no cell is left for, it is one past the last cell.
    pub fn cell_of(&self, mut column: u8) -> (u8, bool) {
        for cell in 0..self.len() {
            match column.checked_sub(self.role(cell).columns()) {
                Some(rest) => column = rest,
                None => return (cell, column > 0),
            }
        }
        (self.len(), false)
    }

    /// The first column of the character that covers a column.
    pub fn start_of<C: Charset>(&self, column: u8) -> u8 {
        column.saturating_sub(self.cut::<C>(column).halves.is_some().into())
    }

    /// Whether both the sender's row and the cells have room for a character at a column.
    pub fn has_room<C: Charset>(&self, column: u8, character: &Character) -> bool {
        let Cut {
            head_end, halves, ..
        } = self.cut::<C>(column);
        let start = halves.map_or(head_end, |[first, _]| first.end_from(head_end));
        column + character.columns <= self.len() && character.end_from(start) <= self.len()
    }

    /// Replaces some columns. The rest of the row moves to follow the filling, with its padding
    /// worked out anew, and what then no longer fits is lost.
    pub fn replace<C: Charset>(&mut self, columns: Range<u8>, filling: Filling<'_>) {
        let is_insertion = columns.is_empty();
        self.splice::<C>(columns, filling);
        // A row with emoji has cells to spare, where the sender has dropped what was pushed out.
        if is_insertion {
            self.splice::<C>(self.len()..u8::MAX, Filling::Blanks(0));
        }
    }

    fn splice<C: Charset>(&mut self, columns: Range<u8>, filling: Filling<'_>) {
        let (left, right) = (self.cut::<C>(columns.start), self.cut::<C>(columns.end));
        let (old_cells, old_roles) = (self.cells.clone(), *self.roles);

        self.cells.set_position(self.row, left.head_end);
        if let Some([first, _]) = &left.halves {
            self.push_character(first);
        }
        match filling {
            Filling::Character(character) => self.push_character(character),
            Filling::Blanks(count) => self.push_blanks(count),
        }
        if let Some([_, second]) = &right.halves {
            self.push_character(second);
        }

        let mut from = right.tail_start;
        if from == self.position() {
            return;
        }
        while from < self.len() {
            let (symbol, picture) = old_cells.symbol_at(self.row, from);
            from += symbol.cells();
            match (symbol, old_roles.get(self.row, from - 1)) {
                (Symbol::Narrow(b' '), Role::Padding) => {}
                (_, role) => self.push(symbol, picture.as_ref(), role),
            }
        }
        self.push_blanks(self.len());
    }

    fn cut<C: Charset>(&self, column: u8) -> Cut {
        let (mut cell, mut is_inside) = self.cell_of(column);
        let mut symbol = Symbol::Nothing;
        if cell < self.len() {
            symbol = self.cells.symbol_at(self.row, cell).0;
            if symbol.cells() == 2 && cell % 2 == 1 {
                (cell, is_inside) = (cell - 1, true);
            }
        }
        let is_padded = cell > 0 && self.role(cell - 1) == Role::Padding;
        let head_end = cell - u8::from(is_padded);
        Cut {
            head_end,
            tail_start: if is_inside {
                cell + symbol.cells()
            } else {
                head_end
            },
            halves: is_inside.then(|| halves::<C>(symbol).map(|half| Character::of(half, 1))),
        }
    }

    fn push_character(&mut self, character: &Character) {
        let [first, second] = character.symbols;
        let last_role = match (first.cells() + second.cells(), character.columns) {
            (1, 2) => Role::TwoColumns,
            (2, 1) => Role::Tail,
            _ => Role::Column,
        };
        if second.cells() == 0 {
            self.push(first, character.picture.as_ref(), last_role);
        } else {
            self.push(first, None, Role::Column);
            self.push(second, None, last_role);
        }
    }

    fn push_blanks(&mut self, count: u8) {
        (0..count.min(self.len())).for_each(|_| self.push(SPACE, None, Role::Column));
    }

    /// Writes a symbol at the position of the cells, and gives its last cell a role. A wide one
    /// that does not fit blanks the rest of the row, so that no later symbol takes its place.
    fn push(&mut self, symbol: Symbol, picture: Option<&Glyph>, last_role: Role) {
        let start = self.position();
        let end = Character::of(symbol, 1).end_from(start);
        for cell in start..end.min(self.len()) {
            let role = if end > self.len() {
                self.cells.put(SPACE, None);
                Role::Column
            } else if cell + symbol.cells() < end {
                Role::Padding
            } else if cell + 1 == end {
                last_role
            } else {
                Role::Column
            };
            self.roles.set(self.row, cell, role);
        }
        if end <= self.len() {
            self.cells.put(symbol, picture);
        }
    }

    const fn len(&self) -> u8 {
        self.cells.panel().text_columns()
    }

    const fn position(&self) -> u8 {
        self.cells.position().1
    }

    const fn role(&self, cell: u8) -> Role {
        self.roles.get(self.row, cell)
    }
}

/// What is left in each column of a symbol when the other is overwritten. A terminal blanks it, but
/// `℃` stands for the sender's two characters `°C`, each of which may stay.
fn halves<C: Charset>(symbol: Symbol) -> [Symbol; 2] {
    match const { [exact::<C>('°'), exact::<C>('℃'), exact::<C>('℉')] } {
        [Some(degree), celsius, _] if celsius == Some(symbol) => [degree, Symbol::Narrow(b'C')],
        [Some(degree), _, fahrenheit] if fahrenheit == Some(symbol) => {
            [degree, Symbol::Narrow(b'F')]
        }
        _ => [SPACE; 2],
    }
}
