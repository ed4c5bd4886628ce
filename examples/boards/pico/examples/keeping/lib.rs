//! The guide's ways of keeping the driver, with the Pico's types.

#![no_std]

pub mod in_a_mutex;
pub mod in_a_static;
pub mod in_a_struct;
pub mod lcd;
