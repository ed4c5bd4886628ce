//! Arithmetic on a counter's ticks. Every rounding makes a wait longer.

/// The fixed point of a rate.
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

    /// What remains of `us` after all but the last of its ticks.
    pub const fn ns_in_last_tick(self, us: u16) -> u32 {
        let whole_ticks = self.ticks_in_us(us).saturating_sub(1);
        (us as u32 * 1_000).saturating_sub(whole_ticks.saturating_mul(self.tick_ns))
    }

    /// Rounded down, so that a delay on the same counter does not sleep a tick more.
    #[cfg(feature = "async")]
    pub fn us_in(self, ticks: u32) -> u32 {
        (ticks.saturating_mul(self.tick_ns) / 1_000).max(1)
    }
}

/// The shortest transfer so far. A later one may be shorter, so this only ever caps a figure.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shortest {
    measured: u32,
    /// An interrupt makes a transfer look long, so it takes many to be sure of the shortest.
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

    /// Less a tick for reading the counter, and 3% for a transfer that is quicker than any so far.
    pub const fn ticks(self) -> u32 {
        match self.samples_wanted {
            0 => self.measured.saturating_sub(1 + self.measured / 32),
            _ => 0,
        }
    }
}
