//! What surrounds the controller: the MCU's HAL, the wires, the clock and the faults.

pub(super) mod board;
pub(super) mod fault;
#[cfg(any(test, feature = "window"))]
pub(super) mod film;
#[cfg(feature = "window")]
pub(super) mod first_screen;
pub(super) mod hal;
#[cfg(feature = "async")]
mod hal_async;
pub(super) mod lines;
pub(super) mod mcu;
#[cfg(any(test, feature = "window"))]
pub(super) mod pace;
pub(super) mod shared;
