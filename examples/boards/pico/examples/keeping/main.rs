//! The guide's ways of keeping the driver, with the Pico's types.

#![no_std]

#[path = "../../keeping/in_a_mutex.rs"]
pub mod in_a_mutex;
#[path = "../../keeping/in_a_static.rs"]
pub mod in_a_static;
#[path = "../../keeping/in_a_struct.rs"]
pub mod in_a_struct;
#[path = "../../keeping/lcd.rs"]
pub mod lcd;
