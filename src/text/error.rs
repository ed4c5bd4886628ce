//! Why text was refused.

use core::fmt;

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
    /// The bytes here are neither a half-width code nor a pair in the ROM's range.
    InvalidCode {
        /// The first of them.
        byte: u8,
        /// Where it is.
        offset: usize,
    },
}

impl fmt::Display for TextError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::UnknownCharacter { character, offset } => write!(
                f,
                "the display's ROM has no {character:?} (U+{:04X}, at byte {offset})",
                u32::from(character)
            ),
            Self::CutPair { offset } => {
                write!(f, "the text ends inside a two-byte code at byte {offset}")
            }
            Self::InvalidCode { byte, offset } => write!(
                f,
                "{byte:02X}H at byte {offset} starts no code of the display's ROM; \
                 is the text in another encoding?"
            ),
        }
    }
}

impl core::error::Error for TextError {}
