//! The serial protocol: a sync byte, and then two octets for each byte.

use crate::interface::{Register, Timing, pacing::pacer::Gap};

/// The sync byte for instructions. Its bits are five ones, RW, RS and a zero.
pub(super) const SYNC: u8 = 0xF8;

/// The most bytes that one transfer carries: a whole row of RAM.
pub(super) const BURST: usize = 32;

/// The time that a byte's two octets take at 2.5 MHz, the chip's fastest clock, rounded down.
const FASTEST_BYTE_US: u16 = 6;

/// The time that two octets take at 62.5 kHz, with a margin. That is the slowest SPI clock of an
/// STM32 that runs on its 16 MHz start-up clock.
const SLOWEST_BYTE_US: u16 = 260;

/// Returns the three octets of a byte. The first is the sync byte, which only the first byte of a
/// write needs.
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
pub(crate) struct Pace {
    pub timing: Timing,
    /// The least time that a byte's 16 bits take, or 0 if the clock is not known.
    byte_us: u16,
    /// How long the bus has already waited since the last byte, while it kept chip select high.
    pub held_us: u16,
}

impl Pace {
    pub const UNKNOWN_CLOCK: Self = Self {
        timing: Timing::DATASHEET,
        byte_us: 0,
        held_us: 0,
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

    /// Returns how long chip select must stay high after the last transfer. stm32f4xx-hal's
    /// one-wire SPI returns from `flush` with two octets unsent, and lowering chip select then
    /// would cut the last byte.
    ///
    /// The real clock may be far below the user's figure, so the hold allows for the slowest clock.
    /// The exception is a bus that shortens a delay's gaps by that figure. Such a bus works only if
    /// the HAL's `flush` waits for the last bit, so it needs no long hold.
    pub const fn hold(&self, is_measured: bool) -> Gap {
        let may_be_slow =
            is_measured || self.byte_us == 0 || self.is_self_paced(Register::Instruction);
        let margin_us = if may_be_slow { SLOWEST_BYTE_US } else { 2 };
        Gap {
            us: self.byte_us.saturating_add(margin_us),
            transfer_us: 0,
        }
    }

    /// Counts a finished hold towards the next byte's gap. A `Stopwatch` sees that time pass by
    /// itself, and would otherwise count it twice.
    pub const fn note_hold(&mut self, is_measured: bool) {
        if !is_measured {
            self.held_us = self.hold(false).us;
        }
    }

    /// Returns the gap before the first byte of a write, less any hold since the last byte.
    pub fn first_gap(&mut self, register: Register, is_measured: bool) -> Gap {
        let mut gap = self.gap(register, true, is_measured);
        gap.us = gap.us.saturating_sub(core::mem::take(&mut self.held_us));
        gap
    }

    /// Returns the gap before a byte, which may have a sync byte with it. For a `Stopwatch`, an
    /// unknown clock counts as the chip's fastest. A delay could not notice an even faster clock,
    /// so it counts nothing for the transfer.
    pub const fn gap(&self, register: Register, has_sync: bool, is_measured: bool) -> Gap {
        let byte_us = match self.byte_us {
            0 if is_measured => FASTEST_BYTE_US,
            us => us,
        };
        let sync_us = if has_sync { byte_us / 2 } else { 0 };
        Gap {
            us: self.timing.gap_us(register, has_sync),
            transfer_us: byte_us.saturating_add(sync_us),
        }
    }
}
