//! The serial receiver: from edges to bytes (datasheet pages 26 and 43).

use super::{
    Quirk, ViolationKind,
    controller::{Byte, Controller},
    limits::{CS_SETUP_AND_HOLD, SID_SETUP_AND_HOLD, Time},
    lines::{Line, Lines},
};
use crate::interface::Register;

#[derive(Clone, Copy, Debug, Default)]
enum Stage {
    #[default]
    Hunting,
    /// The RW, RS and 0 bits after the five ones.
    Header,
    Payload(Register),
}

#[derive(Debug, Default)]
pub(super) struct SerialReceiver {
    stage: Stage,
    ones: u8,
    bits: u16,
    count: u8,
    follows_sync: bool,
}

impl SerialReceiver {
    /// Checks a change of level against the timing diagram. `lines` is as it was before.
    pub fn check_edge(chip: &mut Controller, now: Time, lines: &Lines, line: Line, high: bool) {
        let phase = chip.speed.limits().clock_phase;
        let log = &mut chip.violations;
        if line != Line::Rs && !lines.rs {
            let message = "SCLK or SID moved while chip select was low; it is active high, \
                           and a shared bus needs a gate on the clock";
            log.add(now, ViolationKind::Deselected, message);
        }
        match (line, high) {
            (Line::E, true) => {
                log.check_time(now, lines.e_fell, phase, "the clock's low phase");
                log.check_time(
                    now,
                    lines.rw_changed,
                    SID_SETUP_AND_HOLD,
                    "SID's setup time",
                );
                log.check_time(
                    now,
                    lines.rs_changed,
                    CS_SETUP_AND_HOLD,
                    "chip select's setup time",
                );
            }
            (Line::E, false) => log.check_time(now, lines.e_rose, phase, "the clock's high phase"),
            (Line::Rw, _) => {
                log.check_time(now, lines.e_rose, SID_SETUP_AND_HOLD, "SID's hold time")
            }
            (Line::Rs, false) => {
                log.check_time(
                    now,
                    lines.e_rose,
                    CS_SETUP_AND_HOLD,
                    "chip select's hold time",
                );
            }
            _ => {}
        }
    }

    pub fn deselect(&mut self, chip: &mut Controller, now: Time) {
        let keeps_sync = !chip.quirks.has(Quirk::DeselectUndoesSync);
        if keeps_sync && matches!(self.stage, Stage::Payload(_)) && self.count % 8 == 0 {
            self.ones = 0;
            return;
        }
        if self.count > 0 {
            let message = "chip select fell in the middle of a byte; flush the SPI bus first";
            chip.violations.add(now, ViolationKind::Framing, message);
        }
        *self = Self::default();
    }

    pub fn clock(&mut self, chip: &mut Controller, now: Time, bit: bool) {
        let mut complain = |message| chip.violations.add(now, ViolationKind::Framing, message);
        self.ones = if bit { self.ones.saturating_add(1) } else { 0 };
        if self.ones >= 5 {
            if self.ones > 5 {
                complain("six ones in a row; the serial interface cannot read, so RW must be 0");
            } else if matches!(self.stage, Stage::Payload(_)) && self.count != 4 {
                complain("a sync byte cut into a byte; send both nibbles, each in its own octet");
            }
            (self.stage, self.bits, self.count) = (Stage::Header, 0, 0);
            return;
        }
        if let Stage::Hunting = self.stage {
            if !bit {
                complain("bits came without a sync byte; start with F8H or FAH, MSB first");
            }
            return;
        }
        self.bits = (self.bits << 1) | u16::from(bit);
        self.count += 1;
        match (self.stage, self.count) {
            (Stage::Header, 3) => {
                if self.bits & 1 != 0 {
                    complain("a sync byte must end in 0; send F8H or FAH");
                }
                let is_data = self.bits & 2 != 0;
                self.stage = Stage::Payload(if is_data {
                    Register::Data
                } else {
                    Register::Instruction
                });
                self.follows_sync = true;
            }
            (Stage::Payload(register), 16) => {
                if self.bits & 0x0F0F != 0 {
                    complain("the low half of each octet must be 0; put each nibble in the top");
                }
                let [high, low] = self.bits.to_be_bytes();
                let byte = Byte {
                    register,
                    value: (high & 0xF0) | (low >> 4),
                    follows_sync: core::mem::take(&mut self.follows_sync),
                    lacks_low_nibble: false,
                };
                chip.write(now, byte);
            }
            _ => return,
        }
        (self.bits, self.count) = (0, 0);
    }
}
