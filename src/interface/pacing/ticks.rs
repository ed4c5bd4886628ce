//! Arithmetic on a counter's ticks. Every rounding makes a wait longer.

/// The value that stands for 1 in a rate, which is a fixed-point number.
const ONE: u64 = 1 << 16;

/// A counter's rate, worked out once so that no wait has to divide.
#[derive(Clone, Copy, Debug)]
pub(super) struct Rate {
    ticks_per_us: u32,
    ticks_per_ns: u32,
    tick_ns: u32,
}

impl Rate {
    pub const fn new(hz: u32) -> Self {
        let hz = if hz == 0 { 1 } else { hz };
        Self {
            ticks_per_us: (hz as u64 * ONE).div_ceil(1_000_000) as u32,
            ticks_per_ns: (hz as u64 * ONE).div_ceil(1_000_000_000) as u32,
            tick_ns: 1_000_000_000 / hz,
        }
    }

    pub const fn ticks_in_us(self, us: u16) -> u32 {
        (us as u64 * self.ticks_per_us as u64).div_ceil(ONE) as u32
    }

    pub const fn ticks_in_ns(self, ns: u16) -> u32 {
        (ns as u64 * self.ticks_per_ns as u64).div_ceil(ONE) as u32
    }

    /// Returns the nanoseconds of `us` that fall in its last tick. A busy-wait of that length can
    /// take the place of the whole tick.
    pub const fn ns_in_last_tick(self, us: u16) -> u32 {
        let whole_ticks = self.ticks_in_us(us).saturating_sub(1);
        (us as u32 * 1_000).saturating_sub(whole_ticks.saturating_mul(self.tick_ns))
    }

    /// Returns the microseconds in some ticks. It rounds down, or a delay that runs on the same
    /// counter would sleep a tick too long.
    #[cfg(feature = "async")]
    pub fn us_in(self, ticks: u32) -> u32 {
        (ticks.saturating_mul(self.tick_ns) / 1_000).max(1)
    }
}

/// The length of the shortest transfer so far. A later transfer may be shorter still, and its byte
/// would then come early. So this length only limits the head start that the SPI clock allows, and
/// never adds to it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shortest {
    measured: u32,
    /// How many more transfers must be timed before the length is used. An interrupt makes a
    /// transfer look long, so it takes many to be sure of the shortest.
    samples_wanted: u16,
}

impl Shortest {
    pub const UNKNOWN: Self = Self {
        measured: u32::MAX,
        samples_wanted: 512,
    };

    pub fn note(&mut self, ticks: u32) {
        self.measured = self.measured.min(ticks);
        self.samples_wanted = self.samples_wanted.saturating_sub(1);
    }

    /// Returns the ticks by which a transfer may start early. It takes off one tick for the reading
    /// of the counter, and 3% in case a later transfer is quicker than any so far.
    pub const fn ticks(self) -> u32 {
        match self.samples_wanted {
            0 => self.measured.saturating_sub(1 + self.measured / 32),
            _ => 0,
        }
    }
}
