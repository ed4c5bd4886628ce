//! The serial protocol: a sync byte, and then two octets for each byte.

use super::{Register, Timing, pacer::Gap};

/// Five ones, then RW, RS and a zero.
pub(super) const SYNC: u8 = 0xF8;

/// The most bytes that one transfer carries: a whole row of RAM.
pub(super) const BURST: usize = 32;

/// A byte on the wire, with the sync byte that may go before it.
pub(super) const fn frame(register: Register, byte: u8) -> [u8; 3] {
    let sync = match register {
        Register::Instruction => SYNC,
        Register::Data => SYNC | 0x02,
    };
    [sync, byte & 0xF0, byte << 4]
}

/// Room for up to [`BURST`] bytes behind one sync byte.
pub(super) struct Burst([u8; 1 + 2 * BURST]);

impl Burst {
    pub const fn new() -> Self {
        Self([0; 1 + 2 * BURST])
    }

    pub fn frame(&mut self, register: Register, bytes: &[u8]) -> &[u8] {
        let [sync, rest @ ..] = &mut self.0;
        for (nibbles, &byte) in rest.chunks_exact_mut(2).zip(bytes) {
            [*sync, nibbles[0], nibbles[1]] = frame(register, byte);
        }
        &self.0[..1 + 2 * bytes.len().min(BURST)]
    }
}

/// An SPI bus's waits, and how much of them its clock uses up.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pace {
    pub timing: Timing,
    /// The least time that a byte's 16 bits take; 0 if the clock is not known.
    byte_us: u16,
}

impl Pace {
    pub const UNKNOWN_CLOCK: Self = Self {
        timing: Timing::DATASHEET,
        byte_us: 0,
    };

    #[inline]
    pub const fn set_clock_hz(&mut self, hz: u32) {
        self.byte_us = match 16_000_000_u32.checked_div(hz) {
            Some(us) if us > u16::MAX as u32 => u16::MAX,
            Some(us) => us as u16,
            None => 0,
        };
    }

    /// Whether bytes sent back to back are already far enough apart.
    pub const fn is_self_paced(&self, register: Register) -> bool {
        self.byte_us >= self.timing.gap_us(register, false)
    }

    /// The gap before a byte, which may have a sync byte with it.
    pub const fn gap(&self, register: Register, has_sync: bool) -> Gap {
        let sync_us = if has_sync { self.byte_us / 2 } else { 0 };
        Gap {
            us: self.timing.gap_us(register, has_sync),
            transfer_us: self.byte_us.saturating_add(sync_us),
        }
    }
}
