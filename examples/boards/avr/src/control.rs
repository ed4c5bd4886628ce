//! The control loop. A timer runs it each millisecond, whatever the display is doing.

use core::{
    arch::asm,
    sync::atomic::{AtomicBool, AtomicU8, Ordering::Relaxed},
};

use uno::registers::{ADCH, ADCSRA, ADMUX, DDRD, OCR0A, PIND, PORTD, TCCR0A, TCCR0B, TIMSK0};

use crate::knob;

pub static DEGREES: AtomicU8 = AtomicU8::new(0);
pub static TARGET: AtomicU8 = AtomicU8::new(0);
pub static IS_ON: AtomicBool = AtomicBool::new(false);

/// The heater's bit of port D, which is D5.
const HEATER: u8 = 5;

pub fn start() {
    DDRD.write(1 << HEATER);
    PORTD.write(knob::PINS); // These get pull-ups.

    ADMUX.write(0b1110_0000); // A0 is measured against 1.1 V, with the top eight bits in ADCH.
    ADCSRA.write(0b1110_0111); // It is measured over and over.

    TCCR0A.write(0b10); // The timer starts again when it reaches OCR0A.
    TCCR0B.write(0b11); // It counts at 16 MHz / 64.
    OCR0A.write(249);
    TIMSK0.write(0b10);
    // SAFETY: the interrupt shares nothing with `main` but atomics.
    unsafe { asm!("sei") };
}

/// This is TIMER0_COMPA. It must not touch the driver, which `main` may be using.
#[unsafe(no_mangle)]
extern "avr-interrupt" fn __vector_14() {
    knob::sample(PIND.read());

    // An LM35 gives 10 mV for each degree.
    let degrees = ((u16::from(ADCH.read()) * 110 + 128) >> 8) as u8;
    DEGREES.store(degrees, Relaxed);
    // One degree of play keeps the heater from chattering.
    let is_heating = PORTD.read() & 1 << HEATER != 0;
    let limit = TARGET.load(Relaxed).saturating_add(is_heating.into());
    PORTD.set_bit(HEATER, IS_ON.load(Relaxed) && degrees < limit);
}
