//! What the controller has been sent, and when, for a window to show.

use super::{
    limits::{MS, Time},
    target::Target,
};

/// A longer gap between two bytes is taken for the program's own pause. The longest that a driver
/// needs is 10 ms, after the Clear at start-up.
const LONGEST_GAP: Time = 12 * MS;

/// The millisecond in which a word was last written, counted from 1. It is 0 if it never was.
pub(crate) type Stamp = u32;

pub(crate) fn stamp(now: Time) -> Stamp {
    (now / MS + 1) as Stamp
}

/// The bytes of one frame, and the time that they took on the bus.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Cost {
    pub bytes: u64,
    pub time: Time,
}

#[derive(Debug)]
pub(crate) struct Traffic {
    pub cost: Cost,
    pub(super) gdram: [[Stamp; 16]; 64],
    pub(super) ddram: [Stamp; 64],
    pub(super) glyphs: [Stamp; 4],
}

impl Traffic {
    pub const NONE: Self = Self {
        cost: Cost { bytes: 0, time: 0 },
        gdram: [[0; 16]; 64],
        ddram: [0; 64],
        glyphs: [0; 4],
    };

    /// Counts a byte that came `gap` after the last one, and that the controller `takes` time for.
    pub(super) fn note_byte(&mut self, gap: Time, takes: Time) {
        let is_first = self.cost.bytes == 0 || gap > LONGEST_GAP;
        self.cost.time += if is_first { takes } else { gap };
        self.cost.bytes += 1;
    }

    pub(super) fn note_word(&mut self, now: Time, target: Target, address: u8) {
        let address = usize::from(address);
        *match target {
            Target::Gdram { row } => &mut self.gdram[usize::from(row % 64)][address % 16],
            Target::Ddram => &mut self.ddram[address % 64],
            Target::Cgram => &mut self.glyphs[address / 16 % 4],
            Target::Nowhere => return,
        } = stamp(now);
    }
}
