//! Every wiring and timing profile gives the same glass.

use std::time::Duration;

use embedded_graphics::{pixelcolor::BinaryColor::On, prelude::*};
use embedded_hal::delay::DelayNs;
use st7920_display::{
    Instruction, Panel, St7920, TestPattern,
    interface::{BitBang, Paced, ParallelRw, Serial, SerialDevice, Timing},
    sim::{Glass, Simulator, Speed, ViolationKind},
};

use crate::support::{
    any_bus::{Wiring, parallel, pins4},
    rig::{Rig, draw_mixed, mixed_glass},
    scenes::Scene,
};

fn play(wiring: Wiring, timing: Timing, speed: Speed) -> (Rig, Vec<Glass>) {
    let mut rig = Rig::unstarted(wiring, Panel::Size128x64, timing);
    rig.sim.set_speed(speed);
    let scenes: [fn(&mut Rig); 7] = [
        |rig| TestPattern.draw(&mut rig.lcd).unwrap(),
        |rig| rig.lcd.redraw(|canvas| Scene::Log.draw(0, canvas)).unwrap(),
        |rig| rig.lcd.scroll_up(8),
        |rig| draw_mixed(&mut rig.lcd),
        |rig| rig.lcd.set_text_shift(3),
        |rig| rig.lcd.send(Instruction::Clear).unwrap(),
        |rig| rig.lcd.invalidate(),
    ];
    let frames = scenes.map(|scene| {
        scene(&mut rig);
        rig.lcd.flush().unwrap();
        rig.sim.glass()
    });
    (rig, frames.into())
}

#[test]
fn every_bus_and_profile_shows_the_same_scenes() {
    let (_, expected) = play(Wiring::Spi, Timing::DATASHEET, Speed::Datasheet);
    assert!(expected.iter().all(|glass| !glass.is_blank()));
    for wiring in Wiring::ALL {
        for (timing, speed) in [
            (Timing::DATASHEET, Speed::Datasheet),
            (Timing::SLOW, Speed::Slow),
            (Timing::FAST, Speed::Fast),
        ] {
            let (rig, frames) = play(wiring, timing, speed);
            assert_eq!(rig.sim.violations(), [], "{wiring:?}, {speed:?}");
            assert_eq!(frames, expected, "{wiring:?}, {speed:?}");
            assert!(rig.is_released());
        }
    }
}

#[test]
fn a_profile_that_is_too_quick_for_the_chip_is_caught() {
    for (timing, speed) in [
        (Timing::DATASHEET, Speed::Slow),
        (Timing::FAST, Speed::Datasheet),
    ] {
        let (rig, _) = play(Wiring::Spi, timing, speed);
        assert!(
            rig.sim
                .violations()
                .iter()
                .any(|violation| violation.kind == ViolationKind::TooEarly)
        );
    }
}

fn full_frame_time(wiring: Wiring, timing: Timing, speed: Speed) -> Duration {
    let rig = Rig::unstarted(wiring, Panel::Size128x64, timing);
    rig.sim.set_speed(speed);
    let mut rig = rig.started();
    rig.lcd.clear(On).unwrap();
    rig.flush();
    rig.sim.stats().elapsed
}

#[test]
fn no_bus_that_knows_its_speed_waits_much_longer_than_it_must() {
    use Wiring::*;
    // A delay keeps each phase of a strobe for 2 µs, and only one strobe of our own can overlap a wait.
    for (wiring, most) in [
        (Spi, 1.05),
        (TwoWires, 1.05),
        (Device, 1.05),
        (BitBang, 1.05),
        (EightBit, 1.05),
        (FourBit, 1.1),
        (DisplayInterface, 1.1),
        (EightBitRw, 1.2),
    ] {
        let time = full_frame_time(wiring, Timing::DATASHEET, Speed::Datasheet);
        assert!(
            time < Duration::from_micros(1_089 * 72).mul_f64(most),
            "{wiring:?}: {time:?}"
        );
    }
    assert!(full_frame_time(Spi, Timing::FAST, Speed::Fast) < Duration::from_millis(27));
}

#[test]
fn polling_follows_the_chip_whatever_the_profile() {
    let time = full_frame_time(Wiring::EightBitRw, Timing::DATASHEET, Speed::Fast);
    assert!(time < Duration::from_millis(38), "{time:?}");
}

#[test]
fn the_power_on_wait_can_be_set() {
    let mut timing = Timing::default();
    timing.power_on_ms = 500;
    let mut rig = Rig::unstarted(Wiring::Spi, Panel::Size128x64, timing);
    rig.sim.start_recording();
    rig.lcd.init().unwrap();
    assert_eq!(rig.sim.stop_recording()[0].at.as_millis(), 500);
}

#[test]
fn extreme_timings_do_not_panic() {
    for value in [0, u16::MAX] {
        let mut t = Timing::DATASHEET;
        let fields = [
            &mut t.instruction_us,
            &mut t.clear_us,
            &mut t.home_us,
            &mut t.power_on_ms,
            &mut t.clock_phase_ns,
            &mut t.enable_cycle_ns,
            &mut t.enable_pulse_ns,
            &mut t.setup_ns,
            &mut t.hold_ns,
        ];
        fields.into_iter().for_each(|field| *field = value);
        for wiring in Wiring::ALL {
            let mut rig = Rig::unstarted(wiring, Panel::Size128x32, t);
            assert!(rig.lcd.pending_cost() > 0);
            // With no waits at all, a polled bus may time out.
            let outcome = rig.lcd.flush_step(u32::MAX);
            assert!(
                value == 0 || (outcome.is_ok() && rig.sim.violations().is_empty()),
                "{wiring:?}"
            );
        }
    }
}

#[test]
fn every_bus_lends_its_delay_and_gives_back_its_parts() {
    let sim = Simulator::new();
    let mut lcd = St7920::new(Serial::new((), (), sim.delay()).with_clock_hz(1));
    lcd.bus_mut().delay_mut().delay_ms(1);
    let ((), (), delay) = lcd.release().release();
    let mut bus = SerialDevice::new((), delay);
    bus.delay_mut().delay_ms(1);
    let mut bus = BitBang::new((), (), (), bus.release().1);
    bus.delay_mut().delay_ms(1);
    let mut bus = Paced::new((), bus.release().3);
    bus.delay_mut().delay_ms(1);
    bus.release().1.delay_ms(1);
    let mut bus = ParallelRw::new(parallel(&sim, pins4(&sim), Timing::DATASHEET), ());
    bus.delay_mut().delay_ms(1);
    bus.release().0.release().3.delay_ms(1);
    assert_eq!(sim.stats().elapsed, Duration::from_millis(7));
}

#[test]
fn a_longer_instruction_time_slows_data_too() {
    let mut timing = Timing::DATASHEET;
    timing.instruction_us = 100;
    assert_eq!(
        full_frame_time(Wiring::Spi, timing, Speed::Datasheet).as_micros(),
        108_800
    );
}

#[test]
fn a_borrowed_bus_or_port_works_like_an_owned_one() {
    let sim = Simulator::new();
    let mut port = pins4(&sim);
    let mut bus = ParallelRw::new(parallel(&sim, &mut port, Timing::DATASHEET), sim.rw());
    let mut lcd = St7920::new(&mut bus);
    draw_mixed(&mut lcd);
    assert_eq!((lcd.repair(), sim.glass()), (Ok(0), mixed_glass()));

    let sim = Simulator::new();
    let mut bus = Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay());
    let mut lcd = St7920::new(&mut bus);
    draw_mixed(&mut lcd);
    pollster::block_on(lcd.init_async()).unwrap();
    assert_eq!((sim.glass(), sim.violations()), (mixed_glass(), vec![]));
}
