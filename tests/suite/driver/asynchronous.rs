//! The async driver, and dropping its futures.

use embedded_graphics::{pixelcolor::BinaryColor::On, prelude::*};
use pollster::block_on;
use st7920_display::{Instruction, Panel, Progress, interface::Timing, sim::Event};

use crate::support::{
    any_bus::Wiring,
    poll_at_most,
    rig::{Rig, draw_mixed, mixed_glass},
    sample,
};

fn unstarted(wiring: Wiring) -> Rig {
    Rig::unstarted(wiring, Panel::Size128x64, Timing::DATASHEET)
}

#[test]
fn async_sends_the_same_bytes_at_the_same_times_as_blocking() {
    fn record(wiring: Wiring, run: fn(&mut Rig)) -> Vec<Event> {
        let mut rig = unstarted(wiring);
        rig.sim.start_recording();
        run(&mut rig);
        rig.assert_no_violation();
        assert!(rig.is_released());
        rig.sim.stop_recording()
    }
    for wiring in Wiring::ASYNC {
        let blocking = record(wiring, |Rig { lcd, sim, .. }| {
            lcd.reset(&mut sim.rst()).unwrap();
            lcd.init().unwrap();
            draw_mixed(lcd);
            lcd.send(Instruction::Clear).unwrap();
            lcd.flush().unwrap();
        });
        let awaited = record(wiring, |Rig { lcd, sim, .. }| {
            block_on(lcd.reset_async(&mut sim.rst())).unwrap();
            block_on(lcd.init_async()).unwrap();
            draw_mixed(lcd);
            block_on(lcd.send_async(Instruction::Clear)).unwrap();
            block_on(lcd.flush_async()).unwrap();
            assert_eq!(poll_at_most(1, lcd.flush_async()), Some(Ok(())));
        });
        assert!(
            blocking == awaited && awaited.last().unwrap().glass == mixed_glass(),
            "{wiring:?}"
        );
    }
}

/// How many polls a future needs.
fn polls_of(future: impl Future) -> u64 {
    let (mut future, mut polls) = (std::pin::pin!(future), 0);
    block_on(std::future::poll_fn(|context| {
        polls += 1;
        future.as_mut().poll(context)
    }));
    polls
}

fn drop_at_every_await(prepare: fn(Wiring) -> Rig) {
    let expected = mixed_glass();
    for wiring in Wiring::ASYNC {
        let total = polls_of(prepare(wiring).lcd.flush_async());
        for polls in sample(total) {
            let mut rig = prepare(wiring);
            assert!(poll_at_most(polls, rig.lcd.flush_async()).is_none());
            block_on(rig.lcd.flush_async()).unwrap();
            assert_eq!(
                rig.sim.glass(),
                expected,
                "{wiring:?}, dropped after {polls} polls"
            );
            assert!(rig.is_released(), "{wiring:?}, dropped after {polls} polls");
            rig.assert_timing_kept(polls);
        }
    }
}

#[test]
fn a_flush_can_be_dropped_at_every_await() {
    let prepare = |wiring| {
        let mut rig = Rig::on(wiring);
        draw_mixed(&mut rig.lcd);
        rig
    };
    drop_at_every_await(prepare);
}

#[test]
fn start_up_can_be_dropped_at_every_await() {
    let prepare = |wiring| {
        let mut rig = unstarted(wiring);
        draw_mixed(&mut rig.lcd);
        // One poll of `init_async` makes the start-up due; the flush under test is the rest of it.
        assert!(poll_at_most(1, rig.lcd.init_async()).is_none());
        rig
    };
    drop_at_every_await(prepare);
}

#[test]
fn a_flush_under_a_short_time_out_still_gets_there() {
    let mut rig = unstarted(Wiring::Spi);
    draw_mixed(&mut rig.lcd);
    let is_done = (0..2_000).any(|_| {
        rig.sim.reset_stats();
        let mut flush = std::pin::pin!(rig.lcd.flush_async());
        while rig.sim.stats().elapsed.as_millis() < 8 {
            if poll_at_most(1, flush.as_mut()).is_some() {
                return true;
            }
        }
        false
    });
    assert!(is_done);
    assert_eq!(rig.sim.glass(), mixed_glass());
    rig.assert_timing_kept("8 ms");
}

#[test]
fn another_task_can_draw_between_async_steps() {
    for wiring in Wiring::ASYNC {
        let mut rig = Rig::on(wiring);
        rig.lcd.clear(On).unwrap();
        let mut steps = 0;
        loop {
            rig.sim.reset_stats();
            let progress = block_on(rig.lcd.flush_step_async(50)).unwrap();
            assert!(rig.sim.stats().instructions <= 50 && rig.is_released());
            if progress == Progress::Done {
                break;
            }
            steps += 1;
            if steps == 5 {
                rig.lcd.redraw(|_| ());
                draw_mixed(&mut rig.lcd);
            }
        }
        assert_eq!(rig.sim.glass(), mixed_glass());
        rig.assert_no_violation();
    }
}
