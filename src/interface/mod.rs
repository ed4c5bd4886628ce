//! The ways to wire the panel, and the traits for adding another.
//!
#![doc = include_str!("../../docs/wiring.md")]

mod bit_bang;
mod borrowed;
mod checkable;
mod chip_select;
mod data_command;
mod error;
mod framing;
mod paced;
mod pacer;
mod parallel;
mod parallel_rw;
mod pins;
mod port;
mod serial;
mod serial_device;
#[cfg(feature = "async")]
mod sleep;
mod stopwatch;
mod ticks;
mod timing;
mod traits;

pub use bit_bang::BitBang;
pub use checkable::Checkable;
pub use error::BusError;
pub use paced::Paced;
#[cfg(feature = "async")]
pub use pacer::AsyncPacer;
pub use pacer::Pacer;
pub use parallel::Parallel;
pub use parallel_rw::ParallelRw;
pub use pins::{Inverted, NoPin, WriteStrobe};
pub use port::{Pins4, Pins8, Port, ReadPort};
pub use serial::Serial;
pub use serial_device::SerialDevice;
#[cfg(feature = "async")]
pub use sleep::SleepOn;
#[cfg(all(feature = "async", feature = "sim"))]
pub(crate) use sleep::yield_once;
pub use stopwatch::Stopwatch;
pub use timing::Timing;
#[cfg(feature = "async")]
pub use traits::AsyncInterface;
pub use traits::{Bus, Interface, ReadInterface, Register, Resync, Width};
