//! nrf-hal 0.19.

use std::sync::Mutex;

use embedded_hal::delay::DelayNs;
use st7920_display::{
    interface::Serial,
    sim::{self, Spi},
};

use super::{Lcd, blocking, check_recipe};

/// It rounds down to ticks of a microsecond, and a count of 0 ends only when the counter wraps.
struct Timer(sim::Delay);

impl DelayNs for Timer {
    fn delay_ns(&mut self, ns: u32) {
        self.0.delay_us(match ns / 1_000 {
            0 => u32::MAX,
            ticks => ticks,
        });
    }
}

#[test]
fn its_timer_with_a_tenth_added_to_the_clock() {
    static LCD: Mutex<Option<Lcd<Spi, Timer>>> = Mutex::new(None);
    check_recipe(&LCD, blocking, 1.08, |sim| {
        let timer = Timer(sim.delay().with_tick(1_000_000));
        Serial::new(sim.spi(1_000_000), sim.cs(), timer).with_clock_hz(1_100_000)
    });
}
