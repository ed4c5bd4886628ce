//! `show_step`.

use std::cell::Cell;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use st7920_display::{
    CursorStyle, Panel, Progress, TestPattern,
    interface::Timing,
    memory::{Buffered, Shadowed, TextOnly},
    sim::{Effect, Fault},
    text::Number,
};

use super::{BLOCK, block, dots_of};
use crate::support::{
    any_bus::Wiring,
    area,
    rig::{Kind, Lettered, LetteredTextOnly, Rig, write_mixed},
    thinned,
};

/// A column in every block, at a place that depends on `shift`. It counts its drawings.
#[derive(Default)]
struct Comb {
    shift: i32,
    drawings: Cell<u32>,
}

fn comb(shift: i32) -> Comb {
    Comb {
        shift,
        ..Comb::default()
    }
}

impl Drawable for Comb {
    type Color = BinaryColor;
    type Output = ();

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        self.drawings.set(self.drawings.get() + 1);
        let column = |i| area(16 * i + self.shift % 16, 0, 1, 64);
        (0..8).try_for_each(|i| target.fill_solid(&column(i), BinaryColor::On))
    }
}

/// Takes a step, and checks its bytes and its drawings. Returns whether it was the last.
#[track_caller]
fn step<M: Kind>(rig: &mut Rig<M>, picture: &Comb, budget: u32) -> bool {
    let drawings = picture.drawings.get();
    rig.sim.reset_stats();
    let progress = rig.lcd.show_step(picture, budget).unwrap();
    let least = if M::KEEPS_GRAPHICS { 4 } else { 80 };
    assert!(rig.sim.stats().instructions <= budget.max(least).into());
    assert!(picture.drawings.get() <= drawings + 1);
    assert!(rig.is_released());
    progress == Progress::Done
}

/// Returns the steps that it took.
#[track_caller]
fn finish<M: Kind>(rig: &mut Rig<M>, picture: &Comb, budget: u32) -> u32 {
    let steps = (1..2_000).find(|_| step(rig, picture, budget));
    steps.expect("no end")
}

#[test]
fn from_power_on_it_ends_with_what_show_shows_and_shows_no_noise() {
    fn test<M: Kind>() {
        for budget in thinned([13, 0, 8, 40, 79, 140, 1_000, u32::MAX]) {
            let mut stepped = Rig::<M>::wired(Wiring::Spi, Panel::Size128x64, Timing::DATASHEET);
            let mut whole = Rig::<M>::ready();
            for rig in [&mut stepped, &mut whole] {
                write_mixed(&mut rig.lcd);
                rig.lcd.set_highlight(Some(3));
            }
            whole.lcd.show(&comb(3)).unwrap();
            let ends = |_| {
                let is_done = step(&mut stepped, &comb(3), budget);
                let graphics = stepped.sim.graphics();
                assert!(graphics.is_blank() || graphics == whole.sim.graphics());
                is_done
            };
            assert!((0..2_000).any(ends));
            assert_eq!(stepped.sim.glass(), whole.sim.glass());
            stepped.assert_no_violation();

            assert!(step(&mut stepped, &comb(3), budget));
            assert_eq!(stepped.sim.stats().instructions, 0);
        }
    }
    on_every_memory!(test);
}

#[test]
fn with_a_framebuffer_each_picture_goes_out_whole_before_the_next_is_drawn() {
    fn test<M: Kind>() {
        for (page_flip, healing) in thinned([(false, 0), (true, 0), (false, 16)]) {
            let mut rig = Rig::<M>::ready();
            rig.lcd.set_page_flip(page_flip);
            rig.lcd.set_self_healing(healing);
            let mut drawn = vec![];
            for turn in 0..700 {
                if !page_flip {
                    rig.lcd.text().write_pair(0, "ж", Number::from(turn));
                }
                let (picture, before) = (comb(drawn.len() as i32), rig.sim.graphics());
                step(&mut rig, &picture, 13);
                if picture.drawings.get() > 0 {
                    // The step that draws may also end the last picture, or begin this one.
                    let has_last = |glass: &st7920_display::sim::Glass| {
                        let x = (picture.shift + 15) % 16;
                        let mut dots = area(x, 16, 1, 48)
                            .points()
                            .chain(area(x + 112, 0, 1, 64).points());
                        dots.all(|dot| glass.pixel(dot).is_on())
                    };
                    assert!(drawn.is_empty() || has_last(&before) || has_last(&rig.sim.graphics()));
                    drawn.push(turn);
                }
            }
            assert!((3..=8).contains(&drawn.len()), "{drawn:?}");
        }
    }
    test::<Buffered>();
    test::<Shadowed>();
    test::<Lettered>();
}

#[test]
fn done_means_the_picture_of_that_very_call() {
    fn test<M: Kind>() {
        let steps = finish(&mut Rig::<M>::ready(), &comb(0), 100);
        for change_at in thinned((0..=steps).rev()) {
            let mut rig = Rig::<M>::ready();
            (1..change_at).for_each(|_| assert!(!step(&mut rig, &comb(0), 100)));
            finish(&mut rig, &comb(1), 100);
            dots_of(Panel::Size128x64, &comb(1)).assert_on(&rig.sim);
        }
    }
    on_every_memory!(test);
}

#[test]
fn without_a_framebuffer_a_larger_budget_takes_more_blocks_for_each_drawing() {
    // One drawing finds the changes, and one more finds that none is left.
    for (budget, blocks) in [(0, 1), (129, 1), (130, 2), (258, 4), (u32::MAX, 4)] {
        let (mut rig, picture) = (Rig::<TextOnly>::ready(), comb(0));
        assert_eq!(finish(&mut rig, &picture, budget), 2 + 32 / blocks);
    }
    let (mut rig, dot) = (Rig::<TextOnly>::ready(), block(40, 40, 1, 1));
    finish(&mut rig, &comb(0), 13);
    rig.lcd.show(&block(0, 0, 0, 0)).unwrap();
    rig.sim.reset_stats();
    while rig.lcd.show_step(&dot, 13).unwrap() == Progress::Pending {}
    assert_eq!(rig.sim.stats().instructions, BLOCK);
}

#[test]
fn every_part_gets_its_turn_while_the_picture_the_text_and_the_highlight_keep_changing() {
    fn test<M: Kind>() {
        let mut rig = Rig::<M>::wired(Wiring::Spi, Panel::Size128x64, Timing::DATASHEET);
        rig.lcd.show_cursor(0, 0, CursorStyle::Underline);
        rig.lcd.text().write_pair(3, "ALARM", "");
        let mut seen = std::collections::HashSet::new();
        for turn in 0..1_500 {
            let mut text = rig.lcd.text();
            text.write_pair(0, Number::from(turn * 1_111), Number::from(turn * 111));
            rig.lcd.set_highlight(Some(0).filter(|_| turn % 2 == 0));
            step(&mut rig, &comb(turn / 7), 13);
            if turn % 50 == 0 {
                let graphics = rig.sim.graphics();
                seen.extend((112..128).filter(|&x| graphics.pixel(Point::new(x, 63)).is_on()));
            }
        }
        assert!(seen.len() >= 3, "{seen:?}");
        assert_eq!(rig.sim.text()[3], "ALARM");
        assert!(rig.sim.registers().cursor);
        rig.assert_no_violation();
    }
    test::<Shadowed>();
    test::<TextOnly>();
}

#[test]
fn it_ends_whatever_comes_between_all_its_steps() {
    fn test<M: Kind>() {
        let betweens: [fn(&mut Rig<M>); 6] = [
            |rig| rig.lcd.flush().unwrap(),
            |rig| rig.lcd.flush_step(13).map(drop).unwrap(),
            |rig| rig.lcd.set_self_healing(16),
            |rig| rig.lcd.set_standby(true),
            |rig| rig.lcd.set_page_flip(true),
            |rig| rig.lcd.clear_screen(),
        ];
        // `clear_screen` wipes the only copy that the smaller framebuffer has, so it never ends.
        let count = if size_of::<M>() == 0 && M::KEEPS_GRAPHICS {
            5
        } else {
            6
        };
        for (i, between) in betweens[..count].iter().enumerate() {
            let (mut rig, picture) = (Rig::<M>::ready(), block(20, 10, 30, 30));
            rig.lcd.show(&TestPattern).unwrap();
            for _ in 0..2 {
                let is_done = |_| {
                    between(&mut rig);
                    rig.lcd.show_step(&picture, 40).unwrap() == Progress::Done
                };
                assert!((0..200).any(is_done), "{i}");
            }
            rig.lcd.set_standby(false);
            rig.flush();
            dots_of(Panel::Size128x64, &picture).assert_on(&rig.sim);
        }
    }
    on_every_memory!(test);
}

#[test]
fn after_a_failed_step_the_picture_is_finished_or_cleared_away() {
    fn test<M: Kind>() {
        for after_calls in thinned((0..1_500).step_by(37)) {
            let mut rig = Rig::<M>::ready();
            rig.lcd.text().write("ok");
            let effect = Effect::Half;
            rig.sim.inject(Fault::HalError {
                after_calls,
                effect,
            });
            // The first picture leaves blank the blocks that the later ones fill.
            rig.lcd.set_highlight(Some(0));
            let mut result = rig.lcd.show_step(&block(0, 0, 0, 0), 13);
            while result.is_ok() {
                result = rig.lcd.show_step(&comb(0), 13);
            }
            rig.lcd.set_highlight(None);
            if after_calls % 2 == 0 {
                finish(&mut rig, &comb(5), 100);
                dots_of(Panel::Size128x64, &comb(5)).assert_on(&rig.sim);
                assert_eq!(rig.sim.text()[0], "ok");
            } else {
                rig.lcd.clear_screen();
                rig.lcd.flush().unwrap();
                assert!(rig.sim.glass().is_blank());
            }
        }
    }
    test::<Shadowed>();
    test::<TextOnly>();
}

#[test]
fn with_self_healing_a_flush_between_the_steps_lets_each_picture_through() {
    fn test<M: Kind>() {
        let mut rig = Rig::<M>::ready();
        rig.lcd.set_self_healing(16);
        for shift in 0..3 {
            let is_done = |_| {
                rig.lcd.flush().unwrap();
                step(&mut rig, &comb(shift), 13)
            };
            assert!((0..300).any(is_done));
            dots_of(Panel::Size128x64, &comb(shift)).assert_on(&rig.sim);
        }
    }
    on_every_memory!(test);
}

#[test]
fn a_picture_that_never_rests_does_not_keep_the_screen_from_healing() {
    fn test<M: Kind>() {
        let mut rig = Rig::<M>::ready();
        rig.show("ok");
        rig.lcd.set_self_healing(100);
        rig.sim.inject(Fault::PowerLoss);
        embedded_hal::delay::DelayNs::delay_ms(&mut rig.sim.delay(), 40);
        let has_healed = |turn| {
            rig.lcd.show_step(&block(turn % 15, 20, 1, 1), 40).unwrap();
            rig.sim.text()[0] == "ok"
        };
        assert!((0..300).any(has_healed));
    }
    on_every_memory!(test);
}

/// This is the guide's advice for changing screens.
#[test]
fn with_the_graphics_off_until_done_new_text_never_lies_over_the_old_picture() {
    fn test<M: Kind>() {
        let (mut rig, mut whole) = (Rig::<M>::ready(), Rig::<M>::ready());
        rig.lcd.show(&comb(3)).unwrap();
        for rig in [&mut rig, &mut whole] {
            rig.lcd.text().write("The next screen");
        }
        whole.lcd.show(&comb(9)).unwrap();

        rig.lcd.set_graphics_on(false);
        let ends = |_| {
            let is_done = step(&mut rig, &comb(9), 13);
            assert!(!rig.sim.registers().graphics_on || rig.sim.text()[0].is_empty());
            is_done
        };
        assert!((0..2_000).any(ends));
        rig.lcd.set_graphics_on(true);
        assert_eq!(finish(&mut rig, &comb(9), 13), 1);
        assert_eq!(rig.sim.glass(), whole.sim.glass());
    }
    on_every_memory!(test);
}
