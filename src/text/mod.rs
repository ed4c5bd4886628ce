//! Text in the controller's own font, with custom characters and fonts for other languages.
//!
//! Call [`lcd.text()`](crate::St7920::text) to get a [`Text`] writer, write to it, and flush:
//!
//! ```
//! use core::fmt::Write;
//! use st7920_display::text::{Align, Content, Number};
//! # let sim = st7920_display::sim::Simulator::new();
//! # let bus = st7920_display::interface::Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay());
//! # let mut lcd = st7920_display::St7920::shadowed(bus);
//!
//! let mut text = lcd.text();
//! text.write_row(0, Align::Center, "Status");
//! text.write_pair(1, "温度", Number::from(215).decimals(1).followed_by("℃"));
//! text.set_position(2, 0);
//! write!(text, "Fan {}%", 75)?;
//! lcd.flush()?;
//!
//! assert_eq!(sim.text(), ["     Status", "温度      21.5℃", "Fan 75%", ""]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Cells
//!
//! The controller draws each character from its ROM, in cells of 8×16 dots. A 128×64 panel has 4
//! rows of 16 cells, and both count from 0. A *half-width* character, such as an ASCII letter,
//! takes one cell. A *wide* one, such as a Chinese character, takes two. It must start at an even
//! column, so the driver puts a space before it where needed.
//!
//! Text wraps at the end of a row, and is dropped below the last row. It cannot be rotated. A flush
//! sends only the cells that differ, in pairs, so clearing and rewriting the same text sends
//! nothing.
//!
//! # Choosing how to write
//!
//! To turn UTF-8 into the ROM's Chinese codes, the usual writer links a large table into your
//! firmware. You can often do without it, and an AVR has no room for it.
//!
//! | To show | Use | Links a table |
//! |---|---|---|
//! | English and numbers | [`lcd.text().half_width()`](Text::half_width) | No |
//! | The same in less flash, if it is all ASCII | [`lcd.text().ascii()`](Text::ascii) | No |
//! | Chinese that is known at compile time | [`encode!`](crate::encode) | No |
//! | Any simplified Chinese in GB2312 | [`lcd.text()`](crate::St7920::text) | Yes |
//! | Traditional Chinese, on an ST7920-0A | [`lcd.text().big5()`](Text::big5) | Yes |
//!
//! A character that the ROM lacks shows as the nearest one that it has, such as `l` for `ł`, or
//! else as `?`. To show it properly, add a font with [`with_font`](crate::St7920::with_font). For a
//! symbol of your own, use a [`Glyph`], and for a scrolling log from a UART, use a [`Console`].
//!
//! Unicode can spell `é` as one character, or as `e` and a combining accent. Such spellings show
//! alike in Latin, Greek, Cyrillic, kana and Hangul. So do ideographs that Unicode has twice,
//! except for some beyond U+FFFF. Write an accent in the same call as its letter. A whole `write!`
//! is one call, but each piece of a `uwrite!` is a separate call. A `Console` joins accents across
//! calls.
//!
//! `docs/text.md` in the source says what each language and each kind of character looks like.

mod cells;
mod console;
mod decoding;
mod error;
mod font;
mod glyph;
mod number;
mod symbol;
mod tables;
mod writer;

pub(crate) use cells::{Cells, locate};
pub use console::terminal::Console;
pub use decoding::charset::{Ascii, Big5, Charset, Gb2312, HalfWidth};
pub use decoding::encoded::Encoded;
pub(crate) use decoding::half_width::ascii_for;
pub use error::TextError;
pub(crate) use font::LettersOf;
#[cfg(feature = "unifont")]
pub use font::Unifont;
pub use font::{Font, MaybeFont, NoFont};
pub use glyph::{Glyph, GlyphSlot};
pub use number::Number;
pub(crate) use symbol::{BLANK, Sink, Symbol, UNKNOWN};
pub use writer::content::{Content, Joined};
pub use writer::layout::Align;
pub use writer::text::Text;
pub(crate) use writer::{content::Source, layout::Ruler, row::Field};

/// What [`encode!`](crate::encode) expands to. Not part of the API.
#[doc(hidden)]
pub mod __private {
    pub use super::decoding::encoded::{encode, encoded, encoded_len};
}
