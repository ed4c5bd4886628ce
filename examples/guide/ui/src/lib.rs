#![no_std]

pub mod chinese;
pub mod log;
pub mod logo;
pub mod menu;
pub mod meter;
pub mod reading;
pub mod segments;
pub mod status;
pub mod table;
