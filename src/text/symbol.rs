//! The units that text is decoded into.

/// A DDRAM word of two spaces.
pub(crate) const BLANK: u16 = 0x2020;

/// What one character does to the cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symbol {
    /// A half-width code.
    Narrow(u8),
    /// A wide ROM code, or a custom glyph's.
    Wide(u16),
    Newline,
    Return,
    Tab,
    Nothing,
}

impl Symbol {
    /// The cells that it fills, without any padding before it.
    pub(crate) const fn cells(self) -> u8 {
        match self {
            Self::Narrow(_) => 1,
            Self::Wide(_) => 2,
            Self::Newline | Self::Return | Self::Tab | Self::Nothing => 0,
        }
    }
}
