//! Flushing within a budget.

use std::time::Duration;

use embedded_graphics::{pixelcolor::BinaryColor::On, prelude::*};
use st7920_display::{
    CursorStyle, Panel, Progress,
    interface::{Bus, Timing, Width},
    sim::Speed,
    text::{Glyph, GlyphSlot},
};

use crate::support::{
    any_bus::Wiring,
    area,
    rig::{Rig, dark_dots, draw_mixed, mixed_glass},
};

/// Steps to the end, checks each step's bus time, and returns the number of steps.
fn finish(rig: &mut Rig, budget: u32) -> u32 {
    // A 4-bit byte's second nibble takes a strobe more, and a delay keeps each phase for 2 µs.
    let is_four_bit = rig.lcd.bus_mut().width() == Width::FourBit;
    let most = if is_four_bit { 1.1 } else { 1.05 };
    for steps in 1..10_000 {
        rig.sim.reset_stats();
        let progress = rig.lcd.flush_step(budget).unwrap();
        let (stats, budget) = (rig.sim.stats(), u64::from(budget.max(4)));
        assert!(stats.instructions <= budget);
        assert!(
            stats.elapsed <= Duration::from_micros(72 * budget).mul_f64(most),
            "{stats:?}"
        );
        assert!(rig.is_released());
        if progress == Progress::Done {
            rig.assert_no_violation();
            return steps;
        }
    }
    panic!("no end");
}

#[test]
fn the_budget_holds_even_through_start_up_and_invalidate() {
    for budget in [0, 4, 5, 7, 8, 9, 33, 1_000] {
        let mut rig = Rig::unstarted(Wiring::Spi, Panel::Size128x64, Timing::DATASHEET);
        draw_mixed(&mut rig.lcd);
        finish(&mut rig, budget);
        assert_eq!(rig.sim.glass(), mixed_glass());
        rig.lcd.invalidate();
        rig.lcd.set_self_healing(16);
        assert!(finish(&mut rig, budget) > 1_088 / budget.max(4));
        assert_eq!(rig.sim.glass(), mixed_glass());
    }
}

#[test]
fn the_budget_holds_on_parallel_buses() {
    for wiring in [Wiring::EightBit, Wiring::FourBit] {
        let mut rig = Rig::unstarted(wiring, Panel::Size128x64, Timing::DATASHEET);
        draw_mixed(&mut rig.lcd);
        finish(&mut rig, 4);
        rig.lcd.invalidate();
        assert!(finish(&mut rig, 4) > 1_088 / 4);
        assert_eq!(rig.sim.glass(), mixed_glass());
    }
}

#[test]
fn steps_use_their_budget_and_the_last_says_so() {
    let mut rig = Rig::new();
    for (budget, steps) in [(4, 512), (18, 64), (34, 32), (1_087, 2), (1_088, 1)] {
        rig.lcd.invert(&area(0, 0, 128, 64));
        assert_eq!(rig.lcd.pending_cost(), 1_088);
        assert_eq!(finish(&mut rig, budget), steps);
        assert_eq!((rig.lcd.pending_cost(), finish(&mut rig, budget)), (0, 1));
    }
}

#[test]
fn the_cost_of_start_up_includes_its_waits_and_asking_sends_nothing() {
    let mut rig = Rig::unstarted(Wiring::Spi, Panel::Size128x64, Timing::DATASHEET);
    let cost = rig.lcd.pending_cost();
    assert_eq!(rig.sim.stats().hal_calls, 0);
    assert_eq!(finish(&mut rig, cost), 1);
    assert!(rig.sim.stats().elapsed > Duration::from_micros(72 * u64::from(cost - 8)));
}

#[test]
fn nothing_starves_while_one_part_keeps_changing() {
    let mut rig = Rig::new();
    rig.lcd.fill_solid(&area(16, 0, 112, 64), On).unwrap();
    rig.lcd.text().write("文");
    rig.lcd.show_cursor(0, 0, CursorStyle::Blink);
    for _ in 0..520 {
        rig.lcd.invert(&area(0, 0, 1, 64));
        rig.lcd.flush_step(4).unwrap();
    }
    let dots = dark_dots(&rig.sim.graphics());
    assert_eq!(dots.iter().filter(|dot| dot.0 >= 16).count(), 112 * 64);
    assert_eq!(
        (&*rig.sim.text()[0], rig.sim.registers().blink),
        ("文", true)
    );
}

#[test]
fn from_a_budget_of_8_the_cursor_is_in_place_after_every_step() {
    let mut rig = Rig::new();
    rig.lcd.show_cursor(2, 2, CursorStyle::Underline);
    rig.flush();
    rig.lcd.fill_solid(&area(0, 0, 128, 8), On).unwrap();
    while rig.lcd.flush_step(8).unwrap() == Progress::Pending {
        let underline: Vec<_> = dark_dots(&rig.sim.glass())
            .into_iter()
            .filter(|dot| dot.1 >= 8)
            .collect();
        assert_eq!(underline, (16..32).map(|x| (x, 47)).collect::<Vec<_>>());
    }
}

#[test]
fn the_pending_cost_is_exact_for_every_ram() {
    let mut rig = Rig::new();
    draw_mixed(&mut rig.lcd);
    rig.lcd.set_glyph(GlyphSlot::A, &Glyph::from_rows([1; 16]));
    assert_eq!(u64::from(rig.lcd.pending_cost()), rig.flush());
}

#[test]
fn putting_the_cursor_back_does_not_cut_a_wait_short() {
    let rig = Rig::unstarted(Wiring::Spi, Panel::Size128x64, Timing::SLOW);
    rig.sim.set_speed(Speed::Slow);
    let mut rig = rig.started();
    draw_mixed(&mut rig.lcd);
    for _ in 0..2 {
        while rig.lcd.flush_step(8).unwrap() == Progress::Pending {}
        assert_eq!(rig.sim.glass(), mixed_glass());
        rig.lcd.invalidate();
    }
    rig.assert_no_violation();
}
