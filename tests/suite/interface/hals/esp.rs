//! esp-hal 1.2 and esp-idf-hal 0.47.

use std::{sync::Mutex, time::Duration};

use embedded_hal::delay::DelayNs;
use st7920_display::{
    interface::{Serial, Stopwatch},
    sim::{self, Simulator, Spi},
};

use super::{Lcd, Load, blocking, check_recipe, counter, run};

fn microseconds() -> u32 {
    counter(1_000_000)
}

#[test]
fn a_stopwatch_on_esp_hal() {
    type Pacer = Stopwatch<fn() -> u32>;
    static LCD: Mutex<Option<Lcd<Spi, Pacer>>> = Mutex::new(None);
    check_recipe(&LCD, blocking, 1.08, |sim| {
        let stopwatch = Stopwatch::new(microseconds as fn() -> u32, 1_000_000);
        Serial::new(sim.spi(1_000_000).buffered(), sim.cs(), stopwatch).with_clock_hz(1_000_000)
    });
}

/// Spins for whole microseconds.
struct Ets(sim::Delay);

impl DelayNs for Ets {
    fn delay_ns(&mut self, ns: u32) {
        self.0.delay_us(ns.div_ceil(1_000));
    }
}

/// Sleeps until a tick of the scheduler, which has 100 a second by default.
fn free_rtos(sim: &Simulator) -> sim::Delay {
    sim.delay().with_tick(100)
}

/// Is `Ets` for less than a millisecond, and `FreeRtos` from there on.
struct Delay(Simulator);

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        match ns.div_ceil(1_000) {
            us @ ..1_000 => Ets(self.0.delay()).delay_us(us),
            us => free_rtos(&self.0).delay_us(us),
        }
    }
}

#[test]
fn ets_on_esp_idf_hal() {
    static LCD: Mutex<Option<Lcd<Spi, Ets>>> = Mutex::new(None);
    check_recipe(&LCD, blocking, 1.3, |sim| {
        Serial::new(sim.spi(1_000_000), sim.cs(), Ets(sim.delay()))
    });
}

#[test]
fn the_delays_that_sleep_make_start_up_slow() {
    fn start_up<D: DelayNs>(delay: fn(&Simulator) -> D) -> Duration {
        run(Load::Calls, |sim| {
            Serial::new(sim.spi(1_000_000), sim.cs(), delay(sim))
        })
        .start_up
    }
    assert!(start_up(|sim| Ets(sim.delay())) < Duration::from_millis(200));
    assert!(start_up(|sim| Delay(sim.clone())) > Duration::from_millis(500));
    assert!(start_up(free_rtos) > Duration::from_secs(20));
}
