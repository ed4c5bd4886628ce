//! The text layer: characters from the controller's ROMs, and four custom glyphs.
//!
//! Start at [`St7920::text`](crate::St7920::text).
//!
#![doc = include_str!("../../docs/text.md")]

mod cells;
mod console;
mod decoding;
mod error;
mod font;
mod glyph;
mod symbol;
mod tables;
mod writer;

pub(crate) use cells::{Cells, locate};
pub use console::terminal::Console;
pub use decoding::charset::{Big5, Charset, Gb2312, HalfWidth};
pub use decoding::encoded::Encoded;
pub use error::TextError;
pub(crate) use font::LettersOf;
#[cfg(feature = "unifont")]
pub use font::Unifont;
pub use font::{Font, MaybeFont, NoFont};
pub use glyph::{Glyph, GlyphSlot};
pub(crate) use symbol::BLANK;
pub use writer::content::{Content, Joined};
pub use writer::layout::Align;
pub use writer::text::Text;

/// What [`encode!`](crate::encode) expands to. Not part of the API.
#[doc(hidden)]
pub mod __private {
    pub use super::decoding::encoded::{encode, encoded, encoded_len};
}
