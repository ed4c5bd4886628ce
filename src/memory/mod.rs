//! How much graphics memory a driver has: the second type parameter of [`St7920`](crate::St7920).
//!
//! | Memory | Made by | Graphics |
//! |---|---|---|
//! | [`Shadowed`] | `St7920::shadowed` | Any way of drawing sends only what differs |
//! | [`Buffered`] | `St7920::new` | `redraw` sends only what differs; `clear` makes dark words dirty |
//! | [`TextOnly`] | `St7920::text_only` | `draw_banded` sends them at once |
//!
//! Text, settings, flushing and healing are the same on all three. [`WithFont`] adds a font to
//! any of them. To write UI code for several,
//! use the bound [`Memory`], or [`Framed`] if it draws on the driver:
//!
//! ```
//! use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
//! use st7920_display::{St7920, memory::{Framed, Memory}};
//!
//! fn title<I, M: Memory>(lcd: &mut St7920<I, M>) {
//!     lcd.text().write("温度");
//! }
//!
//! fn dot<I, M: Framed>(lcd: &mut St7920<I, M>) {
//!     let Ok(()) = Pixel(Point::new(100, 8), BinaryColor::On).draw(lcd);
//! }
//! # title(&mut St7920::text_only(()));
//! # dot(&mut St7920::shadowed(()));
//! ```

mod sizes;
mod traits;
mod with_font;
mod word_set;

pub use sizes::{Buffered, Shadowed, TextOnly};
pub(crate) use traits::Letters;
pub use traits::{Framed, Memory, Unframed};
pub use with_font::WithFont;
pub(crate) use word_set::{Exact, WordSet};
