//! stm32f1xx-hal 0.11 and stm32f4xx-hal 0.23.

use std::{cell::Cell, sync::Mutex};

use embedded_hal::delay::DelayNs;
use st7920_display::{
    interface::{Serial, Stopwatch},
    sim::{Delay, Spi},
};

use super::{Lcd, Load, blocking, check_recipe, counter, new_board, run};
use crate::interface::stand_ins::{OneWireSpi, TimDelay};

/// What a request for 1 MHz comes to on a bus of 48, 64 and 95 MHz: the slowest, the exact and the
/// fastest outcome of dividing by a power of two.
pub const SPI_CLOCKS: [u32; 3] = [48_000_000 / 64, 1_000_000, 95_000_000 / 64];

/// `SYST.delay`, which counts at an eighth of the core's clock and rounds that down to whole MHz.
struct SysDelay {
    delay: Delay,
    core_mhz: u32,
}

impl DelayNs for SysDelay {
    fn delay_ns(&mut self, ns: u32) {
        let ticks = ns.div_ceil(1_000) * (self.core_mhz / 8);
        self.delay.delay_ns(ticks * 8_000 / self.core_mhz);
    }
}

/// TIM2 of an F1, at 1 MHz.
fn sixteen_bits() -> u32 {
    counter(1_000_000) & 0xFFFF
}

/// As in the Blue Pill example.
fn microseconds() -> u32 {
    thread_local!(static TOTAL: Cell<u32> = const { Cell::new(0) });
    let passed = sixteen_bits().wrapping_sub(TOTAL.get()) & 0xFFFF;
    TOTAL.set(TOTAL.get().wrapping_add(passed));
    TOTAL.get()
}

#[test]
fn a_stopwatch_on_a_widened_timer_on_an_f1() {
    type Pacer = Stopwatch<fn() -> u32>;
    static LCD: Mutex<Option<Lcd<Spi, Pacer>>> = Mutex::new(None);
    for hz in SPI_CLOCKS {
        check_recipe(&LCD, blocking, 1.08, |sim| {
            let stopwatch = Stopwatch::new(microseconds as fn() -> u32, 1_000_000);
            Serial::new(sim.spi(hz), sim.cs(), stopwatch).with_clock_hz(hz)
        });
    }
}

#[test]
fn a_timer_that_is_not_widened_loses_bytes() {
    let outcome = run(Load::Calls, |sim| {
        Serial::new(
            sim.spi(1_000_000),
            sim.cs(),
            Stopwatch::new(sixteen_bits, 1_000_000),
        )
    });
    assert!(outcome.lost_bytes > 0, "{outcome:?}");
}

#[test]
#[should_panic = "still waiting"]
fn a_stopwatch_never_returns_once_the_cycle_counter_stops() {
    let sim = new_board();
    let mut reads = 0;
    let cycles = || {
        reads += 1;
        assert!(reads < 1_000_000, "still waiting");
        // The probe detaches after 45 ms, in the middle of start-up.
        counter(64_000_000).min(45 * 64_000)
    };
    let bus = Serial::new(
        sim.spi(1_000_000),
        sim.cs(),
        Stopwatch::new(cycles, 64_000_000),
    );
    st7920_display::St7920::new(bus).init().unwrap();
}

#[test]
fn a_microsecond_timer_as_the_delay_on_an_f1_or_f4() {
    static LCD: Mutex<Option<Lcd<Spi, TimDelay>>> = Mutex::new(None);
    for hz in SPI_CLOCKS {
        for timer in [TimDelay::f1, TimDelay::f4] {
            check_recipe(&LCD, blocking, 1.4, |sim| {
                Serial::new(sim.spi(hz), sim.cs(), timer(sim, 1_000_000))
            });
        }
    }
}

#[test]
fn an_f1_timer_at_1_or_10_khz_loses_bytes() {
    for tick_hz in [1_000, 10_000] {
        let outcome = run(Load::Calls, |sim| {
            Serial::new(sim.spi(1_000_000), sim.cs(), TimDelay::f1(sim, tick_hz))
        });
        assert!(outcome.is_garbled(), "{outcome:?}");
    }
}

#[test]
fn the_clock_that_was_asked_for_is_no_figure_to_give() {
    let outcome = run(Load::Calls, |sim| {
        let spi = sim.spi(SPI_CLOCKS[2]);
        Serial::new(spi, sim.cs(), TimDelay::f1(sim, 1_000_000)).with_clock_hz(1_000_000)
    });
    assert!(outcome.is_garbled(), "{outcome:?}");
}

#[test]
fn systick_is_short_unless_the_core_runs_at_a_multiple_of_8_mhz() {
    for (core_mhz, is_right) in [(64, true), (84, false)] {
        let outcome = run(Load::Calls, |sim| {
            let delay = SysDelay {
                delay: sim.delay(),
                core_mhz,
            };
            Serial::new(sim.spi(1_000_000), sim.cs(), delay).with_clock_hz(1_000_000)
        });
        assert_eq!(outcome.is_glass_right, is_right, "{outcome:?}");
    }
}

#[test]
fn a_microsecond_timer_with_one_wire_spi_on_an_f4() {
    static LCD: Mutex<Option<Lcd<OneWireSpi, TimDelay>>> = Mutex::new(None);
    for hz in SPI_CLOCKS {
        check_recipe(&LCD, blocking, 1.4, |sim| {
            Serial::new(
                OneWireSpi::new(sim, hz),
                sim.cs(),
                TimDelay::f4(sim, 1_000_000),
            )
        });
    }
}

#[test]
fn one_wire_spi_loses_bytes_with_a_delay_and_its_clock() {
    let outcome = run(Load::Calls, |sim| {
        let (spi, delay) = (
            OneWireSpi::new(sim, 1_000_000),
            TimDelay::f4(sim, 1_000_000),
        );
        Serial::new(spi, sim.cs(), delay).with_clock_hz(1_000_000)
    });
    assert!(outcome.is_garbled(), "{outcome:?}");
}
