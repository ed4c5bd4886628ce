//! A model of the controller behind embedded-hal pins and a virtual clock.
//!
#![doc = include_str!("../../docs/simulator.md")]

mod board;
mod controller;
mod emulator;
mod fault;
mod font;
mod glass;
mod hal;
#[cfg(feature = "async")]
mod hal_async;
mod half_width_rom;
mod instructions;
mod key;
mod limits;
mod lines;
mod mcu;
mod parallel;
mod quirk;
mod render;
mod report;
mod serial;
mod simulator;
#[cfg(feature = "snapshot")]
#[doc(hidden)]
pub mod snapshot;
#[cfg(feature = "window")]
mod window;

pub use fault::{Effect, Fault, InjectedError};
pub use font::Rom;
pub use glass::Glass;
pub use hal::{Delay, Pin, Spi};
pub use key::Key;
pub use limits::Speed;
pub use quirk::Quirk;
pub use report::{Event, Registers, Stats, Violation, ViolationKind};
pub use simulator::Simulator;
#[cfg(feature = "window")]
pub use window::Window;
