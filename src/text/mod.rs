//! The text layer: characters from the controller's ROMs, and four custom glyphs.
//!
//! Start at [`St7920::text`](crate::St7920::text).
//!
#![doc = include_str!("../../docs/text.md")]

mod accents;
mod cells;
mod charset;
mod cluster;
mod codes;
mod console;
mod content;
mod decode;
mod encoded;
mod error;
mod escape;
mod font;
mod glyph;
mod half_width;
mod layout;
mod pairs;
mod region;
mod row;
mod symbol;
mod table;
mod tables;
mod utf8;
mod writer;

pub(crate) use cells::{Cells, locate};
pub use charset::{Big5, Charset, Gb2312, HalfWidth};
pub use console::Console;
pub use content::{Content, Joined};
pub use encoded::Encoded;
pub use error::TextError;
pub(crate) use font::LettersOf;
#[cfg(feature = "unifont")]
pub use font::Unifont;
pub use font::{Font, MaybeFont, NoFont};
pub use glyph::{Glyph, GlyphSlot};
pub use layout::Align;
pub(crate) use symbol::BLANK;
pub use writer::Text;

/// What [`encode!`](crate::encode) expands to. Not part of the API.
#[doc(hidden)]
pub mod __private {
    pub use super::encoded::{encode, encoded, encoded_len};
}
