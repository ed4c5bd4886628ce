//! Timing with parts as unkind as real ones: calls that cost time, ticks, interrupts, slow lines.

use std::time::Duration;

use embedded_graphics::{pixelcolor::BinaryColor::On, prelude::*};
use embedded_hal::delay::DelayNs;
use proptest::{prelude::*, sample::select};
use st7920_display::{
    Instruction, Panel, St7920,
    interface::{Interface, Serial, Stopwatch, Timing},
    sim::{Effect, Fault, Quirk, Simulator, ViolationKind},
};

use super::frame;
use crate::support::{
    any_bus::Wiring,
    for_all,
    rig::{Rig, draw_mixed, mixed_glass},
};

const EMBASSY_HZ: u32 = 32_768;

fn interrupts(one_in: u32, longest_us: u64, seed: u64) -> Fault {
    Fault::Interrupts {
        one_in,
        longest: Duration::from_micros(longest_us),
        seed,
    }
}

/// Starts up with the mixed screen, which must arrive whole and within the rules.
#[track_caller]
fn start<I: Interface<Error: std::fmt::Debug>>(sim: &Simulator, bus: I) -> St7920<I> {
    let mut lcd = St7920::new(bus);
    draw_mixed(&mut lcd);
    lcd.init().unwrap();
    assert_eq!((sim.violations(), sim.glass()), (vec![], mixed_glass()));
    lcd
}

#[test]
fn a_delay_that_can_be_a_tick_short_makes_no_byte_early() {
    for wiring in Wiring::ALL {
        for (cost_ns, one_in) in [(0, 0), (3_000, 0), (100, 3)] {
            let sim = Simulator::new();
            sim.set_call_cost(Duration::from_nanos(cost_ns));
            sim.inject(interrupts(one_in, 31, 1));
            let delay = || sim.delay().with_tick(EMBASSY_HZ);
            let mut lcd = St7920::new(wiring.connect_with(&sim, Timing::DATASHEET, delay));
            lcd.init().unwrap();
            assert!(sim.stats().instructions > 1_088, "{wiring:?}");
            // Such a delay cannot keep a phase that is shorter than its tick.
            let mut violations = sim.violations();
            violations.retain(|violation| violation.kind != ViolationKind::Signal);
            assert_eq!(violations, [], "{wiring:?}, {cost_ns} ns, {one_in}");
        }
    }
}

#[test]
fn a_delay_whose_nanoseconds_are_microseconds_costs_little() {
    struct Mistaken(st7920_display::sim::Delay);
    impl DelayNs for Mistaken {
        fn delay_ns(&mut self, ns: u32) {
            self.0.delay_us(ns);
        }
        fn delay_us(&mut self, us: u32) {
            self.0.delay_us(us);
        }
    }
    let sim = Simulator::new();
    let bus = Serial::new(sim.spi(1_000_000), sim.cs(), Mistaken(sim.delay()));
    let mut lcd = start(&sim, bus.with_clock_hz(1_000_000));
    assert!(frame(&sim, &mut lcd) < 1.01);
}

#[test]
fn a_stopwatch_is_never_early_on_any_bus_at_any_tick() {
    let ticks = select(vec![EMBASSY_HZ, 100_000, 1_000_000, 7_372_800, u32::MAX]);
    let unkindness = (
        0..10_000_u64,
        select(vec![0, 3, 20, 500]),
        1..200_u64,
        any::<u64>(),
    );
    let strategy = (select(&Wiring::ALL[..]), ticks, any::<bool>(), unkindness);
    for_all(40, strategy, |(wiring, hz, spins, unkindness)| {
        let (cost_ns, one_in, longest_us, seed) = unkindness;
        let sim = Simulator::new();
        sim.set_call_cost(Duration::from_nanos(cost_ns));
        sim.inject(interrupts(one_in, longest_us, seed));
        let stopwatch = || Stopwatch::new(sim.counter(hz), hz);
        // A tick for each phase makes for many reads of the counter, so only one bus gets that.
        if spins || (hz < 1_000_000 && wiring != Wiring::FourBit) {
            let spinning = || stopwatch().with_spin(spin(&sim));
            start(&sim, wiring.connect_with(&sim, Timing::DATASHEET, spinning));
        } else {
            start(
                &sim,
                wiring.connect_with(&sim, Timing::DATASHEET, stopwatch),
            );
        }
    });
}

fn spin(sim: &Simulator) -> impl FnMut(u32) + use<> {
    let mut delay = sim.delay();
    move |ns| delay.delay_ns(ns)
}

#[test]
fn interrupts_in_every_one_of_the_first_transfers_teach_a_stopwatch_nothing_wrong() {
    for slow_calls in [2, 10, 100, 900] {
        let sim = Simulator::new();
        let (board, mut counter) = (sim.clone(), sim.counter(1_000_000));
        let now = move || {
            let is_held_up = board.stats().hal_calls < slow_calls;
            board.set_call_cost(Duration::from_micros(if is_held_up { 20 } else { 0 }));
            counter()
        };
        let bus = Serial::new(sim.spi(2_000_000), sim.cs(), Stopwatch::new(now, 1_000_000));
        start(&sim, bus.with_clock_hz(200_000));
    }
}

#[test]
fn a_stopwatch_is_right_across_a_wrap_and_after_hours_idle() {
    let sim = Simulator::new();
    let mut counter = sim.counter(1_000_000);
    // It wraps in the middle of start-up.
    let stopwatch = Stopwatch::new(move || counter().wrapping_sub(100_000), 1_000_000);
    let mut lcd = start(&sim, Serial::new(sim.spi(2_000_000), sim.cs(), stopwatch));
    for idle_us in [u32::MAX, u32::MAX - 30, u32::MAX / 2, 3_600_000_000] {
        sim.delay().delay_us(idle_us);
        assert!(frame(&sim, &mut lcd) < 1.08);
    }
}

#[test]
fn with_a_spin_a_coarse_tick_costs_no_tick_for_each_phase() {
    use Wiring::*;
    for wiring in [Spi, BitBang, EightBit, FourBit, EightBitRw, FourBitRw] {
        let sim = Simulator::new();
        sim.set_call_cost(Duration::from_nanos(100));
        let stopwatch =
            || Stopwatch::new(sim.counter(EMBASSY_HZ), EMBASSY_HZ).with_spin(spin(&sim));
        let mut lcd = start(
            &sim,
            wiring.connect_with(&sim, Timing::DATASHEET, stopwatch),
        );
        let ratio = frame(&sim, &mut lcd);
        assert!(ratio <= 1.5, "{wiring:?}: {ratio}");
    }
}

#[test]
fn a_stopwatch_keeps_the_timing_after_a_failed_call() {
    for wiring in [Wiring::Spi, Wiring::TwoWireBitBang, Wiring::FourBit] {
        let sim = Simulator::new();
        let stopwatch = || Stopwatch::new(sim.counter(1_000_000), 1_000_000);
        let mut lcd = start(
            &sim,
            wiring.connect_with(&sim, Timing::DATASHEET, stopwatch),
        );
        for after_calls in 0..40 {
            for effect in [Effect::Half, Effect::Everything] {
                lcd.invert(&crate::support::area(0, 0, 128, 2));
                sim.inject(Fault::HalError {
                    after_calls,
                    effect,
                });
                lcd.flush().unwrap_err();
                lcd.flush().unwrap();
            }
        }
        assert_eq!(
            (sim.stats().dropped, sim.glass()),
            (0, mixed_glass()),
            "{wiring:?}"
        );
    }
}

#[test]
fn an_async_stopwatch_sleeps_and_is_never_early() {
    for wiring in Wiring::ASYNC {
        for hz in [EMBASSY_HZ, 1_000_000] {
            let sim = Simulator::new();
            sim.inject(interrupts(7, 40, 3));
            let reads = std::sync::Arc::new(std::sync::atomic::AtomicU64::new(0));
            let stopwatch = || {
                let (reads, mut counter) = (reads.clone(), sim.counter(hz));
                let now = move || {
                    reads.fetch_add(1, std::sync::atomic::Ordering::Relaxed);
                    counter()
                };
                Stopwatch::new(now, hz).with_sleep(sim.delay().with_tick(hz))
            };
            let mut lcd = St7920::new(wiring.connect_with(&sim, Timing::DATASHEET, stopwatch));
            draw_mixed(&mut lcd);
            pollster::block_on(lcd.init_async()).unwrap();
            assert_eq!((sim.violations(), sim.glass()), (vec![], mixed_glass()));
            let reads = reads.load(std::sync::atomic::Ordering::Relaxed);
            assert!(
                reads < 5 * sim.stats().instructions,
                "{wiring:?}: {reads} reads"
            );
        }
    }
}

#[test]
fn an_async_stopwatch_with_nothing_to_sleep_on_yields() {
    let sim = Simulator::new();
    let stopwatch = Stopwatch::new(sim.counter(1_000_000), 1_000_000);
    let mut lcd = St7920::new(Serial::new(sim.spi(1_000_000), sim.cs(), stopwatch));
    draw_mixed(&mut lcd);
    assert!(crate::support::poll_at_most(10, lcd.init_async()).is_none());
    assert!(sim.stats().elapsed < Duration::from_micros(10));
    pollster::block_on(lcd.flush_async()).unwrap();
    assert_eq!((sim.violations(), sim.glass()), (vec![], mixed_glass()));
}

#[test]
fn open_drain_lines_get_time_to_rise() {
    for wiring in [
        Wiring::EightBitRw,
        Wiring::FourBitRw,
        Wiring::EightBit,
        Wiring::FourBit,
    ] {
        for (rise_ns, is_right) in [(Timing::DATASHEET.rise_ns, true), (0, false)] {
            let mut timing = Timing::DATASHEET;
            timing.rise_ns = rise_ns;
            let sim = Simulator::new();
            let mut lcd = St7920::new(wiring.connect_finely(&sim, timing));
            sim.set_rise_time(Duration::from_nanos(1_900));
            lcd.clear(On).unwrap();
            let _ = lcd.init();
            assert_eq!(
                sim.violations().is_empty(),
                is_right,
                "{wiring:?}, {rise_ns}"
            );
        }
        let sim = Simulator::new();
        sim.set_rise_time(Duration::from_nanos(1_900));
        start(&sim, wiring.connect(&sim, Timing::DATASHEET));
    }
}

#[test]
fn a_module_with_a_slow_home_loses_no_byte() {
    for wiring in Wiring::ALL {
        let mut rig = Rig::unstarted(wiring, Panel::Size128x64, Timing::DATASHEET);
        rig.sim.set_quirk(Quirk::SlowHome, true);
        draw_mixed(&mut rig.lcd);
        rig.lcd.init().unwrap();
        assert_eq!(rig.sim.glass(), mixed_glass(), "{wiring:?}");

        rig.lcd.invalidate();
        rig.flush();
        rig.lcd.send(Instruction::Clear).unwrap();
        rig.lcd.set_self_healing(608);
        rig.flush();
        assert_eq!(rig.sim.glass(), mixed_glass(), "{wiring:?}");
    }
}
