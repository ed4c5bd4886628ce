//! A `Stopwatch` credits a transfer with no more than the wire must take, nor than it has seen.

use std::{cell::Cell, time::Duration};

use embedded_hal::{
    delay::DelayNs,
    spi::{ErrorType, Operation, SpiDevice},
};
use embedded_hal_bus::spi::ExclusiveDevice;
use proptest::{prelude::*, sample::select};
use st7920_display::{
    St7920,
    interface::{BitBang, Interface, Inverted, Serial, SerialDevice, Stopwatch, Timing},
    sim::Simulator,
};

use super::frame;
use crate::support::{
    any_bus::Wiring,
    for_all,
    rig::{draw_mixed, mixed_glass},
};

fn stopwatch(sim: &Simulator) -> Stopwatch<impl FnMut() -> u32 + use<>> {
    Stopwatch::new(sim.counter(1_000_000), 1_000_000)
}

/// Starts up with slow calls, and then shows the mixed screen with calls that take no time.
#[track_caller]
fn boot_slowly(sim: &Simulator, bus: impl Interface<Error: std::fmt::Debug>, call_ns: u64) {
    let mut lcd = St7920::new(bus);
    sim.set_call_cost(Duration::from_nanos(call_ns));
    lcd.init().unwrap();
    sim.set_call_cost(Duration::ZERO);
    draw_mixed(&mut lcd);
    lcd.flush().unwrap();
    assert_eq!((sim.violations(), sim.glass()), (vec![], mixed_glass()));
}

#[test]
fn a_slow_boot_makes_no_later_byte_early_on_any_bus() {
    for wiring in Wiring::ALL {
        let sim = Simulator::new();
        let bus = wiring.connect_with(&sim, Timing::DATASHEET, || stopwatch(&sim));
        boot_slowly(&sim, bus, 20_000);
    }
}

#[test]
fn a_slow_boot_makes_no_later_byte_early_at_any_clock_or_tick() {
    let ticks = select(vec![32_768, 100_000, 1_000_000, 7_372_800]);
    let clock = (150_000..=2_500_000_u32, any::<bool>());
    for_all(
        40,
        (clock, ticks, 0..60_000_u64),
        |(clock, tick, call_ns)| {
            let (hz, is_told) = clock;
            let sim = Simulator::new();
            let mut delay = sim.delay();
            let pacer =
                Stopwatch::new(sim.counter(tick), tick).with_spin(move |ns| delay.delay_ns(ns));
            let bus = Serial::new(sim.spi(hz), sim.cs(), pacer);
            boot_slowly(&sim, bus.with_clock_hz(hz * u32::from(is_told)), call_ns);
        },
    );
}

/// A device whose bus another device holds for a while before each transaction.
struct Contended<'a, D> {
    device: D,
    sim: &'a Simulator,
    held_us: &'a Cell<u32>,
}

impl<D: ErrorType> ErrorType for Contended<'_, D> {
    type Error = D::Error;
}

impl<D: SpiDevice> SpiDevice for Contended<'_, D> {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), D::Error> {
        self.sim.delay().delay_us(self.held_us.get());
        self.device.transaction(operations)
    }
}

#[test]
fn a_shared_bus_that_is_busy_during_boot_loses_no_byte_later() {
    for told in [0, 1_000_000] {
        let (sim, held_us) = (&Simulator::new(), &Cell::new(100));
        let device = ExclusiveDevice::new_no_delay(sim.spi(1_000_000), Inverted(sim.cs())).unwrap();
        let device = Contended {
            device,
            sim,
            held_us,
        };
        let mut lcd = St7920::new(SerialDevice::new(device, stopwatch(sim)).with_clock_hz(told));
        lcd.init().unwrap();
        held_us.set(0);
        lcd.text().write(format_args!("hello"));
        lcd.flush().unwrap();
        assert_eq!((&*sim.text()[0], sim.violations()), ("hello", vec![]));
    }
}

#[test]
fn a_clock_figure_that_is_too_low_is_harmless() {
    for hz in [50_000, 222_223, 281_250, 1_125_000, 2_500_000] {
        for (told, tick) in [(1, 7_372_800), (200_000, 1_000_000), (200_000, 32_768)] {
            let pacer = |sim: &Simulator| Stopwatch::new(sim.counter(tick), tick);
            let sim = Simulator::new();
            let bus = Serial::new(sim.spi(hz).buffered(), sim.cs(), pacer(&sim));
            boot_slowly(&sim, bus.with_clock_hz(told), 0);

            let sim = Simulator::new();
            let device = ExclusiveDevice::new_no_delay(sim.spi(hz), Inverted(sim.cs())).unwrap();
            let bus = SerialDevice::new(device, pacer(&sim));
            boot_slowly(&sim, bus.with_clock_hz(told), 0);
        }
    }
}

/// A driver that has started up on an MCU whose calls take 0.5 µs.
fn started<I: Interface<Error: std::fmt::Debug>>(sim: &Simulator, bus: I) -> St7920<I> {
    sim.set_call_cost(Duration::from_nanos(500));
    let mut lcd = St7920::new(bus);
    lcd.init().unwrap();
    lcd
}

#[test]
fn a_frame_on_spi_is_near_the_floor() {
    for hz in [1_000_001, 1_125_000, 1_300_000, 2_000_000, 2_500_000] {
        // A device sends a sync byte with every byte, so an unknown clock costs it half as much again.
        for (told, most, most_on_a_device) in [(hz, 1.08, 1.08), (0, 1.2, 1.27)] {
            let sim = Simulator::new();
            let bus = Serial::new(sim.spi(hz), sim.cs(), stopwatch(&sim));
            let ratio = frame(&sim, &mut started(&sim, bus.with_clock_hz(told)));
            assert!(ratio <= most, "{hz} Hz, told {told}: {ratio}");

            let sim = Simulator::new();
            let device = ExclusiveDevice::new_no_delay(sim.spi(hz), Inverted(sim.cs())).unwrap();
            let bus = SerialDevice::new(device, stopwatch(&sim));
            let on_a_device = frame(&sim, &mut started(&sim, bus.with_clock_hz(told)));
            assert!(
                on_a_device <= most_on_a_device,
                "{hz} Hz, told {told}: {on_a_device}"
            );
        }
    }
}

#[test]
fn a_bit_banged_byte_goes_out_during_its_wait() {
    let sim = Simulator::new();
    let pacer = Stopwatch::new(sim.counter(64_000_000), 64_000_000);
    let ratio = frame(
        &sim,
        &mut started(&sim, BitBang::new(sim.sclk(), sim.sid(), sim.cs(), pacer)),
    );
    assert!(ratio <= 1.02, "{ratio}");
}
