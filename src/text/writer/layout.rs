//! Measuring text and placing it in a row.

use crate::text::symbol::Symbol;

/// Where text goes in a row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Align {
    /// From the first column.
    #[default]
    Left,
    /// In the middle, or as near to it as wide characters allow.
    Center,
    /// Up to the last column, or one short of it where wide characters need that.
    Right,
}

/// Stops are every 8 columns from `start`.
pub(crate) const fn next_tab_stop(column: usize, start: usize) -> usize {
    (column.saturating_sub(start) | 7).saturating_add(start + 1)
}

/// Follows text along an endless row and notes how far it gets.
pub(crate) struct Ruler {
    start: usize,
    column: usize,
    end: usize,
}

impl Ruler {
    pub const fn starting_at(start: usize) -> Self {
        Self {
            start,
            column: start,
            end: start,
        }
    }

    pub fn add(&mut self, symbol: Symbol) {
        self.column = match symbol {
            Symbol::Nothing => self.column,
            Symbol::Newline | Symbol::Return => self.start,
            Symbol::Tab => next_tab_stop(self.column, self.start),
            Symbol::Narrow(_) => self.column.saturating_add(1),
            Symbol::Wide(_) => self.column.saturating_add(2 + self.column % 2),
        };
        self.end = self.end.max(self.column);
    }

    /// The column that the next symbol, or its padding, starts at.
    pub const fn column(&self) -> usize {
        self.column
    }

    pub const fn width(&self) -> usize {
        self.end - self.start
    }
}

impl Align {
    /// The first column for text that is `even` wide from an even column and `odd` wide from an
    /// odd one. The narrower of the two wins, because it has no gap before a wide character.
    pub(crate) fn start(self, columns: u8, even: usize, odd: usize) -> u8 {
        let room = usize::from(columns).saturating_sub(even.min(odd)) as u8;
        let ideal = match self {
            Self::Left => 0,
            Self::Center => room / 2,
            Self::Right => room,
        };
        let has_gap = even != odd && (ideal % 2 == 1) == (even < odd);
        ideal.saturating_sub(has_gap.into())
    }
}
