//! How long to wait for the controller.

use crate::interface::Register;

/// The waits and pulse widths that a bus keeps. Each is a minimum.
///
/// A delay is asked for whole microseconds, and for at least two, because some HALs get less wrong.
/// For finer phases, use a [`Stopwatch`](crate::interface::Stopwatch).
///
/// For values of your own, change a profile:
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
    /// From the end of one byte to the end of the next.
    pub instruction_us: u16,
    /// The same, from one data byte to the next within a run, if that is to differ.
    pub burst_us: Option<u16>,
    /// After Clear. [`St7920`](crate::St7920) allows at least 4.6 ms, which suits any module.
    pub clear_us: u16,
    /// After Home, likewise.
    pub home_us: u16,
    /// Before the start-up sequence.
    pub power_on_ms: u16,
    /// Each phase of a bit-banged serial clock.
    pub clock_phase_ns: u16,
    /// Parallel: from one rise of E to the next.
    pub enable_cycle_ns: u16,
    /// Parallel: E high. Also covers data setup and, for reads, data delay.
    pub enable_pulse_ns: u16,
    /// Parallel: RS and R/W stable before E rises.
    pub setup_ns: u16,
    /// Parallel: all lines stable after E falls.
    pub hold_ns: u16,
    /// Parallel with R/W wired, or with a `Stopwatch`: for an open-drain data line to rise before E does.
    pub rise_ns: u16,
}

impl Timing {
    /// The datasheet's figures at 4.5 V and the nominal 540 kHz oscillator. The default.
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

    /// For 2.7 V, long cables and slow modules: the datasheet's slowest oscillator (470 kHz),
    /// and the longest figures in the module makers' manuals.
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

    /// **Outside the datasheet.** The 20 µs between data bytes that Klipper ships, and the 64 µs
    /// that RepRapFirmware needs after an address. Your module may not keep up.
    pub const FAST: Self = Self {
        instruction_us: 64,
        burst_us: Some(20),
        ..Self::DATASHEET
    };

    /// The time from the previous byte's end to the end of one in a write.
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
