//! Stand-ins for HALs that do not keep embedded-hal's contract, as their sources have it.

use embedded_hal::{
    delay::DelayNs,
    spi::{ErrorType, SpiBus},
};
use embedded_hal_async::{delay::DelayNs as AsyncDelayNs, spi::SpiBus as AsyncSpiBus};
use st7920_display::{
    St7920,
    interface::{
        AsyncInterface, AsyncPacer, Interface, Pacer, Register, Serial, Stopwatch, Timing,
    },
    sim::{Delay, InjectedError, Simulator, Spi},
};

use crate::support::{
    any_bus::Wiring,
    rig::{draw_mixed, mixed_glass},
};

/// nrf-hal 0.19's `Timer`. It counts whole microseconds, and for none waits until it wraps.
struct NrfTimer(Delay);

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

#[test]
fn no_bus_asks_a_delay_for_less_than_a_microsecond() {
    for wiring in Wiring::ALL {
        for timing in [Timing::DATASHEET, Timing::SLOW] {
            let sim = Simulator::new();
            let mut lcd = St7920::new(wiring.connect_with(&sim, timing, || NrfTimer(sim.delay())));
            draw_mixed(&mut lcd);
            lcd.init().unwrap();
            if Wiring::ASYNC.contains(&wiring) {
                pollster::block_on(lcd.init_async()).unwrap();
            }
            let seen = (sim.violations(), sim.glass());
            assert_eq!(seen, (vec![], mixed_glass()), "{wiring:?}");
        }
    }
}

/// For some instruction time, the transfer leaves 0, 1 or 2 µs to wait.
#[test]
fn a_wait_with_nothing_left_of_it_is_not_asked_for() {
    for wiring in Wiring::ALL {
        let sim = Simulator::new();
        St7920::new(wiring.connect(&sim, Timing::DATASHEET))
            .init()
            .unwrap();
        sim.reset_stats();
        for us in 0..100 {
            let mut timing = Timing::DATASHEET;
            timing.instruction_us = us;
            let mut bus = wiring.connect_with(&sim, timing, || NrfTimer(sim.delay()));
            Interface::wait_us(&mut bus, 0);
            Interface::write(&mut bus, Register::Data, b"ab").unwrap();
            Interface::finish(&mut bus).unwrap();
            pollster::block_on(async {
                AsyncInterface::wait_us(&mut bus, 0).await;
                AsyncInterface::write(&mut bus, Register::Data, b"ab").await?;
                AsyncInterface::finish(&mut bus).await
            })
            .unwrap();
        }
        assert!(sim.stats().delays > 0, "{wiring:?}");
    }
}

/// stm32f1xx-hal 0.11's delay on a timer at 1 MHz, for which one tick is no wait.
struct TimDelay(Delay);

impl DelayNs for TimDelay {
    fn delay_ns(&mut self, ns: u32) {
        DelayNs::delay_us(self, ns);
    }

    fn delay_us(&mut self, us: u32) {
        DelayNs::delay_us(&mut self.0, if us > 1 { us } else { 0 });
    }
}

#[test]
fn no_bus_relies_on_a_wait_of_one_microsecond() {
    for wiring in Wiring::ALL {
        let sim = Simulator::new();
        let delay = || TimDelay(sim.delay());
        let mut lcd = St7920::new(wiring.connect_with(&sim, Timing::DATASHEET, delay));
        draw_mixed(&mut lcd);
        lcd.init().unwrap();
        let seen = (sim.violations(), sim.glass());
        assert_eq!(seen, (vec![], mixed_glass()), "{wiring:?}");
    }
}

/// stm32f4xx-hal 0.23's one-wire SPI. `write` returns once its last octet is in the data register,
/// behind the one in the shift register, and `flush` does nothing.
struct OneWireSpi {
    sim: Simulator,
    spi: Spi,
    octet_ns: u128,
    /// When all that was written will have left.
    idle_at_ns: u128,
}

impl OneWireSpi {
    fn new(sim: &Simulator, hz: u32) -> Self {
        Self {
            sim: sim.clone(),
            spi: sim.spi(hz).buffered(),
            octet_ns: 8_000_000_000 / u128::from(hz),
            idle_at_ns: 0,
        }
    }

    fn send(&mut self, octets: &[u8]) -> Result<(), InjectedError> {
        for &octet in octets {
            let now = self.sim.stats().elapsed.as_nanos();
            let until_free = self.idle_at_ns.saturating_sub(now + self.octet_ns);
            DelayNs::delay_ns(&mut self.sim.delay(), until_free as u32);
            SpiBus::write(&mut self.spi, &[octet])?;
            self.idle_at_ns = self.idle_at_ns.max(now) + self.octet_ns;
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

/// The text ends in a wide character, whose second byte is the last of its flush.
#[track_caller]
fn show_on_one_wire<D>(hz: u32, told: u32, timing: Timing, pacer: impl Fn(&Simulator) -> D)
where
    D: Pacer + AsyncPacer,
{
    for is_async in [false, true] {
        let sim = Simulator::new();
        let bus = Serial::new(OneWireSpi::new(&sim, hz), sim.cs(), pacer(&sim));
        let mut lcd = St7920::new(bus.with_clock_hz(told).with_timing(timing));
        lcd.init().unwrap();
        lcd.text().write(format_args!("21℃"));
        if is_async {
            pollster::block_on(lcd.flush_async()).unwrap();
        } else {
            lcd.flush().unwrap();
        }
        let case = format!("{hz} Hz, told {told}, async: {is_async}");
        assert_eq!(sim.violations(), [], "{case}");
        assert_eq!(sim.text()[0], "21℃", "{case}");
    }
}

#[test]
fn the_last_byte_is_out_before_chip_select_falls() {
    let stopwatch = |sim: &Simulator| Stopwatch::new(sim.counter(1_000_000), 1_000_000);
    let usual = Timing::DATASHEET;
    for hz in [62_500, 125_000, 250_000, 1_000_000, 2_000_000] {
        show_on_one_wire(hz, 0, usual, Simulator::delay);
        for told in [0, hz, 2_500_000] {
            show_on_one_wire(hz, told, usual, stopwatch);
        }
    }
    // These clocks pace themselves.
    for (hz, told) in [(31_250, 31_250), (62_500, 220_000), (200_000, 200_000)] {
        show_on_one_wire(hz, told, usual, Simulator::delay);
    }
    // A delay that is told the clock counts on the transfer, so it needs that much to spare.
    show_on_one_wire(1_600_000, 1_600_000, Timing::SLOW, Simulator::delay);
}
