//! The ATmega328P's registers, as far as they are used here.

/// An I/O register, by its address in data memory.
pub struct Register(*mut u8);

pub const DDRB: Register = Register(0x24 as _);
pub const PORTB: Register = Register(0x25 as _);
pub const PIND: Register = Register(0x29 as _);
pub const DDRD: Register = Register(0x2A as _);
pub const PORTD: Register = Register(0x2B as _);
pub const TCCR0A: Register = Register(0x44 as _);
pub const TCCR0B: Register = Register(0x45 as _);
pub const OCR0A: Register = Register(0x47 as _);
pub const SPCR: Register = Register(0x4C as _);
pub const SPSR: Register = Register(0x4D as _);
pub const SPDR: Register = Register(0x4E as _);
pub const TIMSK0: Register = Register(0x6E as _);
pub const ADCH: Register = Register(0x79 as _);
pub const ADCSRA: Register = Register(0x7A as _);
pub const ADMUX: Register = Register(0x7C as _);

impl Register {
    pub fn read(&self) -> u8 {
        // SAFETY: every `Register` is one of the chip's, and none of them affects memory.
        unsafe { self.0.read_volatile() }
    }

    pub fn write(&self, value: u8) {
        // SAFETY: as for `read`.
        unsafe { self.0.write_volatile(value) }
    }

    /// This reads and then writes, so leave each port either to `main` or to an interrupt.
    pub fn set_bit(&self, bit: u8, on: bool) {
        self.write(self.read() & !(1 << bit) | u8::from(on) << bit);
    }
}
