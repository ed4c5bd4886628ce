//! Parts of HALs that do not keep embedded-hal's contract, as their sources have it.

use std::time::Duration;

use embedded_hal::{
    delay::DelayNs,
    spi::{ErrorType, SpiBus},
};
use embedded_hal_async::{delay::DelayNs as AsyncDelayNs, spi::SpiBus as AsyncSpiBus};
use st7920_display::sim::{Delay, InjectedError, Simulator, Spi};

/// nrf-hal 0.19's `Timer`. It counts whole microseconds, and for none waits until it wraps.
pub struct NrfTimer(pub Delay);

impl DelayNs for NrfTimer {
    fn delay_ns(&mut self, ns: u32) {
        assert!(ns >= 1_000, "{ns} ns would take 71 minutes");
        DelayNs::delay_us(&mut self.0, ns / 1_000);
    }
}

impl AsyncDelayNs for NrfTimer {
    async fn delay_ns(&mut self, ns: u32) {
        DelayNs::delay_ns(self, ns);
    }
}

/// An STM32's TIM delay, whose `delay_ns` takes its argument for microseconds.
pub struct TimDelay {
    delay: Delay,
    tick_us: u32,
    /// What it waits when it is asked for one tick.
    single_tick: u32,
}

impl TimDelay {
    pub fn f1(sim: &Simulator, hz: u32) -> Self {
        Self {
            delay: sim.delay(),
            tick_us: 1_000_000 / hz,
            single_tick: 0,
        }
    }

    pub fn f4(sim: &Simulator, hz: u32) -> Self {
        Self {
            single_tick: 2,
            ..Self::f1(sim, hz)
        }
    }
}

impl DelayNs for TimDelay {
    fn delay_ns(&mut self, ns: u32) {
        self.delay_us(ns);
    }

    fn delay_us(&mut self, us: u32) {
        let ticks = match us.div_ceil(self.tick_us) {
            1 => self.single_tick,
            ticks => ticks,
        };
        DelayNs::delay_us(&mut self.delay, ticks * self.tick_us);
    }
}

/// stm32f4xx-hal 0.23's `spi_bidi`. A write ends once its last octet is in the data register, which may be
/// while the one before is still being shifted out, and `flush` does nothing.
pub struct OneWireSpi {
    sim: Simulator,
    spi: Spi,
    octet: Duration,
    idle_at: Duration,
}

impl OneWireSpi {
    pub fn new(sim: &Simulator, hz: u32) -> Self {
        Self {
            sim: sim.clone(),
            spi: sim.spi(hz).buffered(),
            octet: Duration::from_nanos(8_000_000_000_u64.div_ceil(hz.into())),
            idle_at: Duration::ZERO,
        }
    }

    fn send(&mut self, words: &[u8]) -> Result<(), InjectedError> {
        for &word in words {
            let until_free = self
                .idle_at
                .saturating_sub(self.sim.stats().elapsed + self.octet);
            if !until_free.is_zero() {
                DelayNs::delay_ns(&mut self.sim.delay(), until_free.as_nanos() as u32);
            }
            SpiBus::write(&mut self.spi, &[word])?;
            // The simulator's clock is finer than a `Duration`, so round up.
            let now = self.sim.stats().elapsed + Duration::from_nanos(1);
            self.idle_at = self.idle_at.max(now) + self.octet;
        }
        Ok(())
    }
}

impl ErrorType for OneWireSpi {
    type Error = InjectedError;
}

macro_rules! impl_spi_bus {
    ($bus:ident $(, $async:tt)?) => {
        impl $bus for OneWireSpi {
            $($async)? fn write(&mut self, octets: &[u8]) -> Result<(), InjectedError> {
                self.send(octets)
            }
            $($async)? fn flush(&mut self) -> Result<(), InjectedError> {
                Ok(())
            }
            $($async)? fn read(&mut self, _: &mut [u8]) -> Result<(), InjectedError> {
                unreachable!("the serial interface cannot read")
            }
            $($async)? fn transfer(&mut self, _: &mut [u8], _: &[u8]) -> Result<(), InjectedError> {
                unreachable!("the serial interface cannot read")
            }
            $($async)? fn transfer_in_place(&mut self, _: &mut [u8]) -> Result<(), InjectedError> {
                unreachable!("the serial interface cannot read")
            }
        }
    };
}

impl_spi_bus!(SpiBus);
impl_spi_bus!(AsyncSpiBus, async);
