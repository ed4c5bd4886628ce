//! avr-hal on an ATmega328P at 16 MHz.

use std::sync::Mutex;

use embedded_hal::delay::DelayNs;
use st7920_display::{
    interface::Serial,
    sim::{self, Spi},
};

use super::{Lcd, Load, blocking, check_recipe, run};

const CPU_HZ: u32 = 16_000_000;

/// It counts cycles, with its own call among them, and rounds up to a microsecond.
struct Delay(sim::Delay);

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.0.delay_us(ns.div_ceil(1_000).max(1));
    }
}

#[test]
fn its_delay_with_spi_at_a_sixteenth_of_the_clock() {
    static LCD: Mutex<Option<Lcd<Spi, Delay>>> = Mutex::new(None);
    check_recipe(&LCD, blocking, 1.05, |sim| {
        Serial::new(sim.spi(CPU_HZ / 16), sim.cs(), Delay(sim.delay())).with_clock_hz(1_000_000)
    });
}

#[test]
fn its_default_spi_clock_is_too_fast() {
    let outcome = run(Load::Calls, |sim| {
        Serial::new(sim.spi(CPU_HZ / 4), sim.cs(), Delay(sim.delay()))
    });
    assert!(outcome.violations > 0, "{outcome:?}");
}
