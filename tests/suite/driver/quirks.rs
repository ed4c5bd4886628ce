//! The driver on chips that differ from the default model. The state machine varies them too.

use embedded_graphics::{pixelcolor::BinaryColor::On, prelude::*};
use proptest::{
    prelude::*,
    sample::{select, subsequence},
};
use st7920_display::{
    Panel, St7920,
    interface::{Serial, Timing},
    sim::{Effect, Fault, Quirk, Simulator},
};

use crate::support::{
    any_bus::Wiring,
    for_all,
    rig::{Rig, draw_mixed, mixed_glass},
    tried,
};

fn unstarted(wiring: Wiring, quirks: &[Quirk]) -> Rig {
    Rig::unstarted(wiring, Panel::Size128x64, Timing::DATASHEET).with_quirks(quirks)
}

pub fn any_quirks() -> impl Strategy<Value = Vec<Quirk>> {
    subsequence(Quirk::ALL, 0..=Quirk::ALL.len())
}

/// The quirks under which a cut needs no reset.
pub fn any_healable_quirks() -> impl Strategy<Value = Vec<Quirk>> {
    let heals = |quirk: &Quirk| *quirk != Quirk::KeepsHalfAddress;
    any_quirks().prop_map(move |quirks| quirks.into_iter().filter(heals).collect())
}

/// With open data lines, the first function set of any 4-bit start-up has RE and G set.
pub fn must_flash(is_four_bit: bool, quirks: &[Quirk]) -> bool {
    let has = |quirk| quirks.contains(&quirk);
    is_four_bit && has(Quirk::TakesReAndG) && !has(Quirk::OpenLinesIgnored)
}

#[test]
fn init_drawing_and_text_are_right_on_any_chip() {
    let expected = mixed_glass();
    for_all(
        150,
        (select(&Wiring::ALL[..]), any_quirks()),
        |(wiring, quirks)| {
            let mut rig = unstarted(wiring, &quirks);
            rig.sim.start_recording();
            rig.lcd.init().unwrap();
            let is_quiet = rig
                .sim
                .stop_recording()
                .iter()
                .all(|event| event.glass.is_blank());
            let is_four_bit = matches!(wiring, Wiring::FourBit | Wiring::FourBitRw);
            assert!(is_quiet || must_flash(is_four_bit, &quirks));
            draw_mixed(&mut rig.lcd);
            rig.flush();
            assert_eq!(rig.sim.glass(), expected);

            rig.restart_mcu();
            rig.lcd.init().unwrap();
            assert!(rig.sim.glass().is_blank());

            draw_mixed(&mut rig.lcd);
            rig.sim.inject(Fault::PowerLoss);
            rig.lcd.invalidate();
            rig.lcd.flush().unwrap();
            assert_eq!(rig.sim.glass(), expected);
        },
    );
}

#[test]
fn a_failed_call_or_a_cut_is_cured_on_any_chip_that_drops_half_an_address() {
    let expected = mixed_glass();
    let effect = select(vec![Effect::Nothing, Effect::Half, Effect::Everything]);
    let strategy = (
        select(&Wiring::ALL[..]),
        any_healable_quirks(),
        0..900_u64,
        effect,
    );
    for_all(400, strategy, |(wiring, quirks, count, effect)| {
        let mut rig = unstarted(wiring, &quirks).started();
        draw_mixed(&mut rig.lcd);
        let mut dry = unstarted(wiring, &quirks).started();
        draw_mixed(&mut dry.lcd);
        dry.flush();
        let after_calls = count % dry.sim.stats().hal_calls;
        rig.sim.inject(Fault::HalError {
            after_calls,
            effect,
        });
        assert!(rig.lcd.flush().is_err());
        rig.sim.clear_faults();
        rig.lcd.flush().unwrap();
        assert_eq!(rig.sim.glass(), expected);

        rig.lcd.clear(On).unwrap();
        rig.sim.inject(Fault::Disconnect {
            after_clocks: count,
        });
        let _ = rig.lcd.flush();
        rig.restart_mcu();
        draw_mixed(&mut rig.lcd);
        rig.lcd.init().unwrap();
        assert_eq!(rig.sim.glass(), expected);
    });
}

/// A cut leaves the high nibble 0 of an extended instruction waiting, and 08H is sleep.
#[test]
fn recovery_on_four_bits_never_completes_a_sleep_instruction() {
    for are_graphics_on in [false, true] {
        for after_calls in 0..250 {
            let mut rig = unstarted(Wiring::FourBit, &[Quirk::Sleeps]).started();
            rig.lcd.set_graphics_on(are_graphics_on);
            rig.lcd.text().write("ok");
            rig.flush();
            let expected = rig.sim.glass();

            // This sends the registers again, and selects the scroll address with 03H.
            rig.lcd.invalidate();
            rig.sim.inject(Fault::HalError {
                after_calls,
                effect: Effect::Everything,
            });
            assert!(rig.lcd.flush().is_err());
            rig.lcd.flush().unwrap();
            assert_eq!(rig.sim.glass(), expected, "after {after_calls} calls");
        }
    }
}

#[test]
fn only_the_reset_pin_cures_a_half_address_that_is_kept() {
    let mut rig = unstarted(Wiring::EightBit, &[Quirk::KeepsHalfAddress]).started();
    rig.lcd.clear(On).unwrap();
    rig.sim.inject(Fault::Disconnect { after_clocks: 1 });
    rig.lcd.flush().unwrap();
    rig.restart_mcu();
    draw_mixed(&mut rig.lcd);
    rig.lcd.init().unwrap();
    assert_ne!(rig.sim.glass(), mixed_glass());
    rig.lcd.reset(&mut rig.sim.rst()).unwrap();
    rig.lcd.init().unwrap();
    assert_eq!(rig.sim.glass(), mixed_glass());
}

/// The warning in docs/troubleshooting.md.
#[test]
fn a_sector_of_foreign_traffic_often_leaves_a_line_reversed() {
    let reversed = std::cell::Cell::new(0);
    for_all(400, proptest::collection::vec(any::<u8>(), 512), |sector| {
        let sim = Simulator::new();
        let mut lcd = St7920::text_only(Serial::new(sim.spi(2_000_000), sim.cs(), sim.delay()));
        lcd.init().unwrap();
        sim.inject(Fault::ForeignTraffic(sector));
        reversed.set(reversed.get() + u32::from(sim.registers().reversed[..2] != [false; 2]));
    });
    assert!(
        (tried(80)..tried(160)).contains(&reversed.get()),
        "{}",
        reversed.get()
    );
}
