//! Noise and brown-outs, cured by `invalidate` or by self-healing.

use std::cell::Cell;

use embedded_graphics::prelude::*;
use embedded_hal::delay::DelayNs;
use proptest::sample::select;
use st7920_display::sim::Fault;

use crate::{
    driver::model::operations::damage,
    support::{
        any_bus::Wiring,
        area, for_all,
        rig::{Rig, draw_mixed, mixed_glass},
        tried,
    },
};

fn cures_any_damage(cure: fn(&mut Rig)) {
    let (expected, garbled) = (mixed_glass(), Cell::new(0));
    for_all(
        200,
        (select(&Wiring::ALL[..]), damage()),
        |(wiring, fault)| {
            let mut rig = Rig::on(wiring);
            draw_mixed(&mut rig.lcd);
            rig.sim.inject(fault);
            // Noise can leave a polled bus reading "busy" for ever.
            let _ = rig.lcd.flush();
            rig.sim.clear_faults();
            if rig.sim.registers().reversed != [false; 4] {
                return;
            }
            garbled.set(garbled.get() + u32::from(rig.sim.glass() != expected));
            cure(&mut rig);
            assert_eq!(rig.sim.glass(), expected);
        },
    );
    assert!(
        garbled.get() > tried(80),
        "only {} faults did any harm",
        garbled.get()
    );
}

#[test]
fn invalidate_and_a_flush_restore_everything() {
    cures_any_damage(|rig| {
        rig.lcd.invalidate();
        rig.lcd.flush().unwrap();
    });
}

#[test]
fn self_healing_restores_everything_within_its_bound() {
    cures_any_damage(|rig| {
        rig.sim.delay().delay_ms(40);
        rig.lcd.set_self_healing(50);
        for _ in 0..608_u32.div_ceil(50) {
            rig.lcd.flush().unwrap();
        }
    });
}

#[test]
fn recovery_from_a_power_loss_breaks_no_rule() {
    for wiring in [Wiring::Spi, Wiring::EightBit] {
        let mut rig = Rig::on(wiring);
        draw_mixed(&mut rig.lcd);
        rig.flush();
        rig.dot(0, 63);
        rig.lcd.hide_cursor();
        rig.flush();
        let before = rig.sim.glass();
        rig.sim.inject(Fault::PowerLoss);
        rig.lcd.invalidate();
        rig.flush();
        assert_eq!(rig.sim.glass(), before);
    }
}

#[test]
fn a_healthy_screen_does_not_flicker() {
    for wiring in Wiring::ALL {
        for page_flip in [false, true] {
            let mut rig = Rig::on(wiring);
            draw_mixed(&mut rig.lcd);
            // The cursor is the address counter, so it must move whenever anything is written.
            rig.lcd.hide_cursor();
            rig.lcd.set_text_shift(1);
            rig.lcd.set_page_flip(page_flip);
            rig.lcd.set_self_healing(200);
            rig.flush();
            let healthy = rig.sim.glass();
            rig.sim.start_recording();
            for _ in 0..4 {
                assert!(rig.flush() > 400);
            }
            rig.lcd.invalidate();
            rig.flush();
            assert!(
                rig.sim
                    .stop_recording()
                    .iter()
                    .all(|event| event.glass == healthy),
                "{wiring:?}"
            );
        }
    }
}

#[test]
fn sixteen_words_cost_at_most_44_instructions() {
    let mut rig = Rig::new();
    rig.lcd.set_self_healing(16);
    let costs: Vec<u64> = (0..2 * 38).map(|_| rig.flush()).collect();
    assert_eq!(costs.iter().max(), Some(&44), "{costs:?}");
    rig.lcd.set_self_healing(0);
    assert_eq!(rig.flush(), 0);
}

#[test]
fn healing_goes_on_while_a_stepwise_flush_never_catches_up() {
    let mut rig = Rig::new();
    rig.lcd.set_self_healing(32);
    rig.sim.inject(Fault::CorruptRam {
        words: 500,
        seed: 5,
    });
    for _ in 0..600 {
        rig.lcd.invert(&area(0, 0, 1, 8));
        rig.lcd.flush_step(8).unwrap();
    }
    let glass = rig.sim.glass();
    assert!(
        area(1, 0, 127, 64)
            .points()
            .all(|dot| glass.pixel(dot).is_off()),
        "{glass}"
    );
}

#[test]
fn the_cursor_is_back_after_every_step_of_healing() {
    for budget in 8..12 {
        let mut rig = Rig::new();
        draw_mixed(&mut rig.lcd);
        rig.flush();
        let healthy = rig.sim.glass();
        rig.lcd.set_self_healing(16);
        rig.sim.reset_stats();
        for _ in 0..100 {
            rig.lcd.flush_step(budget).unwrap();
            assert_eq!(rig.sim.glass(), healthy);
        }
        assert!(rig.sim.stats().instructions > 100);
    }
}

#[test]
fn recovery_puts_shifted_text_back_before_it_rewrites_ram() {
    let mut rig = Rig::new();
    rig.lcd.set_text_shift(2);
    rig.show("一二三");
    let healthy = rig.sim.glass();
    rig.lcd.invalidate();
    rig.sim.start_recording();
    assert!(rig.flush() > 1_088);
    let moved = rig
        .sim
        .stop_recording()
        .into_iter()
        .filter(|event| event.glass != healthy);
    assert!(moved.count() < 10);
}

#[test]
fn init_after_a_power_loss_shows_no_noise_and_returns_to_standby() {
    for standby in [false, true] {
        let mut rig = Rig::new();
        rig.lcd.set_standby(standby);
        rig.flush();
        rig.sim.inject(Fault::PowerLoss);
        rig.sim.start_recording();
        rig.lcd.init().unwrap();
        assert!(
            rig.sim
                .stop_recording()
                .iter()
                .all(|event| event.glass.is_blank())
        );
        assert_eq!(rig.sim.registers().standby, standby);
    }
}
