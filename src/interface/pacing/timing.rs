//! How long to wait for the controller.

use crate::interface::Register;

/// The waits and pulse widths that a bus keeps. Pass one to the bus's `with_timing`.
///
/// Each time is a minimum. A delay is asked for whole microseconds, and for at least two, because
/// some HALs get shorter waits wrong. For shorter pulses, use a
/// [`Stopwatch`](crate::interface::Stopwatch).
///
/// Use one of the three constants as it is, or change its fields:
///
/// ```
/// use st7920_display::interface::Timing;
///
/// let mut timing = Timing::DATASHEET;
/// timing.power_on_ms = 500; // This board's 5 V rail comes up late.
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Timing {
    /// The time that the controller needs for a byte, from the end of one to the end of the next.
    pub instruction_us: u16,
    /// The time between data bytes that follow one another, if that is to differ.
    pub burst_us: Option<u16>,
    /// The wait after the controller's Clear command. [`St7920`](crate::St7920) allows at least
    /// 4.6 ms, which is the longest in the module makers' manuals.
    pub clear_us: u16,
    /// The wait after the Home command. The driver allows at least 4.6 ms here too.
    pub home_us: u16,
    /// The wait before the start-up sequence.
    pub power_on_ms: u16,
    /// How long a bit-banged serial clock stays high, and how long it stays low.
    pub clock_phase_ns: u16,
    /// On a parallel bus, the time from one rise of E to the next.
    pub enable_cycle_ns: u16,
    /// On a parallel bus, how long E stays high. This also covers the data's setup time, and the
    /// time that a read takes.
    pub enable_pulse_ns: u16,
    /// On a parallel bus, how long RS and R/W are stable before E rises.
    pub setup_ns: u16,
    /// On a parallel bus, how long all lines stay stable after E falls.
    pub hold_ns: u16,
    /// The time for an open-drain data line to rise before E does. A parallel bus keeps it if it
    /// has R/W wired, or a `Stopwatch`.
    pub rise_ns: u16,
}

impl Timing {
    /// The datasheet's figures at 4.5 V and the nominal 540 kHz oscillator. This is the default.
    pub const DATASHEET: Self = Self {
        instruction_us: 72,
        burst_us: None,
        clear_us: 1_600,
        home_us: 72,
        power_on_ms: 40,
        clock_phase_ns: 200,
        enable_cycle_ns: 1_200,
        enable_pulse_ns: 140,
        setup_ns: 10,
        hold_ns: 20,
        rise_ns: 2_000,
    };

    /// Longer waits, for 2.7 V, long cables and slow modules. They follow the datasheet's slowest
    /// oscillator (470 kHz), and the longest figures in the module makers' manuals.
    pub const SLOW: Self = Self {
        instruction_us: 83,
        burst_us: None,
        clear_us: 4_600,
        home_us: 4_600,
        power_on_ms: 200,
        clock_phase_ns: 1_000,
        enable_cycle_ns: 13_000,
        enable_pulse_ns: 1_500,
        setup_ns: 1_500,
        hold_ns: 1_500,
        rise_ns: 5_000,
    };

    /// Shorter waits, which are **outside the datasheet**, so your module may not keep up. They are
    /// the 20 µs between data bytes that Klipper ships, and the 64 µs that RepRapFirmware needs
    /// after an address.
    pub const FAST: Self = Self {
        instruction_us: 64,
        burst_us: Some(20),
        ..Self::DATASHEET
    };

    /// Returns the time from the end of the previous byte to the end of this one. `is_first` says
    /// whether this byte is the first of its write.
    pub(crate) const fn gap_us(&self, register: Register, is_first: bool) -> u16 {
        match (register, is_first, self.burst_us) {
            (Register::Data, false, Some(us)) => us,
            _ => self.instruction_us,
        }
    }
}

impl Default for Timing {
    fn default() -> Self {
        Self::DATASHEET
    }
}
