//! Virtual time, and how much of it the modelled chip needs.

use core::time::Duration;

/// Picoseconds, so that rounding the bits of an SPI clock does not add up.
pub(crate) type Time = u128;

pub(crate) const NS: Time = 1_000;
pub(crate) const US: Time = 1_000 * NS;
pub(crate) const MS: Time = 1_000 * US;

pub(crate) fn duration(time: Time) -> Duration {
    Duration::from_nanos(u64::try_from(time / NS).unwrap_or(u64::MAX))
}

pub(crate) fn time(duration: Duration) -> Time {
    // Any more would leave no room to multiply by a clock's rate.
    duration.as_nanos().min(1 << 60) * NS
}

/// How quick the simulated chip is. This is what the chip demands, whereas
/// [`Timing`](crate::interface::Timing) is what a bus keeps.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Speed {
    /// The datasheet at 4.5 V and 540 kHz.
    #[default]
    Datasheet,
    /// The datasheet at 2.7 V and 470 kHz, or the slowest module manual where that is slower.
    Slow,
    /// As quick as 3D-printer firmware finds real modules to be. Outside the datasheet.
    Fast,
}

pub(crate) struct Limits {
    pub byte: Time,
    pub first_after_sync: Time,
    pub gdram_address: Time,
    pub clear: Time,
    pub home: Time,
    pub clock_phase: Time,
    pub e_cycle: Time,
    pub e_write_pulse: Time,
    pub e_read_pulse: Time,
    pub address_setup: Time,
    pub address_hold: Time,
    pub data_setup: Time,
    pub read_delay: Time,
}

pub(super) const POWER_ON: Time = 40 * MS;
pub(super) const SLOW_HOME: Time = 4_600 * US;
pub(crate) const RESET_PULSE: Time = 10 * US;
pub(super) const CS_SETUP_AND_HOLD: Time = 60 * NS;
pub(super) const SID_SETUP_AND_HOLD: Time = 40 * NS;
pub(super) const DATA_HOLD: Time = 20 * NS;

const DATASHEET: Limits = Limits {
    byte: 72 * US,
    first_after_sync: 0,
    gdram_address: 72 * US,
    clear: 1_600 * US,
    home: 72 * US,
    clock_phase: 200 * NS,
    e_cycle: 1_200 * NS,
    e_write_pulse: 140 * NS,
    e_read_pulse: 140 * NS,
    address_setup: 10 * NS,
    address_hold: 20 * NS,
    data_setup: 40 * NS,
    read_delay: 100 * NS,
};

const SLOW: Limits = Limits {
    byte: 72 * US * 540 / 470,
    first_after_sync: 0,
    gdram_address: 72 * US * 540 / 470,
    clear: SLOW_HOME,
    home: SLOW_HOME,
    clock_phase: 300 * NS,
    e_cycle: 13 * US,
    e_write_pulse: 1_500 * NS,
    e_read_pulse: 1_500 * NS,
    address_setup: 1_500 * NS,
    address_hold: 1_500 * NS,
    data_setup: US,
    read_delay: 260 * NS,
};

const FAST: Limits = Limits {
    byte: 20 * US,
    first_after_sync: 45 * US,
    gdram_address: 64 * US,
    ..DATASHEET
};

impl Speed {
    pub(crate) const fn limits(self) -> &'static Limits {
        match self {
            Self::Datasheet => &DATASHEET,
            Self::Slow => &SLOW,
            Self::Fast => &FAST,
        }
    }
}
