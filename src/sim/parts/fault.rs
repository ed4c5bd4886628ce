//! Things that go wrong on real boards.

use core::{fmt, time::Duration};

use embedded_hal::{digital, spi};

/// Something for [`Simulator::inject`](crate::sim::Simulator::inject) to make go wrong. Most happen once.
///
/// A *clock* is a rise of the serial clock or a fall of E. Counts start at the injection, so 0
/// means the next one. One fault of each variant can be waiting at a time.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Fault {
    /// A call to the SPI bus or a pin returns [`InjectedError`].
    HalError {
        /// How many calls succeed first.
        after_calls: u64,
        /// How much of the failing call still happens.
        effect: Effect,
    },
    /// The controller misreads a data line at one clock.
    FlippedBit {
        /// How many clocks are read correctly first.
        after_clocks: u64,
    },
    /// A clock rings, and is seen twice.
    ExtraClock {
        /// How many clocks are clean first.
        after_clocks: u64,
    },
    /// The controller ignores a byte.
    LostByte {
        /// How many bytes it takes first.
        after_bytes: u64,
    },
    /// The lines freeze, as when the MCU resets or a cable comes off, and reads give all ones.
    /// This lasts until [`clear_faults`](crate::sim::Simulator::clear_faults).
    Disconnect {
        /// How many clocks get through first.
        after_clocks: u64,
    },
    /// Interrupts hold the MCU up just before and after HAL calls, delays and reads of a counter.
    /// This lasts until [`clear_faults`](crate::sim::Simulator::clear_faults).
    Interrupts {
        /// One strikes at about one in so many of those points. 0 means never.
        one_in: u32,
        /// Each takes any time up to this.
        longest: Duration,
        /// Decides when, and for how long.
        seed: u64,
    },
    /// Another device's bytes pass over the shared lines, now.
    ForeignTraffic(std::vec::Vec<u8>),
    /// The panel loses power and gets it back, now: RAM is lost, and start-up begins again.
    PowerLoss,
    /// Words anywhere in the three RAMs change, now.
    CorruptRam {
        /// How many words are hit. The same one may be hit twice.
        words: u16,
        /// Decides which, and how.
        seed: u64,
    },
}

/// How much of a call happens before it [fails](Fault::HalError).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Effect {
    /// Nothing. A failing SPI flush loses what was still buffered.
    Nothing,
    /// An SPI transfer stops after half its bits. Other calls do nothing.
    Half,
    /// All of it.
    Everything,
}

/// The error of the simulator's SPI bus and pins. Only a [`Fault::HalError`] causes one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct InjectedError;

impl fmt::Display for InjectedError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an error injected by the simulator")
    }
}

impl core::error::Error for InjectedError {}

impl spi::Error for InjectedError {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl digital::Error for InjectedError {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

/// Fires once, after a number of ticks.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Countdown(pub Option<u64>);

impl Countdown {
    #[inline]
    pub fn tick(&mut self) -> bool {
        let fires = self.0 == Some(0);
        self.0 = self.0.and_then(|left| left.checked_sub(1));
        fires
    }
}

/// A repeatable source of garbage: the high bits of a linear congruential generator.
#[derive(Debug)]
pub(crate) struct Noise(pub u64);

impl Noise {
    pub fn word(&mut self) -> u16 {
        self.0 = self
            .0
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1);
        (self.0 >> 48) as u16
    }
}
