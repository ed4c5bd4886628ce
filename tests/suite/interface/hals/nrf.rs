//! nrf-hal 0.19.

use std::sync::Mutex;

use st7920_display::{interface::Serial, sim::Spi};

use super::{Lcd, blocking, check_recipe};
use crate::interface::stand_ins::NrfTimer;

#[test]
fn its_timer_with_a_tenth_added_to_the_clock() {
    static LCD: Mutex<Option<Lcd<Spi, NrfTimer>>> = Mutex::new(None);
    check_recipe(&LCD, blocking, 1.08, |sim| {
        let timer = NrfTimer(sim.delay().with_tick(1_000_000));
        Serial::new(sim.spi(1_000_000), sim.cs(), timer).with_clock_hz(1_100_000)
    });
}
