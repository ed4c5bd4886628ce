//! A model of the controller behind embedded-hal pins and a virtual clock.
//!
#![doc = include_str!("../../docs/simulator.md")]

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
