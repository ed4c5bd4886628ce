//! The lock around a board.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::board::Board;
use crate::{
    Panel,
    sim::{Effect, InjectedError},
};

/// A board, as the simulator and each part that it hands out hold it.
#[derive(Clone)]
pub(crate) struct Shared(Arc<Mutex<Board>>);

impl Shared {
    pub fn new(panel: Panel) -> Self {
        Self(Arc::new(Mutex::new(Board::new(panel))))
    }

    pub fn lock(&self) -> MutexGuard<'_, Board> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Makes one HAL call that can fail, as [`Board::call`] does.
    #[inline]
    pub fn call<T>(
        &self,
        action: impl FnOnce(&mut Board, Effect) -> T,
    ) -> Result<T, InjectedError> {
        self.drive(|board| board.call(action))
    }

    /// Makes one that cannot fail, as [`Board::as_call`] does.
    #[inline]
    pub fn as_call(&self, action: impl FnOnce(&mut Board)) {
        self.drive(|board| board.as_call(action));
    }

    /// Lets the firmware use the board. Beside a window, this also keeps the thread to real time.
    #[inline]
    pub fn drive<T>(&self, call: impl FnOnce(&mut Board) -> T) -> T {
        let mut board = self.lock();
        #[cfg(feature = "window")]
        if let Board {
            first_screen: Some(first_screen),
            now,
            chip,
            ..
        } = &mut *board
        {
            // Real time must stay out of the virtual clock, or each run would differ.
            first_screen.begin_call(*now, chip);
            return call(&mut board);
        }
        #[cfg(any(test, feature = "window"))]
        if let (now, Some(pace)) = (board.now, &mut board.pace) {
            if let Some(clock) = pace.begin_call(now) {
                board.advance(clock.lead_over(now));
                let (result, end) = (call(&mut board), board.now);
                drop(board);
                self.sleep_until(end, clock);
                return result;
            }
        }
        call(&mut board)
    }

    /// Sleeps until the real clock reaches a virtual time, or the window is gone. It waits for
    /// nothing that the window does, so it cannot deadlock.
    #[cfg(any(test, feature = "window"))]
    fn sleep_until(&self, end: crate::sim::chip::limits::Time, clock: super::pace::RealClock) {
        use crate::sim::chip::limits::{MS, duration};

        while end > clock.now() + MS && self.lock().pace.is_some() {
            std::thread::sleep(duration(
                end.saturating_sub(clock.now()).min(super::film::TICK),
            ));
        }
    }
}

impl core::fmt::Debug for Shared {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Simulator")
            .field("registers", &self.lock().chip.registers)
            .finish_non_exhaustive()
    }
}
