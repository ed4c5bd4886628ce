//! rp2040-hal 0.12. Its `Timer` counts microseconds from the last tick, as the simulator's ticked
//! delay does.

use std::sync::Mutex;

use st7920_display::{
    interface::Serial,
    sim::{Delay, Pin, Simulator, Spi},
};

use super::{Lcd, Load, blocking, check_recipe, run};

/// From 125 MHz, and for any clock above 122 kHz, the HAL divides by 2 and then by at most 256.
fn bus(sim: &Simulator, asked_hz: u32) -> Serial<Spi, Pin, Delay> {
    let real_hz = 62_500_000 / 62_500_000_u32.div_ceil(asked_hz).min(256);
    Serial::new(
        sim.spi(real_hz).buffered(),
        sim.cs(),
        sim.delay().with_tick(1_000_000),
    )
}

#[test]
fn its_timer_with_a_tenth_added_to_the_clock() {
    static LCD: Mutex<Option<Lcd<Spi, Delay>>> = Mutex::new(None);
    check_recipe(&LCD, blocking, 1.08, |sim| {
        bus(sim, 1_000_000).with_clock_hz(1_100_000)
    });
}

#[test]
fn the_slow_clock_that_suits_embassy_rp_loses_bytes() {
    let outcome = run(Load::Calls, |sim| bus(sim, 220_000).with_clock_hz(220_000));
    assert!(outcome.is_garbled(), "{outcome:?}");
}
