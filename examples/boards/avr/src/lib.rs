//! As much of a HAL as the display needs on an ATmega328P at 16 MHz: SPI, port B and a delay.

#![no_std]
#![feature(asm_experimental_arch)]

pub mod registers;

use core::{arch::asm, convert::Infallible};

use embedded_hal::{
    delay::DelayNs,
    digital::{self, OutputPin},
    spi::{self, SpiBus},
};
use registers::{DDRB, PORTB, SPCR, SPDR, SPSR};
use st7920_display::interface::Serial;

pub type Bus = Serial<Spi, Output<2>, Delay>;

/// The display's bus: chip select on D10, SID on D11 and SCLK on D13. Call it once.
pub fn bus() -> Bus {
    // D10 is also the SPI's SS pin, which must be an output before the SPI becomes a master.
    let cs = Output::low();
    Serial::new(Spi::master(), cs, Delay).with_clock_hz(Spi::CLOCK_HZ)
}

/// A pin of port B. Bits 0 to 5 are the Uno's D8 to D13.
pub struct Output<const BIT: u8>(());

impl<const BIT: u8> Output<BIT> {
    pub fn low() -> Self {
        PORTB.set_bit(BIT, false);
        DDRB.set_bit(BIT, true);
        Self(())
    }
}

impl<const BIT: u8> digital::ErrorType for Output<BIT> {
    type Error = Infallible;
}

impl<const BIT: u8> OutputPin for Output<BIT> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        PORTB.set_bit(BIT, false);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        PORTB.set_bit(BIT, true);
        Ok(())
    }
}

/// The SPI peripheral in mode 0, most significant bit first.
pub struct Spi(());

impl Spi {
    const CLOCK_HZ: u32 = 16_000_000 / 16;

    fn master() -> Self {
        const ENABLE: u8 = 1 << 6;
        const MASTER: u8 = 1 << 4;
        const DIVIDE_BY_16: u8 = 1;

        let (_mosi, _sck) = (Output::<3>::low(), Output::<5>::low());
        SPSR.write(0); // No double speed.
        SPCR.write(ENABLE | MASTER | DIVIDE_BY_16);
        Self(())
    }

    /// Returns once the last bit is out.
    fn send(&mut self, octet: u8) {
        const DONE: u8 = 1 << 7;

        SPDR.write(octet);
        while SPSR.read() & DONE == 0 {}
    }

    fn exchange(&mut self, octet: u8) -> u8 {
        self.send(octet);
        SPDR.read()
    }
}

impl spi::ErrorType for Spi {
    type Error = Infallible;
}

impl SpiBus for Spi {
    fn write(&mut self, words: &[u8]) -> Result<(), Infallible> {
        for &word in words {
            self.send(word);
        }
        Ok(())
    }

    fn read(&mut self, words: &mut [u8]) -> Result<(), Infallible> {
        self.transfer(words, &[])
    }

    fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Infallible> {
        for i in 0..read.len().max(write.len()) {
            let received = self.exchange(write.get(i).copied().unwrap_or(0));
            if let Some(word) = read.get_mut(i) {
                *word = received;
            }
        }
        Ok(())
    }

    fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Infallible> {
        for word in words {
            *word = self.exchange(*word);
        }
        Ok(())
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

/// Waits by counting cycles, and is never short.
pub struct Delay;

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.delay_us(ns.div_ceil(1_000));
    }

    #[inline(always)]
    fn delay_us(&mut self, us: u32) {
        if us == 0 {
            return;
        }
        let [a, b, c, d] = us.to_le_bytes();
        // SAFETY: it only counts down its own registers.
        unsafe {
            // A turn is 16 cycles: ten idle, four to subtract and two to branch. The last branch
            // is a cycle shorter, which loading the count makes up.
            asm!(
                "2:",
                ".rept 10",
                "nop",
                ".endr",
                "subi {a}, 1",
                "sbci {b}, 0",
                "sbci {c}, 0",
                "sbci {d}, 0",
                "brne 2b",
                a = inout(reg_upper) a => _,
                b = inout(reg_upper) b => _,
                c = inout(reg_upper) c => _,
                d = inout(reg_upper) d => _,
                options(nomem, nostack),
            );
        }
    }
}

#[panic_handler]
fn halt(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}
