//! A HAL that writes down what it is asked to do, a line for each call: `W` and the bytes of an
//! SPI write, `C` and chip select's level, or `D` and a delay's nanoseconds, all in hex.

use core::convert::Infallible;

use embedded_hal::{
    delay::DelayNs,
    digital::{self, OutputPin},
    spi::{self, SpiBus},
};

/// Holds the function that prints one character.
#[derive(Clone, Copy)]
pub struct WireLog(pub fn(u8));

impl WireLog {
    fn line(self, kind: u8, bytes: &[u8]) -> Result<(), Infallible> {
        self.0(kind);
        for nibble in bytes.iter().flat_map(|byte| [byte >> 4, byte & 15]) {
            self.0(b"0123456789abcdef"[usize::from(nibble)]);
        }
        self.0(b'\n');
        Ok(())
    }
}

impl spi::ErrorType for WireLog {
    type Error = Infallible;
}

impl SpiBus for WireLog {
    fn write(&mut self, words: &[u8]) -> Result<(), Infallible> {
        self.line(b'W', words)
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn read(&mut self, words: &mut [u8]) -> Result<(), Infallible> {
        self.write(words)
    }

    fn transfer(&mut self, _: &mut [u8], words: &[u8]) -> Result<(), Infallible> {
        self.write(words)
    }

    fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Infallible> {
        self.write(words)
    }
}

impl digital::ErrorType for WireLog {
    type Error = Infallible;
}

impl OutputPin for WireLog {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.line(b'C', &[0])
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.line(b'C', &[1])
    }
}

impl DelayNs for WireLog {
    fn delay_ns(&mut self, ns: u32) {
        let Ok(()) = self.line(b'D', &ns.to_be_bytes());
    }
}
