//! The buses that connect the driver to the panel.
//!
//! Wrap your HAL's parts in a bus, and give that to the driver. Most boards use SPI:
//!
//! ```
//! use st7920_display::{St7920, interface::Serial};
//! # let sim = st7920_display::sim::Simulator::new();
//! # let (spi, cs, delay) = (sim.spi(1_000_000), sim.cs(), sim.delay());
//!
//! // `spi` is an `SpiBus`, `cs` an `OutputPin` and `delay` a `DelayNs`.
//! let mut lcd = St7920::shadowed(Serial::new(spi, cs, delay));
//! lcd.init()?;
//! # assert_eq!(sim.violations(), []);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Set SPI to mode 0 or 3 at 1 MHz. Connect SCK to the module's E pin, MOSI to R/W, and chip
//! select, which is **active high**, to RS. Tie PSB low for a serial bus, or high for a parallel
//! one. Some modules fix PSB with a jumper, so check that first, or you may short the supply.
//!
//! # Choosing a bus
//!
//! | You have | Use |
//! |---|---|
//! | An SPI bus for the panel alone | [`Serial`] |
//! | An `SpiDevice` | [`SerialDevice`] |
//! | Two or three output pins | [`BitBang`] |
//! | Four or eight data pins, with R/W tied low | [`Parallel`] |
//! | The same with R/W wired, to read from the controller | [`ParallelRw`] |
//! | An 8-bit bus from a display-interface crate | [`Paced`] |
//! | Something else, such as an I2C expander | Your own [`Interface`] |
//!
//! `Serial`, `SerialDevice` and `Paced` also work with async HALs. Parallel is no faster than
//! serial, because the controller needs 72 µs for each byte either way.
//!
//! Another driver can use any of these but `Paced` as a display-interface bus. That driver must
//! wait 40 ms after power-on, and then call `resync(Resync::StartUp)` if the bus is 4-bit.
//!
//! # Waiting between bytes
//!
//! The controller loses a byte that comes too early, so each bus takes a delay to wait with. Pass a
//! [`Stopwatch`] in its place to wait only for the time that is left. If your module is slower than
//! the datasheet, pass [`Timing::SLOW`] to the bus's `with_timing`.
//!
//! Some HALs have a delay that waits too little. `docs/wiring.md` in the source says what to pass
//! for each HAL. It also covers all 20 pins, and a 5 V module on a 3.3 V board.

mod adapters;
mod error;
mod pacing;
mod parallel;
mod pins;
mod serial;
mod terms;
mod traits;

pub use adapters::checkable::Checkable;
pub use adapters::paced::Paced;
pub use error::BusError;
#[cfg(feature = "async")]
pub use pacing::pacer::AsyncPacer;
pub use pacing::pacer::Pacer;
#[cfg(feature = "async")]
pub use pacing::sleep::SleepOn;
#[cfg(all(feature = "async", feature = "sim"))]
pub(crate) use pacing::sleep::yield_once;
pub use pacing::stopwatch::Stopwatch;
pub use pacing::timing::Timing;
pub use parallel::port::{Pins4, Pins8, Port, ReadPort};
pub use parallel::read_write::ParallelRw;
pub use parallel::write_only::Parallel;
pub use pins::{Inverted, NoPin, WriteStrobe};
pub use serial::bit_bang::BitBang;
pub use serial::device::SerialDevice;
pub use serial::spi::Serial;
pub use terms::{Register, Resync, Width};
#[cfg(feature = "async")]
pub use traits::AsyncInterface;
pub use traits::{Bus, Interface, ReadInterface};
