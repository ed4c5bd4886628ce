//! The first screen that firmware in a thread finishes, for `EG_SIMULATOR_DUMP` and its kin.
//!
//! The controller is not told where a screen ends, so a pause on the wire stands for that. The
//! firmware's own thread notes the glass, so the result does not depend on when the window looks.

use std::{
    env,
    thread::{self, ThreadId},
    time::Instant,
};

use crate::sim::{
    Glass,
    chip::{
        controller::Controller,
        limits::{MS, Time, time},
    },
};

/// With one of these set, embedded-graphics-simulator's window saves or checks its first picture.
const VARIABLES: [&str; 4] = [
    "EG_SIMULATOR_CHECK",
    "EG_SIMULATOR_CHECK_RAW",
    "EG_SIMULATOR_DUMP",
    "EG_SIMULATOR_DUMP_RAW",
];

/// A pause of this length ends a screen.
const LONG_PAUSE: Time = 100 * MS;
/// So does one of this length, in firmware that makes no long pause before [`PATIENCE`] runs out.
const SHORT_PAUSE: Time = 15 * MS;
const PATIENCE: Time = 5_000 * MS;

pub(crate) fn is_wanted() -> bool {
    VARIABLES.iter().any(|name| env::var(name).is_ok())
}

#[derive(Debug)]
pub(crate) struct FirstScreen {
    /// The thread that made the last call.
    pub caller: Option<ThreadId>,
    pub finished: Option<Glass>,
    /// The glass at the first short pause, and the real time of that.
    likely: Option<(Glass, Instant)>,
    called_at: Instant,
    bytes: u64,
    sent_at: Time,
    /// The last time at which the glass was seen to be blank, and whether it must still be so.
    blank_at: Time,
    is_blank: bool,
}

impl FirstScreen {
    pub fn new() -> Self {
        Self {
            caller: None,
            finished: None,
            likely: None,
            called_at: Instant::now(),
            bytes: 0,
            sent_at: 0,
            blank_at: 0,
            is_blank: true,
        }
    }

    /// Notes that this thread begins a HAL call.
    pub fn begin_call(&mut self, now: Time, chip: &Controller) {
        let caller = Some(thread::current().id());
        if self.caller != caller {
            // What one thread hands over to another is finished, as it is for the window's thread.
            *self = Self {
                caller,
                finished: Some(chip.glass(now)).filter(|glass| !glass.is_blank()),
                ..Self::new()
            };
        }
        self.look(now, chip);
        self.called_at = Instant::now();
    }

    /// Keeps the glass if the wire has paused for long enough.
    pub fn look(&mut self, now: Time, chip: &Controller) {
        if self.bytes != chip.stats.instructions {
            (self.bytes, self.sent_at, self.is_blank) = (chip.stats.instructions, now, false);
        }
        if self.is_blank {
            self.blank_at = now;
        }
        if self.is_blank || self.finished.is_some() {
            return;
        }
        // Real time counts for less, because a busy computer makes pauses of its own.
        let pause = (now - self.sent_at).max(time(self.called_at.elapsed()) / 2);
        let waited = now - self.blank_at;
        let is_overdue = |(_, at): &mut (Glass, Instant)| waited.max(time(at.elapsed())) > PATIENCE;
        if let Some((glass, _)) = self.likely.take_if(is_overdue) {
            self.finished = Some(glass);
            return;
        }
        // Firmware that is always busy is taken between two flushes, or failing that at any point.
        let is_finished = pause >= LONG_PAUSE
            || waited > PATIENCE && now - self.sent_at >= MS
            || waited > PATIENCE + 1_000 * MS;
        if is_finished || pause >= SHORT_PAUSE && self.likely.is_none() {
            let glass = chip.glass(now);
            if glass.is_blank() {
                (self.is_blank, self.blank_at) = (true, now);
            } else if is_finished {
                self.finished = Some(glass);
            } else {
                self.likely = Some((glass, Instant::now()));
            }
        }
    }
}
