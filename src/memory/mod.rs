//! The three sizes of driver, which differ in how much of the picture they keep in RAM.
//!
//! Make your driver with [`St7920::shadowed`](crate::St7920::shadowed) unless RAM is short. The
//! constructor picks one of these types as the second type parameter of [`St7920`](crate::St7920),
//! so you name it only when you write out the driver's type.
//!
//! | Constructor | Type | Keeps | How you draw |
//! |---|---|---|---|
//! | `shadowed` | [`Shadowed`] | A framebuffer and a copy, 2 KiB | Call `show`, or draw on the driver and `flush`. Only what differs is sent. |
//! | `new` | [`Buffered`] | A framebuffer, 1 KiB | Draw in the same ways. After `clear` or `clear_screen`, everything that was dark is sent again. |
//! | `text_only` | [`TextOnly`] | No picture | Call `show`. It sends each block of 16×16 dots that differs. |
//!
//! [`WithFont`] adds a font to any of the three. To write UI code that works with all of them, use
//! the bound [`Memory`] and draw with [`show`](crate::St7920::show):
//!
//! ```
//! use st7920_display::{St7920, TestPattern, memory::Memory};
//!
//! fn write_page<I, M: Memory>(lcd: &mut St7920<I, M>) {
//!     lcd.text().clear();
//!     lcd.text().ascii().write("Ready");
//! }
//! # let sim = st7920_display::sim::Simulator::new();
//! # let bus = st7920_display::interface::Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay());
//!
//! let mut lcd = St7920::text_only(bus);
//! write_page(&mut lcd);
//! lcd.show(&TestPattern).unwrap();
//! # assert_eq!(sim.text()[0], "Ready");
//! ```
//!
//! `show` gives the same picture on all three. `flush` alone does not, because `TextOnly` keeps no
//! copy of your graphics. On that driver, `flush` cannot restore them after a fault, and cannot
//! change the highlight or a font's characters next to them.
//!
//! Code that draws on the driver itself, as a `DrawTarget`, needs the bound [`Framed`].

mod sizes;
mod sums;
mod traits;
mod with_font;
mod word_set;

pub use sizes::{Buffered, Shadowed, TextOnly};
pub(crate) use sums::Sums;
pub(crate) use traits::Letters;
pub use traits::{Framed, Memory, Unframed};
pub use with_font::WithFont;
pub(crate) use word_set::{Exact, WordSet};
