//! Exponents, indices and fractions, which ASCII must spell so that no number changes.
//!
//! This is code and not a table, because an AVR would copy a table to its RAM.

use crate::text::symbol::Symbol;

/// What was written last, as far as that can change what follows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Last {
    Other,
    /// A wide character, which may be the `°` of `°C`.
    Wide,
    /// A superscript that a font drew.
    Raised,
    Digit,
    /// This and the next two are numerals that were spelled in ASCII.
    Superscript,
    Subscript,
    Fraction,
}

impl Last {
    pub const fn of(symbol: Symbol) -> Self {
        match symbol {
            Symbol::Narrow(b'0'..=b'9') => Self::Digit,
            Symbol::Wide(_) => Self::Wide,
            _ => Self::Other,
        }
    }

    /// Returns what must stand between this and the next thing, so that `10²³` is `10^23`, `10₂` is
    /// not `102`, and `1½` is not `11/2`.
    pub fn separator(self, next: Self) -> Option<u8> {
        match next {
            Self::Superscript if self != next => Some(b'^'),
            Self::Subscript if self != next && self >= Self::Digit => Some(b'_'),
            Self::Fraction if self >= Self::Digit => Some(b' '),
            Self::Digit if self > Self::Digit => Some(b' '),
            _ => None,
        }
    }
}

/// Returns whether a character is a superscript or a subscript, and its ASCII form.
pub(crate) const fn script(c: char) -> Option<(Last, u8)> {
    // Both blocks have the digits and then five signs, in the same order.
    let plain = match (c, c as u8 % 16) {
        ('¹', _) => b'1',
        ('ⁱ', _) => b'i',
        ('ⁿ', _) => b'n',
        ('²' | '³' | '⁰' | '⁴'..='₎', place) => match place {
            10 => b'+',
            11 => b'-',
            12 => b'=',
            13 => b'(',
            14 => b')',
            digit => b'0' + digit,
        },
        _ => return None,
    };
    let kind = if c < '₀' {
        Last::Superscript
    } else {
        Last::Subscript
    };
    Some((kind, plain))
}

/// Returns the two digits of the fractions that every writer but the ASCII one knows.
pub(crate) const fn quarters(c: char) -> Option<(u8, u8)> {
    match c {
        '¼' => Some((b'1', b'4')),
        '½' => Some((b'1', b'2')),
        '¾' => Some((b'3', b'4')),
        _ => None,
    }
}
