//! What a picture leaves behind for later calls, whichever call has shown it.

use std::cell::Cell;

use embedded_graphics::{
    pixelcolor::BinaryColor::{self, Off, On},
    prelude::*,
};
use st7920_display::{
    Panel, Progress, TestPattern,
    interface::Timing,
    memory::{Buffered, Shadowed, TextOnly},
    sim::{Effect, Fault},
};

use super::{Fills, block, dots_of};
use crate::support::{
    any_bus::Wiring,
    area,
    rig::{Call, Kind, Lettered, LetteredTextOnly, Rig, dark_dots},
    thinned,
};

fn fail_after<M: Kind>(rig: &Rig<M>, after_calls: u64, effect: Effect) {
    rig.sim.inject(Fault::HalError {
        after_calls,
        effect,
    });
}

#[test]
fn flush_may_change_a_block_whose_ink_was_painted_over() {
    for call in Call::ALL {
        let mut rig = Rig::<TextOnly>::ready();
        let picture = Fills(vec![(area(0, 0, 64, 32), On), (area(0, 0, 128, 16), Off)]);
        call.show(&mut rig.lcd, &picture).unwrap();
        rig.lcd.set_highlight(Some(0));
        rig.flush();
        assert_eq!(
            dark_dots(&rig.sim.glass()).len(),
            (128 + 64) * 16,
            "{call:?}"
        );
    }
}

#[test]
fn clear_screen_wipes_a_picture_that_was_shown_again_after_an_earlier_one() {
    for call in Call::ALL {
        let mut rig = Rig::<TextOnly>::ready();
        for _ in 0..2 {
            call.show(&mut rig.lcd, &TestPattern).unwrap();
            rig.lcd.clear_screen();
        }
        rig.flush();
        assert!(rig.sim.glass().is_blank(), "{call:?}");
    }
}

/// Blank when it is first drawn, and dark from then on.
struct Late(Cell<bool>);

impl Drawable for Late {
    type Color = BinaryColor;
    type Output = ();

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        target.clear(self.0.replace(true).into())
    }
}

#[test]
fn ink_that_came_between_two_passes_is_wiped_after_a_fault() {
    for call in Call::ALL {
        for after_calls in thinned((200..2_000).step_by(43)) {
            let (mut rig, picture) = (Rig::<TextOnly>::ready(), Late(Cell::new(false)));
            fail_after(&rig, after_calls, Effect::Nothing);
            assert!(call.show(&mut rig.lcd, &picture).is_err());
            assert!(!rig.sim.glass().is_blank());
            if after_calls % 2 == 0 {
                call.show(&mut rig.lcd, &picture).unwrap();
            }
            rig.lcd.clear_screen();
            rig.lcd.flush().unwrap();
            assert!(rig.sim.glass().is_blank(), "{call:?} {after_calls}");
        }
    }
}

#[test]
fn a_flush_blanks_what_a_cut_show_has_left_in_blank_blocks() {
    fn test<M: Kind>() {
        for (call, after_calls) in thinned((0..100).flat_map(|n| Call::ALL.map(|call| (call, n)))) {
            let mut rig = Rig::<M>::ready();
            fail_after(
                &rig,
                after_calls,
                [Effect::Nothing, Effect::Half][after_calls as usize % 3 / 2],
            );
            assert!(call.show(&mut rig.lcd, &block(100, 20, 9, 30)).is_err());
            rig.lcd.clear_screen();
            rig.lcd.flush().unwrap();
            assert!(rig.sim.glass().is_blank(), "{call:?} {after_calls}");
        }
    }
    test::<Buffered>();
    test::<TextOnly>();
    test::<LetteredTextOnly>();
}

#[test]
fn a_picture_that_is_shown_in_standby_is_there_afterwards() {
    fn test<M: Kind>() {
        for call in Call::ALL {
            let mut rig = Rig::<M>::ready();
            rig.lcd.set_standby(true);
            call.show(&mut rig.lcd, &TestPattern).unwrap();
            assert!(rig.sim.registers().standby);
            rig.sim.reset_stats();
            call.show(&mut rig.lcd, &TestPattern).unwrap();
            assert_eq!(rig.sim.stats().instructions, 0);
            rig.lcd.set_standby(false);
            rig.flush();
            dots_of(Panel::Size128x64, &TestPattern).assert_on(&rig.sim);
        }
    }
    on_every_memory!(test);
}

#[test]
fn every_step_ends_in_standby() {
    fn test<M: Kind>() {
        for budget in [0, 13, 130, 132, 1_000] {
            let mut rig = Rig::<M>::ready();
            rig.lcd.set_standby(true);
            let is_done = |_| {
                rig.sim.reset_stats();
                let progress = rig.lcd.show_step(&TestPattern, budget).unwrap();
                assert!(rig.sim.registers().standby);
                assert!(rig.sim.stats().instructions <= budget.max(80).into());
                progress == Progress::Done
            };
            assert!((0..40).any(is_done));
        }
    }
    on_every_memory!(test);
}

#[test]
fn a_flush_in_standby_turns_no_page_that_show_would_have_to_fill() {
    for call in Call::ALL {
        let (mut rig, nothing) = (Rig::<TextOnly>::ready(), block(0, 0, 0, 0));
        rig.lcd.set_page_flip(true);
        call.show(&mut rig.lcd, &nothing).unwrap();
        rig.lcd.set_standby(true);
        rig.lcd.text().write("later");
        rig.flush();
        rig.sim.reset_stats();
        call.show(&mut rig.lcd, &nothing).unwrap();
        assert_eq!(rig.sim.stats().instructions, 0, "{call:?}");
        rig.lcd.set_standby(false);
        assert_eq!(rig.show("")[0], "later");
    }
}

#[test]
fn flush_flips_pages_again_after_an_empty_picture() {
    for call in Call::ALL {
        let mut rig = Rig::<TextOnly>::ready();
        rig.lcd.set_page_flip(true);
        call.show(&mut rig.lcd, &TestPattern).unwrap();
        call.show(&mut rig.lcd, &block(0, 0, 0, 0)).unwrap();
        assert_eq!(rig.sim.registers().scroll_address, 0);
        rig.show("ok");
        assert_eq!(rig.sim.registers().scroll_address, 32);
        call.show(&mut rig.lcd, &TestPattern).unwrap();
        rig.lcd.text().clear();
        rig.flush();
        dots_of(Panel::Size128x64, &TestPattern).assert_on(&rig.sim);
    }
}

#[test]
fn a_flush_shows_no_power_on_noise_after_a_picture_that_has_hardly_begun() {
    // The faults come during start-up. One within a block leaves that block to the next `show`.
    let stops: [fn(&mut Rig<TextOnly>, &Fills, u64); 3] = [
        |rig, picture, steps| (0..=steps).for_each(|_| _ = rig.lcd.show_step(picture, 13)),
        |rig, picture, calls| {
            fail_after(rig, calls / 5, Effect::Nothing);
            assert!(Call::Blocking.show(&mut rig.lcd, picture).is_err());
        },
        |rig, picture, calls| {
            fail_after(rig, calls / 5, Effect::Nothing);
            assert!(Call::Async.show(&mut rig.lcd, picture).is_err());
        },
    ];
    let picture = Fills(vec![(area(0, 0, 128, 1), On), (area(0, 63, 128, 1), On)]);
    for (stop, count) in thinned((0..100).flat_map(|n| stops.map(|stop| (stop, n)))) {
        let mut rig = Rig::<TextOnly>::wired(Wiring::Spi, Panel::Size128x64, Timing::DATASHEET);
        stop(&mut rig, &picture, count);
        rig.lcd.flush().unwrap();
        assert!(
            dark_dots(&rig.sim.glass())
                .iter()
                .all(|&(_, y)| y % 63 == 0),
            "{count}"
        );
    }
}
