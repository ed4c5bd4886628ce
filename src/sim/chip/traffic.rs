//! What the controller has been sent, and when, for a window to show.

use std::vec::Vec;

use super::{
    controller::{Controller, Target},
    limits::{MS, Time},
};
use crate::sim::Quirk;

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
    gdram: [[Stamp; 16]; 64],
    ddram: [Stamp; 64],
    glyphs: [Stamp; 4],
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

impl Controller {
    /// For each word of the glass, when the graphics, the text or the glyph in it was last written.
    pub(crate) fn stamps(&self) -> Vec<Stamp> {
        let traffic = self.traffic.as_deref().unwrap_or(&Traffic::NONE);
        let is_chip = self.emulator.is_none();
        let scroll = usize::from(self.registers.scroll_address) * usize::from(is_chip);
        let moves_graphics = self.quirks.has(Quirk::ShiftMovesGraphics);
        let word = |row: usize, column: usize| {
            let row = (row + scroll) % 64;
            let address = self.ddram_address(row / 16, column);
            let glyph = traffic.glyphs.get(usize::from(self.ddram[address] / 2));
            let graphics = traffic.gdram[row][if moves_graphics { address % 16 } else { column }];
            (traffic.ddram[address].max(graphics)).max(glyph.copied().unwrap_or(0))
        };
        self.fold_words(&core::array::from_fn(|row| {
            core::array::from_fn(|column| word(row, column))
        }))
    }
}
