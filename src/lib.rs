//! A `no_std` driver for ST7920 LCDs, such as the 128×64 "12864" with Chinese fonts in ROM.
//!
//! Draw with [embedded-graphics](https://docs.rs/embedded-graphics), write UTF-8 text, and
//! [`flush`](St7920::flush). Only what changed is sent, within the datasheet's timing.
//!
//! ```
//! use core::fmt::Write;
//! use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
//! use st7920_display::{St7920, interface::Serial, sim::Simulator};
//!
//! // On a board, these three come from your HAL.
//! let sim = Simulator::new();
//! sim.set_rom_glyphs(true);
//! let (spi, cs, delay) = (sim.spi(1_000_000), sim.cs(), sim.delay());
//!
//! let mut lcd = St7920::shadowed(Serial::new(spi, cs, delay));
//! lcd.init()?;
//!
//! Circle::new(Point::new(48, 24), 32)
//!     .into_styled(PrimitiveStyle::with_fill(BinaryColor::On))
//!     .draw(&mut lcd)?;
//! write!(lcd.text(), "温度{}℃", 25)?;
//! lcd.flush()?;
//!
//! assert_eq!(sim.text()[0], "温度25℃");
//! assert_eq!(sim.pixel(Point::new(64, 40)), BinaryColor::On);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Start at [`St7920`]. [`interface`] covers wiring, [`text`] characters, and [`memory`] the
//! three sizes of driver.
//!
//! | Feature | Adds |
//! |---|---|
//! | `async` | `init_async`, `flush_async` and the rest, over embedded-hal-async |
//! | `bmp` | `bmp::MonoBmp`, which draws BMP files |
//! | `defmt` | `defmt::Format` for errors and plain data types |
//! | `mono-font`, `u8g2-fonts`, `unifont` | Those fonts as a [`text::Font`] |
//! | `ufmt` | `ufmt::uWrite` for the text layer |
//! | `sim` | `sim::Simulator`, a model of the controller for desktops and tests (needs `std`) |
//! | `snapshot` | That, and `assert_glass!` for snapshot tests |
//! | `window` | `sim::Window`, a live view of the simulator (needs SDL2) |

#![no_std]
#![warn(missing_docs)]

#[cfg(feature = "sim")]
extern crate std;

/// The hidden start of an example: a simulator `sim`, and an initialised `lcd` on it.
macro_rules! doc_setup {
    () => {
        "# use core::fmt::Write;
# use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
# let sim = st7920_display::sim::Simulator::new();
# let bus = st7920_display::interface::Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay());
# let mut lcd = st7920_display::St7920::new(bus);
# lcd.init()?;"
    };
}

/// The hidden end of an example that uses `?`.
macro_rules! doc_end {
    () => {
        "# Ok::<(), Box<dyn std::error::Error>>(())"
    };
}

#[cfg(feature = "bmp")]
pub mod bmp;
mod check;
mod driver;
mod flush;
mod graphics;
mod instruction;
pub mod interface;
pub mod memory;
mod panel;
mod ram;
mod screen;
#[cfg(feature = "sim")]
pub mod sim;
pub mod text;

pub use check::check_panel;
pub use driver::{Progress, St7920};
pub use graphics::{Band, Framebuffer, Mirrored, Rotation, TestPattern, VerticalBytes, Xbm};
pub use instruction::{Direction, Instruction};
pub use panel::Panel;
pub use ram::Ram;
pub use screen::CursorStyle;

/// Compiles the examples in the READMEs. Those in `docs/` are part of the modules' pages.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../README.zh.md")]
struct Readmes;
