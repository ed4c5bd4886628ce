//! A bus of one's own: the 4-bit interface behind a PCF8574 I2C expander. It is `no_std`.

use embedded_hal::{delay::DelayNs, i2c::I2c};
use st7920_display::interface::{Bus, Checkable, Interface, Register, Width};

// The usual backpack has DB4 to DB7 on P4 to P7, and R/W, which stays low, on P1.
pub const RS: u8 = 1 << 0;
pub const E: u8 = 1 << 2;
const BACKLIGHT: u8 = 1 << 3;

pub struct Backpack<I, D> {
    pub i2c: I,
    pub address: u8,
    pub delay: D,
}

impl<I: I2c, D> Bus for Backpack<I, D> {
    type Error = I::Error;

    fn width(&self) -> Width {
        Width::FourBit
    }
}

impl<I: I2c, D: DelayNs> Interface for Backpack<I, D> {
    /// At the PCF8574's 100 kHz, each write of the port takes 90 µs, so no further wait is needed.
    fn write(&mut self, register: Register, bytes: &[u8]) -> Result<(), I::Error> {
        let idle = BACKLIGHT | if register == Register::Data { RS } else { 0 };
        for byte in bytes {
            let (high, low) = (idle | (byte & 0xF0), idle | (byte << 4));
            // RS must be stable before E rises, and the data until after it has fallen.
            let ports = [high, high | E, high, low | E, low];
            self.i2c.write(self.address, &ports)?;
        }
        Ok(())
    }

    fn wait_us(&mut self, us: u32) {
        self.delay.delay_us(us);
    }
}

/// So that `check_panel` can run on it.
impl<I: I2c, D: DelayNs> Checkable for Backpack<I, D> {}
