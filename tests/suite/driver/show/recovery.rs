//! `show` after faults, and after other calls have written graphics.

use embedded_graphics::{
    pixelcolor::BinaryColor::{Off, On},
    prelude::*,
};
use embedded_hal::delay::DelayNs;
use st7920_display::{
    Instruction, Panel, St7920, TestPattern,
    interface::{ParallelRw, Serial, Timing},
    memory::{Buffered, Shadowed, TextOnly},
    sim::{Effect, Fault, Glass, Simulator},
};

use super::{BLOCK, Block, block, dots_of, show};
use crate::support::{
    any_bus::{parallel, pins8},
    area, poll_at_most,
    rig::{Call, Kind, Lettered, LetteredTextOnly, Rig, write_mixed},
    sample, tried,
};

#[test]
fn whatever_else_writes_graphics_is_undone_by_the_next_show() {
    let spoilers: [fn(&mut Rig<TextOnly>); 7] = [
        |rig| rig.lcd.init().unwrap(),
        |rig| {
            rig.sim.inject(Fault::PowerLoss);
            rig.lcd.invalidate();
        },
        |rig| {
            rig.lcd
                .send(Instruction::GdramAddress { row: 5, word: 3 })
                .unwrap();
            rig.lcd.send(Instruction::WriteWord(0xFFFF)).unwrap();
        },
        |rig| rig.lcd.draw_banded(|band| band.clear(Off)).unwrap(),
        |rig| {
            rig.lcd
                .draw_banded_in(&area(40, 41, 1, 1), |band| band.clear(On))
                .unwrap()
        },
        |rig| {
            rig.lcd.clear_screen();
            rig.flush();
        },
        |rig| {
            rig.lcd.set_highlight(Some(1));
            rig.flush();
            rig.lcd.set_highlight(None);
        },
    ];
    for ((i, spoil), call) in (0..)
        .zip(spoilers)
        .flat_map(|spoiler| Call::ALL.map(|call| (spoiler, call)))
    {
        let (mut rig, picture) = (Rig::<TextOnly>::ready(), block(0, 0, 3, 64));
        call.show(&mut rig.lcd, &picture).unwrap();
        let right = rig.sim.glass();
        spoil(&mut rig);
        assert_ne!(rig.sim.glass(), right, "{i}");
        call.show(&mut rig.lcd, &picture).unwrap();
        rig.assert_no_violation();
        assert_eq!(rig.sim.glass(), right, "{i}");
        assert_eq!(show(&mut rig, &picture), 0, "{i}");
    }
}

#[test]
fn only_the_blocks_that_were_written_over_are_sent_again() {
    let mut rig = Rig::<TextOnly>::ready();
    show(&mut rig, &TestPattern);
    rig.lcd
        .draw_banded_in(&area(40, 41, 1, 1), |band| band.clear(On))
        .unwrap();
    assert_eq!(show(&mut rig, &TestPattern), BLOCK);
}

#[test]
fn repair_and_show_restore_the_ink() {
    let sim = Simulator::new();
    let mut lcd = St7920::text_only(ParallelRw::new(
        parallel(&sim, pins8(&sim), Timing::DATASHEET),
        sim.rw(),
    ));
    lcd.show(&TestPattern).unwrap();
    sim.inject(Fault::CorruptRam {
        words: 200,
        seed: 1,
    });
    lcd.repair().unwrap();
    lcd.show(&TestPattern).unwrap();
    dots_of(Panel::Size128x64, &TestPattern).assert_on(&sim);
}

fn mixed<M: Kind>() -> (Rig<M>, Glass) {
    let mut rig = Rig::<M>::ready();
    write_mixed(&mut rig.lcd);
    rig.lcd.set_highlight(Some(3));
    show(&mut rig, &TestPattern);
    let glass = rig.sim.glass();
    (rig, glass)
}

#[test]
fn self_healing_restores_everything_within_its_bound() {
    fn test<M: Kind>() {
        for (words, head_start) in [(16, 0), (16, 7), (50, 3), (608, 0)] {
            let (mut rig, right) = mixed::<M>();
            rig.lcd.set_self_healing(words);
            (0..head_start).for_each(|_| rig.lcd.show(&TestPattern).unwrap());
            rig.sim.inject(Fault::PowerLoss);
            rig.sim.delay().delay_ms(40);
            (0..608_u16.div_ceil(words)).for_each(|_| rig.lcd.show(&TestPattern).unwrap());
            assert_eq!(rig.sim.glass(), right, "{words}");
        }
    }
    test::<Buffered>();
    test::<TextOnly>();
}

#[test]
fn self_healing_sends_each_block_once_in_a_round() {
    let mut rig = Rig::<TextOnly>::ready();
    show(&mut rig, &TestPattern);
    rig.lcd.set_self_healing(16);
    let costs = Vec::from_iter((0..38).map(|_| show(&mut rig, &TestPattern)));
    assert_eq!(costs.iter().filter(|&&cost| cost > BLOCK).count(), 32);
    assert_eq!(costs.iter().max(), Some(&(BLOCK + 8)), "{costs:?}");
}

/// After the cut, the picture is either the new one or the old one again.
fn cut_anywhere<M: Kind>(cut: fn(&mut Rig<M>, u64, &Block) -> bool) {
    let (old, new) = (block(0, 0, 20, 3), block(10, 1, 30, 5));
    let prepare = || {
        let mut rig = Rig::<M>::ready();
        show(&mut rig, &old);
        rig.lcd.text().write("ok");
        rig
    };
    let mut rig = prepare();
    show(&mut rig, &new);
    let mut cuts = 0;
    for count in sample(rig.sim.stats().hal_calls) {
        let mut rig = prepare();
        cuts += u32::from(cut(&mut rig, count, &new));
        let last = if count % 2 == 0 { old } else { new };
        rig.lcd.show(&last).unwrap();
        dots_of(Panel::Size128x64, &last).assert_on(&rig.sim);
        assert_eq!(rig.sim.text()[0], "ok");
        assert!(rig.is_released());
    }
    assert!(cuts > tried(60));
}

#[test]
fn any_call_may_fail() {
    fn test<M: Kind>() {
        cut_anywhere::<M>(|rig, after_calls, picture| {
            let effect = Effect::Half;
            rig.sim.inject(Fault::HalError {
                after_calls,
                effect,
            });
            assert!(rig.lcd.show(picture).is_err());
            true
        });
    }
    on_every_memory!(test);
}

#[test]
fn the_future_may_be_dropped_anywhere() {
    fn test<M: Kind>() {
        cut_anywhere::<M>(|rig, polls, picture| {
            poll_at_most(polls, rig.lcd.show_async(picture)).is_none()
        });
    }
    on_every_memory!(test);
}

#[test]
fn a_future_that_keeps_being_dropped_still_gets_through_and_can_be_sent() {
    fn sendable<F: Send>(future: F) -> F {
        future
    }
    let sim = Simulator::new();
    let mut lcd = St7920::text_only(Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay()));
    let ends = |_: &u32| poll_at_most(600, sendable(lcd.show_async(&TestPattern))).is_some();
    assert!((0..100).find(ends).is_some_and(|drops| drops > 2));
    dots_of(Panel::Size128x64, &TestPattern).assert_on(&sim);
}
