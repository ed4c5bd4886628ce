//! The glass as it stood at each thirtieth of a second of virtual time, for a window to play.

use std::{collections::VecDeque, vec::Vec};

use crate::sim::{
    Glass,
    chip::{
        controller::Controller,
        limits::{MS, Time},
        render::BLINK_PHASE,
        traffic::Stamp,
    },
};

pub(crate) const TICK: Time = 1_000 * MS / 30;

/// A minute of pictures that all differ, which takes 8 MB. A longer film loses its start.
const MOST_SHOTS: usize = 1_800;

/// What the glass shows for as long as the controller stays as it is.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Shot {
    /// One for each phase of a blinking cursor, so that a long delay needs only one shot.
    glasses: [Glass; 2],
    pub stamps: Vec<Stamp>,
}

impl Shot {
    pub fn of(chip: &Controller) -> Self {
        let steady = chip.glass(0);
        let blinking = if chip.registers.blink {
            chip.glass(BLINK_PHASE)
        } else {
            steady.clone()
        };
        Self {
            glasses: [steady, blinking],
            stamps: chip.stamps(),
        }
    }

    pub fn glass(&self, at: Time) -> &Glass {
        &self.glasses[(at / BLINK_PHASE % 2) as usize]
    }
}

#[derive(Debug)]
pub(crate) struct Film {
    pub start: Time,
    next_tick: Time,
    /// Each shot, with the last time that it stands for.
    shots: VecDeque<(Shot, Time)>,
}

impl Film {
    pub const fn starting_at(start: Time) -> Self {
        Self {
            start,
            next_tick: start + TICK,
            shots: VecDeque::new(),
        }
    }

    /// Notes that the controller stays as it is until this time.
    pub fn run_until(&mut self, until: Time, chip: &Controller) {
        if until >= self.next_tick {
            self.next_tick += (until - self.next_tick) / TICK * TICK + TICK;
            self.add(until, chip);
        }
    }

    pub fn add(&mut self, until: Time, chip: &Controller) {
        let shot = Shot::of(chip);
        if (self.shots.back()).is_some_and(|last| last.0 == shot || last.1 == until) {
            self.shots.pop_back();
        }
        if self.shots.len() == MOST_SHOTS {
            self.start = self.shots.pop_front().map_or(self.start, |(_, end)| end);
        }
        self.shots.push_back((shot, until));
    }

    /// Returns the shot for a time, and forgets those before it.
    pub fn wind_to(&mut self, at: Time) -> Option<&Shot> {
        while self.shots.front()?.1 < at {
            self.shots.pop_front();
        }
        self.shots.front().map(|(shot, _)| shot)
    }

    #[cfg(test)]
    pub fn len(&self) -> usize {
        self.shots.len()
    }
}
