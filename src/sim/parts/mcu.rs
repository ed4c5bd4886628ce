//! The time that the MCU itself takes.

use super::fault::Noise;
use crate::sim::chip::limits::{MS, Time};

#[derive(Debug)]
pub(crate) struct Interrupts {
    pub one_in: u32,
    pub longest: Time,
    pub noise: Noise,
}

#[derive(Debug, Default)]
pub(crate) struct Mcu {
    pub call_cost: Time,
    pub interrupts: Option<Interrupts>,
}

impl Mcu {
    /// The time that passes on the way into a call, or on the way out of it.
    pub fn half_call(&mut self) -> Time {
        self.call_cost / 2 + self.interrupt()
    }

    /// The length of the interrupt that strikes now, or 0.
    pub fn interrupt(&mut self) -> Time {
        let Some(Interrupts {
            one_in,
            longest,
            noise,
        }) = &mut self.interrupts
        else {
            return 0;
        };
        let draw = (u32::from(noise.word()) << 16) | u32::from(noise.word());
        if draw.checked_rem(*one_in) != Some(0) {
            return 0;
        }
        *longest * Time::from(noise.word()) / Time::from(u16::MAX)
    }
}

/// The ticks of a clock of `hz` that have passed by `time`.
pub(crate) fn ticks_by(time: Time, hz: u32) -> u128 {
    time * Time::from(hz) / (1_000 * MS)
}

/// When a delay that began at `now` ends, if it counts whole ticks from the last one.
pub(super) fn end_of_ticked_delay(now: Time, length: Time, hz: u32) -> Time {
    let last_tick = ticks_by(now, hz) + (length * Time::from(hz)).div_ceil(1_000 * MS);
    (last_tick * 1_000 * MS).div_ceil(hz.into()).max(now)
}
