//! The driver's calls, and what it does after faults.

mod asynchronous;
mod bands;
mod controls;
mod emulator;
mod faults;
mod healing;
pub mod model;
pub mod panels;
pub mod quirks;
mod raw;
mod read_back;
mod restarts;
mod show;
