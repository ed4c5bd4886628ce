//! Bus errors, and restarts of the MCU alone.

use embedded_graphics::{
    pixelcolor::BinaryColor::{Off, On},
    prelude::*,
};
use st7920_display::{
    Direction, Instruction, Panel,
    interface::Timing,
    memory::{Shadowed, TextOnly},
    sim::{Effect, Fault},
};

use crate::support::{
    any_bus::Wiring,
    is_thorough,
    rig::{Kind, Rig, draw_mixed, mixed_glass, write_mixed},
    sample, thinned,
};

/// Fails each HAL call of a flush in turn, then checks the flush after it.
fn fail_every_call<M: Kind>(
    wirings: &[Wiring],
    prepare: fn(Wiring) -> Rig<M>,
    then: fn(&mut Rig<M>),
    expected: &st7920_display::sim::Glass,
) {
    let effects = [Effect::Nothing, Effect::Half, Effect::Everything];
    for &wiring in wirings {
        let mut rig = prepare(wiring);
        rig.flush();
        for after_calls in sample(rig.sim.stats().hal_calls) {
            // Only an SPI transfer can stop halfway.
            let is_spi = rig.sim.stats().spi_writes > 0;
            for (i, effect) in (0..).zip(effects) {
                if (effect == Effect::Half && !is_spi) || !(is_thorough() || after_calls % 3 == i) {
                    continue;
                }
                let context = (wiring, after_calls, effect);
                let mut rig = prepare(wiring);
                rig.sim.inject(Fault::HalError {
                    after_calls,
                    effect,
                });
                let error = rig.lcd.flush().unwrap_err();
                // display-interface has no room for the HAL's error.
                assert!(
                    error.contains("InjectedError") || wiring == Wiring::DisplayInterface,
                    "{error}"
                );
                assert!(rig.is_released(), "{context:?}");
                then(&mut rig);
                rig.lcd.flush().unwrap();
                assert_eq!(&rig.sim.glass(), expected, "{context:?}");
                // Neither of these buses waits between a failing call and its own clean-up.
                if !matches!(wiring, Wiring::Device | Wiring::DisplayInterface) {
                    rig.assert_timing_kept(context);
                }
            }
        }
    }
}

/// With long strobes, a busy flag is polled a few times for each byte instead of sixty.
fn unstarted(wiring: Wiring) -> Rig {
    let mut timing = Timing::DATASHEET;
    if let Wiring::EightBitRw | Wiring::FourBitRw = wiring {
        timing.enable_cycle_ns = 60_000;
    }
    Rig::unstarted(wiring, Panel::Size128x64, timing)
}

fn mixed_flush_due(wiring: Wiring) -> Rig {
    let mut rig = unstarted(wiring).started();
    draw_mixed(&mut rig.lcd);
    rig
}

#[test]
fn any_call_of_init_may_fail() {
    let prepare = |wiring| {
        let mut rig = unstarted(wiring);
        draw_mixed(&mut rig.lcd);
        rig
    };
    fail_every_call(&Wiring::ALL, prepare, |_| {}, &mixed_glass());
}

#[test]
fn any_call_of_a_mixed_flush_may_fail() {
    fail_every_call(&Wiring::ALL, mixed_flush_due, |_| {}, &mixed_glass());
}

#[test]
fn any_call_may_fail_and_the_picture_change_back() {
    let change_back = |rig: &mut Rig| {
        rig.lcd.redraw(|_| {});
        rig.lcd.text().clear();
        rig.lcd.hide_cursor();
    };
    fail_every_call(
        &Wiring::ALL,
        mixed_flush_due,
        change_back,
        &Rig::new().sim.glass(),
    );
}

/// The memory knows nothing of the bus, so one of each width will do.
const WIDTHS: [Wiring; 3] = [Wiring::Spi, Wiring::FourBit, Wiring::EightBit];

fn started<M: Kind>(wiring: Wiring) -> Rig<M> {
    Rig::wired(wiring, Panel::Size128x64, Timing::DATASHEET).started()
}

#[test]
fn a_failed_call_never_makes_the_shadow_skip_a_word() {
    let prepare = |wiring| {
        let mut rig = started::<Shadowed>(wiring);
        draw_mixed(&mut rig.lcd);
        rig
    };
    let draw_again = |rig: &mut Rig<Shadowed>| {
        rig.lcd.clear(Off).unwrap();
        rig.lcd.text().clear();
        draw_mixed(&mut rig.lcd);
    };
    fail_every_call(&WIDTHS, prepare, draw_again, &mixed_glass());
    let change_back = |rig: &mut Rig<Shadowed>| {
        rig.lcd.clear(Off).unwrap();
        rig.lcd.text().clear();
        rig.lcd.hide_cursor();
    };
    fail_every_call(&WIDTHS, prepare, change_back, &Rig::new().sim.glass());
}

#[test]
fn any_call_of_a_text_only_flush_may_fail() {
    fn prepare<M: Kind>(wiring: Wiring) -> Rig<M> {
        let mut rig = started(wiring);
        write_mixed(&mut rig.lcd);
        rig.lcd.set_highlight(Some(2));
        rig
    }
    let mut expected: Rig = prepare(Wiring::Spi);
    expected.flush();
    fail_every_call(&WIDTHS, prepare::<TextOnly>, |_| {}, &expected.sim.glass());
}

#[test]
fn a_failing_reset_pin_is_reported_and_recovered_from() {
    for (after_calls, effect) in [(0, Effect::Nothing), (1, Effect::Everything)] {
        let mut rig = mixed_flush_due(Wiring::Spi);
        rig.flush();
        rig.sim.inject(Fault::HalError {
            after_calls,
            effect,
        });
        assert!(rig.lcd.reset(&mut rig.sim.rst()).is_err());
        rig.flush();
        assert_eq!(rig.sim.glass(), mixed_glass());
    }
}

#[track_caller]
fn assert_new_driver_works(rig: &mut Rig, context: impl std::fmt::Debug) {
    rig.restart_mcu();
    draw_mixed(&mut rig.lcd);
    rig.lcd.init().unwrap();
    assert_eq!(
        rig.sim.glass(),
        mixed_glass(),
        "{:?}, {context:?}",
        rig.wiring
    );
}

/// The first clocks of this flush cover every place in a byte, a nibble, an address and a word.
#[test]
fn a_new_driver_starts_after_a_cut_at_any_clock() {
    for wiring in Wiring::ALL {
        for after_clocks in thinned(0..if is_thorough() { 400 } else { 110 }) {
            let mut rig = unstarted(wiring).started();
            rig.lcd.clear(On).unwrap();
            rig.sim.inject(Fault::Disconnect { after_clocks });
            let _ = rig.lcd.flush();
            assert_new_driver_works(&mut rig, after_clocks);
        }
    }
}

#[test]
fn a_new_driver_starts_after_a_cut_in_the_middle_of_clear() {
    for wiring in Wiring::ALL {
        // On a serial bus, a function set of 24 clocks goes before the Clear.
        for after_clocks in thinned(0..50) {
            let mut rig = unstarted(wiring).started();
            rig.sim.inject(Fault::Disconnect { after_clocks });
            let _ = rig.lcd.send(Instruction::Clear);
            assert_new_driver_works(&mut rig, after_clocks);
        }
    }
}

#[test]
fn a_new_driver_starts_from_any_mode_even_with_its_first_byte_lost() {
    use Instruction::*;
    let modes = [
        FunctionSet {
            extended: true,
            graphics: true,
        },
        FunctionSet {
            extended: true,
            graphics: false,
        },
        ScrollAddress(13),
        ShiftDisplay(Direction::Left),
        Standby,
        EntryMode {
            direction: Direction::Left,
            shift: true,
        },
        DisplayControl {
            display: true,
            cursor: true,
            blink: true,
        },
    ];
    for wiring in Wiring::ALL {
        for (mode, loses_first_byte) in modes
            .into_iter()
            .flat_map(|mode| [(mode, false), (mode, true)])
        {
            let mut rig = unstarted(wiring).started();
            rig.lcd.clear(On).unwrap();
            rig.lcd.text().write("旧的文字");
            rig.flush();
            rig.lcd.send(mode).unwrap();
            rig.restart_mcu();
            if loses_first_byte {
                rig.sim.inject(Fault::LostByte { after_bytes: 0 });
            }
            draw_mixed(&mut rig.lcd);
            rig.lcd.init().unwrap();
            assert_eq!(
                rig.sim.glass(),
                mixed_glass(),
                "{wiring:?}, {mode:?}, {loses_first_byte}"
            );
            rig.assert_timing_kept(mode);
        }
    }
}

#[test]
fn only_the_reset_pin_undoes_a_reverse_that_the_driver_does_not_know_of() {
    let mut rig = Rig::new();
    rig.lcd.set_line_reversed(0, true);
    rig.flush();
    rig.restart_mcu();
    rig.lcd.init().unwrap();
    assert!(!rig.sim.glass().is_blank());
    rig.lcd.reset(&mut rig.sim.rst()).unwrap();
    rig.lcd.init().unwrap();
    assert!(rig.sim.glass().is_blank());
}
