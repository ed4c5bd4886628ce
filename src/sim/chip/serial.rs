//! The serial receiver: from edges to bytes (datasheet pages 26 and 43).

use super::{
    controller::{Byte, Controller},
    limits::{CS_SETUP_AND_HOLD, SID_SETUP_AND_HOLD, Time},
};
use crate::{
    interface::Register,
    sim::{
        Quirk, ViolationKind,
        parts::lines::{Line, Lines},
    },
};

#[derive(Clone, Copy, Debug, Default)]
enum Stage {
    #[default]
    Hunting,
    /// The RW, RS and 0 bits after the five ones.
    Header,
    Payload(Register),
    /// After a sync byte with RW set. Nothing reaches the controller until the next sync byte.
    Reading,
}

#[derive(Debug, Default)]
pub(crate) struct SerialReceiver {
    stage: Stage,
    ones: u8,
    /// A shift register. A `BitArray` here makes a simulated flush about 40% slower.
    bits: u16,
    count: u8,
    follows_sync: bool,
}

impl SerialReceiver {
    /// Whether a rise of the clock may only be taking it to the idle level of SPI mode 3. That is
    /// its first move since chip select fell, or its first ever while SID is not starting a sync byte.
    pub fn may_be_idling(lines: &Lines) -> bool {
        if lines.rs {
            lines.e_fell.is_none() && !lines.rw
        } else {
            lines.e_fell <= lines.rs_changed
        }
    }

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
        let has_sync = matches!(self.stage, Stage::Payload(_) | Stage::Reading);
        if keeps_sync && has_sync && self.count % 8 == 0 {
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
        let ones_before = self.ones;
        self.ones = if bit { self.ones.saturating_add(1) } else { 0 };
        // A sixth one is RW, and a seventh is RS.
        if let (false, 6 | 7) = (bit, ones_before) {
            complain(if ones_before == 6 {
                "a read of the busy flag (FCH) was ignored; the serial interface cannot read, \
                 so wait 72 µs instead"
            } else {
                "a read of RAM (FEH) was ignored; the serial interface cannot read"
            });
            self.stage = Stage::Reading;
        }
        if self.ones >= 5 {
            if self.ones == 8 {
                complain("eight ones in a row; a sync byte has five, so send F8H or FAH");
            } else if matches!(self.stage, Stage::Payload(_)) && self.count != 4 {
                complain("a sync byte cut into a byte; send both nibbles, each in its own octet");
            }
            (self.stage, self.bits, self.count) = (Stage::Header, 0, 0);
            return;
        }
        match (self.stage, bit) {
            (Stage::Hunting, false) => {
                return complain("bits came without a sync byte; start with F8H or FAH, MSB first");
            }
            (Stage::Hunting | Stage::Reading, _) => return,
            _ => {}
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
