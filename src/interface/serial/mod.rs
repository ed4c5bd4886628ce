//! The serial interface: on an SPI bus, on a shared one, or on any pins.

pub(super) mod bit_bang;
mod chip_select;
pub(super) mod device;
mod framing;
pub(super) mod spi;
