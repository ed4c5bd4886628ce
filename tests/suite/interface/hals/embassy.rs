//! embassy-stm32 0.6, embassy-nrf 0.11 and embassy-rp 0.10. The simulator's ticked delay counts as
//! embassy-time's does, and `tests/embassy.rs` runs the real one.

use std::sync::Mutex;

use st7920_display::{
    interface::{Serial, SleepOn, Stopwatch},
    sim::{Delay, Spi},
};

use super::{Lcd, awaited, check_recipe, counter, stm32::SPI_CLOCKS};

fn ticks<const TICK_HZ: u32>() -> u32 {
    counter(TICK_HZ)
}

#[test]
fn a_stopwatch_that_sleeps_on_stm32_and_nrf() {
    type Pacer = Stopwatch<fn() -> u32, fn(u32), SleepOn<Delay>>;
    static LCD: Mutex<Option<Lcd<Spi, Pacer>>> = Mutex::new(None);
    let coarse = (ticks::<32_768> as fn() -> u32, 32_768, 1.75);
    for (ticks, tick_hz, slowest) in [coarse, (ticks::<1_000_000>, 1_000_000, 1.3)] {
        for hz in SPI_CLOCKS {
            check_recipe(&LCD, awaited, slowest, |sim| {
                let stopwatch =
                    Stopwatch::new(ticks, tick_hz).with_sleep(sim.delay().with_tick(tick_hz));
                Serial::new(sim.spi(hz), sim.cs(), stopwatch)
            });
        }
    }
}

#[test]
fn the_delay_alone_on_stm32_and_nrf() {
    static LCD: Mutex<Option<Lcd<Spi, Delay>>> = Mutex::new(None);
    for hz in SPI_CLOCKS {
        for (tick_hz, slowest) in [(32_768, 1.75), (1_000_000, 1.4)] {
            check_recipe(&LCD, awaited, slowest, |sim| {
                Serial::new(sim.spi(hz), sim.cs(), sim.delay().with_tick(tick_hz))
            });
        }
    }
}

#[test]
fn the_delay_with_slow_spi_on_an_rp2040() {
    static LCD: Mutex<Option<Lcd<Spi, Delay>>> = Mutex::new(None);
    // The HAL rounds its divider up to an even number, and here to two factors of it.
    let real_hz = 125_000_000 / (4 * 143);
    check_recipe(&LCD, awaited, 1.08, |sim| {
        let delay = sim.delay().with_tick(1_000_000);
        Serial::new(sim.spi(real_hz).buffered(), sim.cs(), delay).with_clock_hz(220_000)
    });
}
