//! What each cell stands for on the sender's terminal.
//!
//! The sender counts *columns*, and the display has *cells*. `°` is one column but two cells, an
//! emoji is two columns but one `?`, and the space before a wide character is no column at all.

use crate::text::locate;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Column = 0,
    TwoColumns = 1,
    /// The second cell of a character that has one column.
    Tail = 2,
    /// The space that brings a wide character to an even cell.
    Padding = 3,
}

impl Role {
    pub const fn columns(self) -> u8 {
        match self {
            Self::Column => 1,
            Self::TwoColumns => 2,
            Self::Tail | Self::Padding => 0,
        }
    }
}

/// The roles of all 64 cells, in two bits each.
#[derive(Clone, Copy, Debug)]
pub(super) struct Roles([u8; 16]);

impl Roles {
    /// Every cell is one column.
    pub const PLAIN: Self = Self([0; 16]);

    pub const fn get(&self, row: u8, cell: u8) -> Role {
        let (byte, shift) = bits_of(row, cell);
        match self.0[byte] >> shift & 0b11 {
            0 => Role::Column,
            1 => Role::TwoColumns,
            2 => Role::Tail,
            _ => Role::Padding,
        }
    }

    pub const fn set(&mut self, row: u8, cell: u8, role: Role) {
        let (byte, shift) = bits_of(row, cell);
        self.0[byte] = self.0[byte] & !(0b11 << shift) | (role as u8) << shift;
    }
}

/// The byte that holds a cell's role, and how far up in it that is.
const fn bits_of(row: u8, cell: u8) -> (usize, u8) {
    let (line, word) = locate(row, cell);
    ((line * 8 + word / 2) as usize, cell % 4 * 2)
}
