//! A new driver takes over a panel with `assume_running`.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
use st7920_display::{
    Panel, Progress, TestPattern,
    interface::Timing,
    memory::{Buffered, Shadowed, TextOnly},
    sim::{Fault, Glass, Quirk, Simulator},
    text::{Glyph, GlyphSlot},
};

use crate::support::{
    any_bus::Wiring,
    poll_at_most,
    rig::{Kind, Lettered, Rig, dark_dots},
    sample,
};

type Setting<M> = fn(&mut Rig<M>);

fn write<M: Kind>(rig: &mut Rig<M>) {
    rig.lcd
        .set_glyph(GlyphSlot::A, &Glyph::from_rows([0x0FF0; 16]));
    rig.lcd.text().write("温度 25\u{FDD0}\nж ok");
    rig.lcd.set_highlight(Some(2));
}

fn running<M: Kind>(wiring: Wiring, set: Setting<M>) -> (Rig<M>, Glass) {
    let mut rig = Rig::<M>::wired(wiring, Panel::Size128x64, Timing::DATASHEET);
    set(&mut rig);
    rig.lcd.init().unwrap();
    write(&mut rig);
    rig.lcd.show(&TestPattern).unwrap();
    let glass = rig.sim.glass();
    (rig, glass)
}

fn take_over<M: Kind>(rig: &mut Rig<M>, set: Setting<M>) {
    rig.restart_mcu();
    rig.sim.clear_violations();
    rig.sim.reset_stats();
    rig.lcd.assume_running();
    assert_eq!(rig.sim.stats().hal_calls, 0);
    set(rig);
    write(rig);
}

/// Runs a future, and checks the glass each time that a few more bytes have gone out.
fn watch(sim: &Simulator, right: &Glass, future: impl Future<Output = Result<(), String>>) {
    let (mut future, mut seen) = (Box::pin(future), 0);
    while poll_at_most(1, &mut future).map(Result::unwrap).is_none() {
        let sent = sim.stats().instructions;
        if sent > seen + if sent < 40 { 0 } else { 50 } {
            assert_eq!(&sim.glass(), right, "after {sent} bytes");
            seen = sent;
        }
    }
    assert!(seen > 1_000);
    assert_eq!(&sim.glass(), right);
}

#[test]
fn an_unchanged_picture_never_changes() {
    fn test<M: Kind>() {
        let settings: [Setting<M>; 5] = [
            |_| {},
            |rig| rig.lcd.set_graphics_on(false),
            |rig| rig.lcd.set_display_on(false),
            |rig| rig.lcd.set_page_flip(true),
            |rig| rig.lcd.set_emulator_mode(true),
        ];
        for set in settings {
            let (mut rig, right) = running::<M>(Wiring::Spi, set);
            take_over(&mut rig, set);
            watch(&rig.sim, &right, rig.lcd.show_async(&TestPattern));
            rig.assert_no_violation();
            assert_eq!(rig.flush(), 0);
        }
    }
    test::<Buffered>();
    test::<Lettered>();
    test::<TextOnly>();
}

#[test]
fn that_holds_on_every_bus_in_the_smallest_steps() {
    let ring = Circle::new(Point::new(40, 10), 50)
        .into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 3));
    for wiring in Wiring::ALL {
        let (mut rig, _) = running::<Shadowed>(wiring, |_| {});
        rig.lcd.show(&ring).unwrap();
        let right = rig.sim.glass();
        take_over(&mut rig, |_| {});
        let Ok(()) = ring.draw(&mut rig.lcd);
        while rig.lcd.flush_step(if rig.sim.stats().instructions < 40 {
            4
        } else {
            80
        }) == Ok(Progress::Pending)
        {
            assert_eq!(rig.sim.glass(), right, "{wiring:?}");
        }
        assert_eq!((rig.lcd.pending_cost(), rig.sim.glass()), (0, right));
        rig.assert_timing_kept(());
    }
}

#[test]
fn a_cold_panel_still_gets_the_right_screen() {
    fn test<M: Kind>() {
        for wiring in Wiring::ALL {
            let (_, right) = running::<M>(wiring, |_| {});
            let rig = Rig::<M>::wired(wiring, Panel::Size128x64, Timing::DATASHEET);
            let mut rig = rig.with_quirks(&[Quirk::TextNoiseAtPowerOn]);
            rig.sim.inject(Fault::PowerLoss);
            take_over(&mut rig, |_| {});
            rig.lcd.show(&TestPattern).unwrap();
            assert_eq!(rig.sim.glass(), right, "{wiring:?}");
            let kinds = Vec::from_iter(rig.sim.violations().iter().map(|found| found.to_string()));
            assert_eq!(kinds, [""; 0], "{wiring:?}");
        }
    }
    test::<Buffered>();
    test::<TextOnly>();
}

#[test]
fn the_earlier_program_may_have_stopped_anywhere_and_in_any_state() {
    let states: [Setting<Buffered>; 4] = [
        |rig| rig.lcd.set_standby(true),
        |rig| rig.lcd.set_text_shift(3),
        |rig| rig.lcd.set_page_flip(true),
        |rig| {
            rig.lcd.text().clear();
            rig.lcd.set_highlight(None);
            rig.lcd.scroll_up(5);
        },
    ];
    for wiring in [Wiring::Spi, Wiring::FourBit, Wiring::EightBit] {
        for after_clocks in sample(400) {
            let (mut rig, right) = running::<Buffered>(wiring, |_| {});
            rig.dot(70, 40);
            states[after_clocks as usize % 4](&mut rig);
            rig.sim.inject(Fault::Disconnect { after_clocks });
            let _ = rig.lcd.flush();
            if rig.sim.registers().reversed == [false; 4] {
                take_over(&mut rig, |_| {});
                rig.lcd.show(&TestPattern).unwrap();
                assert_eq!(rig.sim.glass(), right, "{wiring:?} {after_clocks}");
            }
        }
    }
}

/// The architecture page explains this report.
#[test]
fn a_second_init_on_four_bits_is_reported_but_ends_with_the_right_screen() {
    let mut rig = Rig::on(Wiring::FourBit);
    rig.dot(5, 5);
    rig.flush();
    rig.lcd.init().unwrap();
    let reports = Vec::from_iter(rig.sim.violations().iter().map(ToString::to_string));
    assert_eq!(reports.len(), 1);
    assert!(reports[0].contains("24H changes RE and G"), "{reports:?}");
    assert_eq!(dark_dots(&rig.sim.glass()), [(5, 5)]);
}
