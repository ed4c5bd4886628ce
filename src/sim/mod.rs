//! A simulated panel, for previewing and testing your UI on a desktop. It needs feature `sim`.
//!
//! A [`Simulator`] gives you an SPI bus, pins and a delay, as a HAL does. Run your UI on those, and
//! then look at what the panel shows:
//!
//! ```
//! use st7920_display::{St7920, interface::Serial, sim::Simulator};
//!
//! let sim = Simulator::new();
//! sim.set_rom_glyphs(true); // Draw letters and digits as the datasheet does.
//! let mut lcd = St7920::shadowed(Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay()));
//! lcd.init()?;
//!
//! lcd.text().write("Hello");
//! lcd.flush()?;
//!
//! assert_eq!(sim.text(), ["Hello", "", "", ""]);
//! assert_eq!(sim.violations(), []); // Nothing broke the datasheet's rules.
//! println!("{}", sim.glass().to_terminal());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The simulator decodes the signals bit by bit, and shares no encoding or address code with the
//! driver, so it can test other drivers too. Its clock is virtual, so delays take no real time and,
//! without a window, every run is the same.
//!
//! | To | Use |
//! |---|---|
//! | Save a picture of the screen | [`Glass::save_png`] |
//! | Compare the screen with a stored snapshot | `assert_glass!`, with feature `snapshot` |
//! | Watch the screen and press keys | `Window`, with feature `window` |
//! | Count the bytes sent and the time they took | [`Simulator::stats`] |
//! | Test a bus error, noise or a loss of power | [`Simulator::inject`] |
//!
//! A habit that the datasheet forbids counts as a violation even if it works. Polling the busy flag
//! over serial is such a habit: the model reports `Framing`, and ignores the bits up to the next sync
//! byte. To use SPI mode 3 without a violation, raise the clock while chip select is low, or before the
//! data line first goes high.
//!
//! Chinese and other wide characters are drawn with GNU Unifont, so their strokes may differ from a
//! real panel's. Unifont is licensed under the SIL Open Font License 1.1, or the GPL 2 or later
//! with the font embedding exception.
//!
//! # What it assumes
//!
//! Where the datasheet is silent, the model does what widely used drivers rely on, and otherwise
//! assumes the worse case. Each [`Quirk`] describes an alternative to one assumption. Linux's driver
//! and others show nothing until `TakesReAndG` and `TakesEarlyBytes` are both on. If you test
//! another driver, these assumptions matter most:
//!
//! - A byte that comes too early is dropped. The Home command takes 72 µs, like most others.
//! - After power-on or a reset, the text is blank and the rest of the RAM is noise.
//! - The chip takes in clock pulses even while chip select is low.
//! - Unconnected data lines read as ones.
//! - RAM is written two bytes at a time. A lone byte of text shows, but a lone byte of graphics
//!   garbles its 16 dots. The next command abandons an unfinished pair or address.
//! - A command that changes the datasheet's RE and G bits at once changes only RE.
//! - The sleep command is reported and ignored.
//!
//! The model leaves out voltages and the slowness of the liquid crystal. The chip's icon RAM drives
//! no dots.

mod chip;
mod output;
mod parts;
mod simulator;

pub use chip::font::Rom;
pub use chip::limits::Speed;
pub use chip::quirk::Quirk;
pub use output::glass::Glass;
pub use output::key::Key;
pub use output::report::{Event, Registers, Stats, Violation, ViolationKind};
#[cfg(feature = "snapshot")]
#[doc(hidden)]
pub use output::snapshot;
#[cfg(feature = "window")]
pub use output::window::Window;
pub use parts::fault::{Effect, Fault, InjectedError};
pub use parts::hal::{Delay, Pin, Spi};
pub use simulator::Simulator;
