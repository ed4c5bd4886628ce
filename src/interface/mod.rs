//! The ways to wire the panel, and the traits for adding another.
//!
#![doc = include_str!("../../docs/wiring.md")]

mod adapters;
mod error;
mod pacing;
mod parallel;
mod pins;
mod serial;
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
#[cfg(feature = "async")]
pub use traits::AsyncInterface;
pub use traits::{Bus, Interface, ReadInterface, Register, Resync, Width};
