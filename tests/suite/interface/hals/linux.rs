//! linux-embedded-hal 0.5 on a Raspberry Pi.

use std::sync::Mutex;

use embedded_hal::delay::DelayNs;
use st7920_display::{
    interface::Serial,
    sim::{self, Spi},
};

use super::{Lcd, Load, blocking, check_recipe, run};

/// It is `thread::sleep`, which Linux by default lets run over by 50 µs.
struct Delay(sim::Delay);

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.0.delay_us(ns.div_ceil(1_000) + 50);
    }
}

#[test]
fn its_delay_with_slow_spi() {
    static LCD: Mutex<Option<Lcd<Spi, Delay>>> = Mutex::new(None);
    // A Pi's SPI clock drops with that of its idle core.
    for (real_hz, slowest) in [(200_000, 1.2), (125_000, 1.9)] {
        check_recipe(&LCD, blocking, slowest, |sim| {
            Serial::new(sim.spi(real_hz), sim.cs(), Delay(sim.delay())).with_clock_hz(200_000)
        });
    }
}

#[test]
fn a_faster_clock_makes_a_slower_frame() {
    let outcome = run(Load::Calls, |sim| {
        Serial::new(sim.spi(1_000_000), sim.cs(), Delay(sim.delay())).with_clock_hz(1_000_000)
    });
    assert!(outcome.is_right() && outcome.frame > 1.6, "{outcome:?}");
}
