//! Which cells show each of the sender's columns.

/// The first cell of each column in a row, and then the end of the row.
///
/// A column has no cells if it is the second of an emoji, or a blank that had to give way.
pub(super) struct Starts {
    cells: [u8; 33],
    /// Whether a blank right after a character may have given way.
    pub is_squeezed: bool,
}

impl Starts {
    #[cfg_attr(target_arch = "avr", inline(never))] // It saves flash there.
    pub fn get(&self, column: u8) -> u8 {
        self.cells[usize::from(column.min(32))]
    }

    pub fn set(&mut self, column: u8, cell: u8) {
        self.cells[usize::from(column.min(32))] = cell;
    }

    /// Sets the start of a column, and of the `gap` blank columns before it, which begin at cell
    /// `gap_start`. The first blanks take up any difference between columns and cells. A field
    /// that the firmware puts further on then has the columns of its cells.
    pub fn set_after_gap(&mut self, column: u8, cell: u8, gap: u8, gap_start: u8) {
        // With padding for a cell, the second column of an emoji would read as a blank.
        if gap == 0 && column > 0 && self.get(column - 1) == gap_start {
            self.set(column - 1, cell);
        }
        self.set(column - gap, gap_start);
        for back in 1..gap {
            self.set(
                column - back,
                cell.saturating_sub(back).max(gap_start + 1).min(cell),
            );
        }
        self.set(column, cell);
    }

    /// Returns the cell for a cursor. Behind the text, which ends at cell `end`, each column is one
    /// cell further.
    pub fn cursor(&self, column: u8, end: u8) -> u8 {
        match (0..=column).rfind(|&column| self.get(column) <= end) {
            Some(last) => self.get(last) + (column - last),
            None => column,
        }
    }
}

/// The starts of all rows, in two bits a cell. Along a row, a 1 starts the next column and a 0
/// passes a cell. The first bit would always be 1, so a 0 there means that the row is squeezed.
#[derive(Clone, Copy, Debug)]
pub(super) struct PackedStarts([[u8; 4]; 4]);

/// Sixteen columns of one cell each.
const PLAIN: [u8; 4] = [0b0101_0101; 4];

impl PackedStarts {
    pub const PLAIN: Self = Self([PLAIN; 4]);

    /// Whether each of the `len` columns of a row is in the cell of the same number.
    pub fn is_plain(&self, row: u8, len: u8) -> bool {
        self.0[part(row, 0)] == PLAIN && self.0[part(row, len - 1)] == PLAIN
    }

    /// Makes a row a copy of another, or plain.
    pub fn fill(&mut self, row: u8, len: u8, source: Option<u8>) {
        for cell in [0, len - 1] {
            self.0[part(row, cell)] = source.map_or(PLAIN, |source| self.0[part(source, cell)]);
        }
    }

    pub fn unpack(&self, row: u8, len: u8) -> Starts {
        let mut starts = Starts {
            cells: [0; 33],
            is_squeezed: self.0[part(row, 0)][0] & 1 == 0,
        };
        let mut column = 1;
        for step in 1..2 * len {
            if self.0[part(row, step / 2)][usize::from(step / 8 % 4)] >> (step % 8) & 1 == 1 {
                starts.set(column, step - column);
                column += 1;
            }
        }
        starts.set(len, len);
        starts
    }

    pub fn pack(&mut self, row: u8, len: u8, starts: &Starts) {
        (self.0[part(row, 0)], self.0[part(row, len - 1)]) = ([0; 4], [0; 4]);
        for column in starts.is_squeezed.into()..len.next_multiple_of(16) {
            let step = column
                + if column < len {
                    starts.get(column)
                } else {
                    column
                };
            self.0[part(row, step / 2)][usize::from(step / 8 % 4)] |= 1 << (step % 8);
        }
    }
}

/// Each part is for 16 cells. A panel with longer rows has only two, so each can take two parts.
const fn part(row: u8, cell: u8) -> usize {
    ((row + cell / 16 * 2) % 4) as usize
}
