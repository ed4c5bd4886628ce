//! What each instruction does (datasheet pages 16 to 24).

use std::format;

use super::{
    controller::{Byte, Controller},
    limits::{SLOW_HOME, Time},
    target::Target,
};
use crate::sim::{Quirk, ViolationKind};

const fn bit(value: u8, n: u8) -> bool {
    (value >> n) & 1 == 1
}

impl Controller {
    /// Carries out an instruction and returns how long that takes.
    pub(super) fn execute(&mut self, now: Time, byte: Byte) -> Time {
        let (value, extended) = (byte.value, self.registers.extended);
        self.registers.standby = false;
        let moves_counter =
            value >= 0x40 || (!extended && matches!(value, 0x01..=0x03 | 0x10..=0x17));
        if moves_counter || !self.quirks.has(Quirk::KeepsHalfWord) {
            self.abandon_word(now);
        }
        if !(extended && bit(value, 7)) {
            self.abandon_address(now);
        }
        let limits = self.speed.limits();
        match (value, extended) {
            (0x00, _) => self.undefined(now, "00H is no instruction; zero bytes are never padding"),
            (0x20..=0x3F, _) => self.function_set(now, byte),
            (0x40..=0x7F, true) if self.emulator.is_some() => {
                self.lacks(now, "ignores the scroll address");
            }
            (_, false) => self.basic(now, value),
            (_, true) => self.extended(now, value),
        }
        if (value, extended) == (0x01, false) {
            self.clear_emulator();
        }
        match (value, extended) {
            (0x01..=0x03, false) if self.quirks.has(Quirk::SlowHome) => SLOW_HOME,
            (0x01, false) => limits.clear,
            (0x02..=0x03, false) => limits.home,
            (0x80.., true) => limits.gdram_address,
            _ => limits.byte,
        }
    }

    fn function_set(&mut self, now: Time, byte: Byte) {
        let (value, old) = (byte.value, self.registers);
        self.registers.four_bit = !bit(value, 4);
        let (extended, graphics) = (bit(value, 2), bit(value, 1));
        if !(byte.lacks_low_nibble && self.quirks.has(Quirk::OpenLinesIgnored)) {
            // A module maker's demo turns graphics on with 32H, 36H, so G counts as it was written.
            let repeats_g = self.written_modes.is_some_and(|(_, g)| g == graphics);
            let changes_both = extended != old.extended && !repeats_g;
            let takes_g = (extended || self.quirks.has(Quirk::BasicSetTakesG))
                && (!changes_both || self.quirks.has(Quirk::TakesReAndG));
            self.registers.extended = extended;
            self.registers.graphics_on = if takes_g { graphics } else { old.graphics_on };
        }
        // The datasheet's own 4-bit start-up leaves RE and G to open lines, so those do not count.
        let written = (!byte.lacks_low_nibble).then_some((extended, graphics));
        let modes = core::mem::replace(&mut self.written_modes, written).zip(written);
        let changes = [
            ("DL", old.four_bit == bit(value, 4)),
            ("RE", modes.is_some_and(|(old, new)| old.0 != new.0)),
            ("G", modes.is_some_and(|(old, new)| old.1 != new.1)),
        ];
        let changed: std::vec::Vec<_> = changes.iter().filter(|c| c.1).map(|c| c.0).collect();
        if changed.len() > 1 {
            let message = format!(
                "function set {value:02X}H changes {} at once; change one bit per instruction",
                changed.join(" and ")
            );
            self.violations
                .add(now, ViolationKind::FunctionSet, message);
        }
    }

    fn basic(&mut self, now: Time, value: u8) {
        let registers = &mut self.registers;
        match value {
            ..=0x03 => {
                if value == 0x01 {
                    self.ddram = [0x2020; 64];
                    registers.decrement = false;
                }
                if !self.quirks.has(Quirk::HomeKeepsShift) {
                    registers.text_shift = 0;
                }
                self.select(Target::Ddram, 0);
            }
            0x04..=0x07 => {
                registers.decrement = !bit(value, 1);
                registers.shift_on_write = bit(value, 0);
            }
            0x08..=0x0F => {
                registers.display_on = bit(value, 2);
                registers.cursor = bit(value, 1);
                registers.blink = bit(value, 0);
            }
            0x10..=0x17 => self.step_address(!bit(value, 2)),
            0x18..=0x3F => self.shift_text(!bit(value, 2)),
            0x40..=0x7F if registers.scroll_selected => {
                self.target = Target::Nowhere;
                self.undefined(now, "a CGRAM address while SR=1; send extended 02H first");
            }
            0x40..=0x7F => self.select(Target::Cgram, value % 64),
            0x80.. => {
                if bit(value, 6) {
                    self.undefined(now, "a DDRAM address above BFH; AC6 must be 0");
                }
                self.select(Target::Ddram, value % 64);
            }
        }
    }

    fn extended(&mut self, now: Time, value: u8) {
        let registers = &mut self.registers;
        match value {
            ..=0x01 => registers.standby = true,
            0x02..=0x03 => {
                registers.scroll_selected = bit(value, 0);
                if !bit(value, 0) && self.quirks.has(Quirk::CgramCancelsScroll) {
                    registers.scroll_address = 0;
                }
            }
            0x04..=0x07 => registers.reversed[usize::from(value % 4)] ^= true,
            0x08..=0x0F => {
                registers.asleep = !bit(value, 2) && self.quirks.has(Quirk::Sleeps);
                self.undefined(
                    now,
                    "sleep is no longer in the datasheet; use standby, \
                     or clear RE if this was meant as display control",
                );
            }
            0x10..=0x3F => {
                self.undefined(now, "10H to 1FH mean nothing while RE=1; clear RE first")
            }
            0x40..=0x7F if registers.scroll_selected => {
                registers.scroll_address = value % 64;
                if value % 64 > 32 {
                    self.undefined(now, "what shows at a scroll address above 32 is not known");
                }
            }
            0x40..=0x7F => {
                self.target = Target::Nowhere;
                self.undefined(
                    now,
                    "icon RAM is no longer in the datasheet and is ignored here; \
                     send extended 03H first if this was meant as a scroll address",
                );
            }
            0x80.. => self.gdram_address(now, value - 0x80),
        }
    }

    fn gdram_address(&mut self, now: Time, number: u8) {
        let (limit, what) = match self.pending_row.take() {
            None => {
                self.pending_row = Some(number % 64);
                (
                    64,
                    "a GDRAM row above 63; the lower half of 128×64 is words 8 to 15",
                )
            }
            Some(row) => {
                self.select(Target::Gdram { row }, number % 16);
                (
                    16,
                    "a GDRAM word above 15; send the row first, and x / 16 second",
                )
            }
        };
        if number >= limit {
            self.undefined(now, what);
        }
    }

    fn select(&mut self, target: Target, address: u8) {
        self.target = target;
        self.registers.address_counter = address;
    }

    fn undefined(&mut self, now: Time, message: &str) {
        self.violations.add(now, ViolationKind::Undefined, message);
    }
}
