//! The units that text is decoded into.

use super::Glyph;

/// A DDRAM word of two spaces.
pub(crate) const BLANK: u16 = 0x2020;

pub(crate) const SPACE: Symbol = Symbol::Narrow(b' ');
pub(crate) const UNKNOWN: Symbol = Symbol::Narrow(b'?');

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

/// Takes each symbol of a text, with the font's picture if that lies over it.
///
/// A `dyn FnMut` would do, but its table of methods links a second copy of each closure.
pub trait Sink {
    fn put(&mut self, symbol: Symbol, picture: Option<&Glyph>);

    /// Returns the symbol for a character that the ASCII writer does not know. It is given the code
    /// point, or 0 for one above FFFFH.
    fn stand_in(&self, _: u16) -> Symbol {
        UNKNOWN
    }
}

impl<S: FnMut(Symbol, Option<&Glyph>)> Sink for S {
    fn put(&mut self, symbol: Symbol, picture: Option<&Glyph>) {
        self(symbol, picture);
    }
}
