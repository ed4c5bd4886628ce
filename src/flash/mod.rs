//! Constant bytes that stay in flash.
//!
//! An AVR cannot read its flash as it reads RAM, so its start-up code copies every ordinary constant
//! to RAM. On any other chip, an ordinary constant is all that is needed.

#[cfg(target_arch = "avr")]
mod avr;
#[cfg(not(target_arch = "avr"))]
mod plain;

#[cfg(target_arch = "avr")]
pub use avr::{Flash, InRam, InSection};
#[cfg(not(target_arch = "avr"))]
pub use plain::Flash;

/// The byte that follows every constant. No code of a ROM has it, so it ends a text.
pub(crate) const END: u8 = 0xFF;
