//! The parallel receiver: from strobes of E to bytes (datasheet pages 25 and 40 to 42).

use super::{
    controller::{Byte, Controller},
    limits::{DATA_HOLD, Time},
};
use crate::{
    interface::Register,
    sim::{
        Quirk, ViolationKind,
        parts::lines::{Line, Lines},
    },
};

#[derive(Debug, Default)]
pub(crate) struct ParallelReceiver {
    /// In 4-bit mode, the byte whose first nibble has passed.
    half: Option<u8>,
    /// The last strobe switched to 4-bit mode.
    has_just_narrowed: bool,
}

fn register(lines: &Lines) -> Register {
    if lines.rs {
        Register::Data
    } else {
        Register::Instruction
    }
}

impl ParallelReceiver {
    /// Checks a change of level against the timing diagram. `lines` is as it was before.
    pub fn check_edge(chip: &mut Controller, now: Time, lines: &Lines, line: Line, high: bool) {
        let limits = chip.speed.limits();
        let log = &mut chip.violations;
        match (line, high) {
            (Line::E, true) => {
                log.check_time(now, lines.e_rose, limits.e_cycle, "E's cycle");
                let changed = lines.rs_changed.max(lines.rw_changed);
                log.check_time(
                    now,
                    changed,
                    limits.address_setup,
                    "the setup time of RS and R/W",
                );
                if lines.rw && lines.data != 0xFF {
                    let message = "a data line was held low during a read; release them all first";
                    log.add(now, ViolationKind::Contention, message);
                }
            }
            (Line::E, false) if lines.rw => {
                log.check_time(now, lines.e_rose, limits.e_read_pulse, "E's read pulse");
            }
            (Line::E, false) => {
                log.check_time(now, lines.e_rose, limits.e_write_pulse, "E's write pulse");
                log.check_time(
                    now,
                    lines.data_changed,
                    limits.data_setup,
                    "the data setup time",
                );
            }
            (Line::Rs | Line::Rw, _) if lines.e => {
                let message = "RS or R/W changed while E was high; lower E first";
                log.add(now, ViolationKind::Signal, message);
            }
            (Line::Rs | Line::Rw, _) => {
                log.check_time(
                    now,
                    lines.e_fell,
                    limits.address_hold,
                    "the hold time of RS and R/W",
                );
            }
            _ => log.check_time(now, lines.e_fell, DATA_HOLD, "the data hold time"),
        }
    }

    /// The levels that the controller drives; 1 where it drives none.
    pub fn output(&self, chip: &mut Controller, now: Time, lines: &Lines) -> u8 {
        if !(lines.e && lines.rw) {
            return 0xFF;
        }
        let delay = chip.speed.limits().read_delay;
        chip.violations
            .check_time(now, lines.e_rose, delay, "the wait for read data");
        self.driven(chip, now, lines)
    }

    fn driven(&self, chip: &Controller, now: Time, lines: &Lines) -> u8 {
        match (chip.registers.four_bit, self.half) {
            (false, _) => chip.output(now, register(lines)),
            (true, None) => chip.output(now, register(lines)) | 0x0F,
            (true, Some(byte)) => (byte << 4) | 0x0F,
        }
    }

    /// The levels on the data lines as E falls. One that is still rising counts as low, and the end
    /// of a read lets go of those that the controller held low.
    pub fn settle(&self, chip: &mut Controller, now: Time, lines: &mut Lines) -> u8 {
        let mut levels = lines.data;
        if lines.rise_time == 0 {
            return levels;
        }
        let driven = self.driven(chip, now, lines);
        for (n, let_go) in lines.let_go.iter_mut().enumerate() {
            let is_wired_and_high = (lines.data & lines.data_driven) >> n & 1 == 1;
            if lines.rw && driven >> n & 1 == 0 {
                *let_go = Some(now);
            } else if !lines.rw
                && is_wired_and_high
                && let_go.is_some_and(|then| now - then < lines.rise_time)
            {
                let message = "a data line was still rising as E fell; wait longer after setting \
                               it, or add pull-up resistors";
                chip.violations.add(now, ViolationKind::Signal, message);
                levels &= !(1 << n);
            }
        }
        levels
    }

    /// E has fallen, with `levels` on the data lines.
    pub fn strobe(&mut self, chip: &mut Controller, now: Time, lines: &Lines, levels: u8) {
        let (register, was_four_bit) = (register(lines), chip.registers.four_bit);
        let has_just_narrowed = core::mem::take(&mut self.has_just_narrowed);
        let value = match (was_four_bit, self.half.take()) {
            (false, _) => levels,
            (true, Some(high)) => (high & 0xF0) | (levels >> 4),
            (true, None) => {
                if lines.rw {
                    self.half = Some(chip.output(now, register));
                } else if has_just_narrowed
                    && (chip.is_busy(now) || chip.quirks.has(Quirk::NarrowingTakesTwoNibbles))
                {
                    // The datasheet's start-up sends a second nibble here, to a busy controller.
                } else if chip.accepts(now, || "a high nibble".into()) {
                    self.half = Some(levels);
                }
                return;
            }
        };
        if !lines.rw {
            let byte = Byte {
                register,
                value,
                follows_sync: false,
                lacks_low_nibble: !was_four_bit && lines.data_driven & 0x0F == 0,
            };
            chip.write(now, byte);
            self.has_just_narrowed = chip.registers.four_bit && !was_four_bit;
        } else if register == Register::Data {
            chip.finish_read(now);
        }
    }
}
