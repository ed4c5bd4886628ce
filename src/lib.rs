// The examples in these docs run on the simulator, so without it there are none to test. This must
// stand first, or the example below would be left in.
#![cfg_attr(doctest, cfg(feature = "sim"))]
//! A `no_std` driver for LCDs with the ST7920 controller, such as the common 128×64 "12864" module.
//!
//! You write text in the controller's own font, which has ASCII and Chinese, and draw graphics with
//! [embedded-graphics](https://docs.rs/embedded-graphics). The driver sends only what has changed,
//! and keeps to the datasheet's timing.
//!
//! ```
//! use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
//! use st7920_display::{St7920, interface::Serial, sim::Simulator};
//!
//! // On a board, the SPI bus, the chip-select pin and the delay come from your HAL.
//! let sim = Simulator::new();
//! let (spi, cs, delay) = (sim.spi(1_000_000), sim.cs(), sim.delay());
//!
//! let mut lcd = St7920::shadowed(Serial::new(spi, cs, delay));
//! lcd.init().unwrap();
//!
//! lcd.text().ascii().write("Hello, world");
//! let pen = PrimitiveStyle::with_stroke(BinaryColor::On, 2);
//! let ring = Circle::new(Point::new(48, 24), 32).into_styled(pen);
//! lcd.show(&ring).unwrap();
//!
//! assert_eq!(sim.text()[0], "Hello, world");
//! assert!(sim.pixel(Point::new(64, 24)).is_on());
//! ```
//!
//! `ascii()` writes plain English in the panel's own font, and `show` sends that text and the ring. For
//! a reading, use a [`Number`](text::Number), and add its unit with `followed_by`. `write_pair` puts
//! a label at the left of a row and the reading at the right:
//!
//! ```
//! # use st7920_display::{St7920, interface::Serial, sim::Simulator};
//! # let sim = Simulator::new();
//! # let mut lcd = St7920::shadowed(Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay()));
//! use st7920_display::text::{Content, Number};
//!
//! let volts = Number::from(1250).decimals(2).followed_by(" V");
//! lcd.text().ascii().write_pair(0, "Output", volts);
//! lcd.flush().unwrap();
//! assert_eq!(sim.text()[0], "Output   12.50 V");
//! ```
//!
//! These examples need the `embedded-graphics` crate, and feature `sim` for the simulated panel.
//!
//! # Where to go next
//!
//! - [`St7920`] is the driver. Its page opens with the calls that most programs need.
//! - [`interface`] has a bus for each way to wire the panel.
//! - [`text`] lays out rows of text, and explains Chinese and other languages.
//! - [`SmallText`] and [`Bitmap`] draw small letters, big digits and logos.
//! - [`menu`] makes a settings menu for a knob.
//! - [`memory`] helps you choose how much RAM the driver takes.
//! - The guide, `docs/guide.md` in the source, builds a status screen, a menu and a meter.
//!
//! # Features
//!
//! No feature is on by default.
//!
//! | Feature | What it adds |
//! |---|---|
//! | `async` | `init_async`, `show_async` and the other calls for embedded-hal-async |
//! | `bmp` | `bmp::MonoBmp`, which draws BMP files |
//! | `defmt` | `defmt::Format` for errors and plain data types |
//! | `mono-font`, `u8g2-fonts`, `unifont` | Fonts from embedded-graphics, u8g2 or Unifont, each as a [`text::Font`] |
//! | `ufmt` | `uwrite!` for text |
//! | `sim` | `sim::Simulator`, a simulated panel for previews and tests, which needs `std` |
//! | `snapshot` | The simulator, and `assert_glass!` for snapshot tests |
//! | `window` | `sim::Window`, a live view of the simulator, which needs SDL2 |

#![no_std]
#![warn(missing_docs)]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![cfg_attr(
    target_arch = "avr",
    feature(asm_experimental_arch, formatting_options)
)]

#[cfg(any(test, feature = "sim"))]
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
mod flash;
mod flush;
mod format;
mod graphics;
mod instruction;
pub mod interface;
pub mod memory;
pub mod menu;
mod panel;
mod ram;
mod screen;
#[cfg(feature = "sim")]
pub mod sim;
mod small_text;
pub mod text;

pub use check::check_panel;
pub use driver::{Progress, St7920};
#[doc(hidden)]
pub use graphics::Band;
pub use graphics::{Bitmap, Framebuffer, Mirrored, Rotation, TestPattern, VerticalBytes, Xbm};
pub use instruction::{Direction, Instruction};
pub use panel::Panel;
pub use ram::Ram;
pub use screen::CursorStyle;
pub use small_text::SmallText;

/// What the macros expand to. Not part of the API.
#[doc(hidden)]
pub mod __private {
    pub use super::{flash::*, graphics::bitmap};
}

/// Runs the examples in the READMEs and in `docs/`. Those pages stay out of the rustdoc, where
/// their relative links would be dead.
#[cfg(all(doctest, feature = "mono-font"))]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../README.zh.md")]
#[doc = include_str!("../docs/simulator.md")]
#[doc = include_str!("../docs/text.md")]
#[doc = include_str!("../docs/wiring.md")]
struct Readmes;
