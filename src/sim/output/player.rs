//! Playing a simulator's virtual time in real time. This is all of the window that needs no SDL.

use core::mem;
use std::boxed::Box;

use super::rendering::{Look, Rendering};
use crate::sim::{
    Simulator,
    chip::{
        limits::Time,
        traffic::{Cost, Traffic},
    },
    parts::{
        board::Board,
        film::{Film, Shot, TICK},
        pace::Pace,
    },
};

#[cfg(test)]
mod tests;

/// Where the pictures go, and the real clock.
pub(super) trait Monitor {
    /// The real time since the player was made.
    fn now(&self) -> Time;

    fn sleep(&mut self, time: Time);

    /// Reads the input, and returns the look that the user wants, or `None` if they want to quit.
    fn poll(&mut self) -> Option<Look>;

    fn show(&mut self, rendering: Rendering);
}

/// While this exists, its simulator keeps a film.
#[derive(Debug)]
pub(super) struct Player {
    sim: Simulator,
    /// The real time at which the film that is now being taken is to start.
    due: Time,
    /// The real time at which the last film ended.
    returned: Time,
    /// The cost of the last frame that sent anything.
    cost: Cost,
}

impl Player {
    pub fn new(sim: &Simulator) -> Self {
        let board = &mut *sim.board();
        board
            .film
            .get_or_insert((Film::starting_at(board.now), 0))
            .1 += 1;
        board.pace.get_or_insert_with(Pace::for_this_thread);
        board.chip.traffic.get_or_insert(Box::new(Traffic::NONE));
        Self {
            sim: sim.clone(),
            due: 0,
            returned: 0,
            cost: Cost::default(),
        }
    }

    #[cfg(feature = "window")]
    pub const fn sim(&self) -> &Simulator {
        &self.sim
    }

    /// Plays one frame. Returns `None` as soon as the user quits.
    pub fn play(&mut self, monitor: &mut impl Monitor) -> Option<()> {
        let is_live = (self.sim.board().pace.as_mut())
            .is_some_and(|pace| mem::take(&mut pace.has_held) || pace.clock.is_some());
        if is_live {
            self.play_live(monitor)?;
        } else {
            self.play_film(monitor)?;
        }
        self.returned = monitor.now();
        Some(())
    }

    /// Shows the glass as it stands at the next tick. Another thread is driving it in real time.
    fn play_live(&mut self, monitor: &mut impl Monitor) -> Option<()> {
        self.due = monitor.now().max(self.due + TICK);
        monitor.sleep(self.due.saturating_sub(monitor.now()));
        let look = monitor.poll()?;

        let mut board = self.sim.board();
        let mut at = board.now;
        // The thread may be idle, or in a long delay. The cursor blinks on in either case.
        if let Some(clock) = board.pace.as_ref()?.clock {
            board.advance(clock.lead_over(at));
            at = board.now.min(clock.now() + TICK);
        }
        board.film.as_mut()?.0 = Film::starting_at(board.now);
        self.cost = take_cost(&mut board).unwrap_or(self.cost);
        let shot = Shot::of(&board.chip);
        drop(board);
        monitor.show(Rendering::new(&shot, at, self.cost, look));
        Some(())
    }

    /// Plays the virtual time since the last frame, or a tick if that was less.
    fn play_film(&mut self, monitor: &mut impl Monitor) -> Option<()> {
        // A little lateness is made up by hurrying. But the film must not be cut short for time
        // that the program took for itself, or that a slow computer can never make up.
        let (late, away) = (
            monitor.now().saturating_sub(self.due),
            monitor.now() - self.returned,
        );
        let lost = if away > 2 * TICK || late > 6 * TICK {
            late
        } else {
            0
        };
        let (mut film, end) = self.change_film(lost)?;
        let (start, real_start) = (film.start, self.due + lost);
        self.due = real_start + (end - start);

        let mut at = start;
        while at < end {
            at = end.min(at + TICK);
            let (due, now) = (real_start + (at - start), monitor.now());
            // A slow computer leaves pictures out, so that the time stays true.
            if now < due + TICK / 4 || at == end {
                monitor.sleep(due.saturating_sub(now));
                let look = monitor.poll()?;
                monitor.show(Rendering::new(film.wind_to(at)?, at, self.cost, look));
            }
        }
        Some(())
    }

    /// Returns the film and the time at which it ends, and starts the next one `lost` later.
    fn change_film(&mut self, lost: Time) -> Option<(Film, Time)> {
        let board = &mut *self.sim.board();
        board.advance((board.film.as_ref()?.0.start + TICK).saturating_sub(board.now));
        let ((mut film, players), end) = (board.film.take()?, board.now);
        film.add(end, &board.chip);
        board.advance(lost);
        board.film = Some((Film::starting_at(board.now), players));
        self.cost = take_cost(board).unwrap_or(self.cost);
        Some((film, end))
    }
}

/// Returns the cost of what has been sent since the last frame, unless that is nothing.
fn take_cost(board: &mut Board) -> Option<Cost> {
    Some(mem::take(&mut board.chip.traffic.as_mut()?.cost)).filter(|cost| cost.bytes > 0)
}

impl Drop for Player {
    fn drop(&mut self) {
        let board = &mut *self.sim.board();
        match &mut board.film {
            Some((_, players @ 2..)) => *players -= 1,
            _ => (board.film, board.pace, board.chip.traffic) = (None, None, None),
        }
    }
}
