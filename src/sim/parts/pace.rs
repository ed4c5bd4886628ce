//! Tying the virtual clock to the real one, for firmware that runs in a thread beside a window.

use std::{
    thread::{self, ThreadId},
    time::Instant,
};

use crate::sim::chip::limits::{MS, Time, time};

/// How far the virtual clock may fall behind. A thread makes up this much after a late wake-up, but
/// must not hurry through a flush to make up for a pause of its own.
const SLACK: Time = 10 * MS;

/// The real clock, as a virtual time.
#[derive(Clone, Copy, Debug)]
pub(crate) struct RealClock(Instant, Time);

impl RealClock {
    pub fn now(self) -> Time {
        self.1 + time(self.0.elapsed())
    }

    /// Returns how far a virtual clock must move on from `now` to keep up.
    pub fn lead_over(self, now: Time) -> Time {
        self.now().saturating_sub(now + SLACK)
    }
}

#[derive(Debug)]
pub(crate) struct Pace {
    /// This thread is never held, because the window plays its time afterwards.
    windows_thread: ThreadId,
    /// The clock that other threads are held to. A call from the window's thread ends it.
    pub clock: Option<RealClock>,
    /// Whether another thread has made a call since the window's last frame.
    pub has_held: bool,
}

impl Pace {
    pub fn for_this_thread() -> Self {
        Self {
            windows_thread: thread::current().id(),
            clock: None,
            has_held: false,
        }
    }

    /// Notes that this thread begins a HAL call, and returns the clock to hold it to, if any.
    pub fn begin_call(&mut self, now: Time) -> Option<RealClock> {
        if thread::current().id() == self.windows_thread {
            self.clock = None;
            return None;
        }
        self.has_held = true;
        Some(
            *self
                .clock
                .get_or_insert_with(|| RealClock(Instant::now(), now)),
        )
    }
}
