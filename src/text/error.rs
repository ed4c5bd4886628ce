//! Why text was refused.

use core::fmt;

use crate::format::{Debugged, Hex, message};

/// Why `write_strict` or `write_bytes` refused some text. None of that text was written.
///
/// Each `offset` counts bytes from the start of the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum TextError {
    /// No ROM has this character, or one that looks like it.
    UnknownCharacter {
        /// The character. If its accent is a separate mark, this is the letter before that.
        character: char,
        /// Where it starts.
        offset: usize,
    },
    /// The bytes end after the first half of a two-byte code.
    CutPair {
        /// Where that code starts.
        offset: usize,
    },
    /// The bytes here are neither a half-width code nor a pair that the writer takes. The writers
    /// `ascii()` and `half_width()` take no Chinese pairs, even valid ones.
    InvalidCode {
        /// The first of them.
        byte: u8,
        /// Where it is.
        offset: usize,
    },
}

impl fmt::Display for TextError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts: &[&dyn fmt::Display] = match self {
            Self::UnknownCharacter { character, offset } => &[
                &"the display's ROM has no ",
                &Debugged(character),
                &" (U+",
                &Hex::<4>((*character).into()),
                &", at byte ",
                offset,
                &")",
            ],
            Self::CutPair { offset } => &[&"the text ends inside a two-byte code at byte ", offset],
            Self::InvalidCode { byte, offset } => &[
                &Hex::<2>((*byte).into()),
                &"H at byte ",
                offset,
                &" starts no code that this writer takes: either it is Chinese, which needs \
                  `lcd.text()` and not `ascii()` or `half_width()`, or it is in another encoding",
            ],
        };
        message(f, parts)
    }
}

impl core::error::Error for TextError {}
