//! How much of the picture a driver keeps in RAM. This is the second type parameter of
//! [`St7920`](crate::St7920).
//!
//! | Memory | Made by | How you draw |
//! |---|---|---|
//! | [`Shadowed`] | `St7920::shadowed` | Call `show`, or draw on the driver and `flush`. Only what differs is sent. |
//! | [`Buffered`] | `St7920::new` | The same, but after `clear` or `clear_screen`, everything that was dark is sent again. |
//! | [`TextOnly`] | `St7920::text_only` | Call `show`. It sends the sixteenths of the screen that differ. |
//!
//! [`show`](crate::St7920::show) gives the same picture on all three. A bare `flush` does not,
//! because `TextOnly` keeps no copy of your graphics. On that driver, `flush` cannot restore them
//! after a fault, and cannot change the highlight or a font's characters next to them.
//!
//! [`WithFont`] adds a font to any of the three. To write UI code that works with each of them, use
//! the bound [`Memory`]:
//!
//! ```
//! use st7920_display::{St7920, TestPattern, interface::Interface, memory::Memory};
//!
//! fn page<I: Interface, M: Memory>(lcd: &mut St7920<I, M>) -> Result<(), I::Error> {
//!     lcd.text().clear();
//!     lcd.text().write("温度");
//!     lcd.show(&TestPattern)
//! }
//! # let sim = st7920_display::sim::Simulator::new();
//! # let bus = || st7920_display::interface::Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay());
//! # page(&mut St7920::text_only(bus())).unwrap();
//! # page(&mut St7920::shadowed(bus())).unwrap();
//! ```
//!
//! Code that draws on the driver itself, as a `DrawTarget`, needs the bound [`Framed`].

mod sizes;
mod sums;
mod traits;
mod with_font;
mod word_set;

pub use sizes::{Buffered, Shadowed, TextOnly};
pub(crate) use sums::{Sum, Sums};
pub(crate) use traits::Letters;
pub use traits::{Framed, Memory, Unframed};
pub use with_font::WithFont;
pub(crate) use word_set::{Exact, WordSet};
