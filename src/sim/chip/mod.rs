//! The controller: how it takes bytes off the wire, what it does with them, and what it shows.

pub(super) mod controller;
mod emulator;
pub(super) mod font;
mod half_width_rom;
mod instructions;
pub(super) mod limits;
pub(super) mod parallel;
pub(super) mod quirk;
pub(super) mod render;
pub(super) mod serial;
mod target;
mod touchscreen;
#[cfg(any(test, feature = "window"))]
pub(super) mod traffic;
