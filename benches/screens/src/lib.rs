//! The screens of the programs that are measured on the Cortex-M0 and the Uno. The tests draw them
//! on the desktop too, and compare.
//!
//! Each function is generic or `#[inline]`, so that it is compiled with the program that calls it.
//! One that was compiled here would change the size of the others' programs.

#![no_std]
// With this and its edition, the crate shows that the driver's macros suit a strict or older crate.
#![forbid(unsafe_code)]

pub mod contents;
pub mod dashboard;
pub mod kiln;
pub mod labels;
pub mod numbers;
pub mod pictures;
pub mod scene;
