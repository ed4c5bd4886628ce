//! The serial protocol: a sync byte, and then two octets for each byte.

use crate::interface::{Register, Timing, pacing::pacer::Gap};

/// Five ones, then RW, RS and a zero.
pub(super) const SYNC: u8 = 0xF8;

/// The most bytes that one transfer carries: a whole row of RAM.
pub(super) const BURST: usize = 32;

/// Two octets at 2.5 MHz, the fastest clock that the chip takes, rounded down.
const FASTEST_BYTE_US: u16 = 6;

/// Two octets at 62.5 kHz, an STM32's slowest SPI from its 16 MHz start-up clock, and a margin.
const SLOWEST_BYTE_US: u16 = 260;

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
pub(crate) struct Pace {
    pub timing: Timing,
    /// The least time that a byte's 16 bits take; 0 if the clock is not known.
    byte_us: u16,
    /// What a delay has already waited since the last byte, while it held chip select.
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

    /// How long chip select stays high after the last transfer. stm32f4xx-hal's one-wire SPI returns
    /// from `flush` with two octets unsent.
    ///
    /// The real clock may be far below the figure given, so the figure is enough only where a
    /// delay's waits count on the transfer anyway.
    pub const fn hold(&self, is_measured: bool) -> Gap {
        let may_be_slow =
            is_measured || self.byte_us == 0 || self.is_self_paced(Register::Instruction);
        let margin_us = if may_be_slow { SLOWEST_BYTE_US } else { 2 };
        Gap {
            us: self.byte_us.saturating_add(margin_us),
            transfer_us: 0,
        }
    }

    /// Counts a hold that is over towards the next byte's gap, unless a counter does.
    pub const fn note_hold(&mut self, is_measured: bool) {
        if !is_measured {
            self.held_us = self.hold(false).us;
        }
    }

    /// The gap before a byte that has a sync byte with it, less any hold since the last one.
    pub fn first_gap(&mut self, register: Register, is_measured: bool) -> Gap {
        let mut gap = self.gap(register, true, is_measured);
        gap.us = gap.us.saturating_sub(core::mem::take(&mut self.held_us));
        gap
    }

    /// The gap before a byte, which may have a sync byte with it. An unknown clock counts as the
    /// chip's fastest, but only for a pacer that would notice a faster one.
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
