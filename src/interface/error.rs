//! What can go wrong on a bus.

use core::{convert::Infallible, fmt};

use crate::format::{Debugged, message};

/// The error of this crate's buses. It holds the HAL's own error.
///
/// After such an error, flush again. The driver then sends what may be missing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum BusError<B, P = Infallible> {
    /// What carries the data failed. That is SPI, the bit-banged clock and data pins, or the
    /// parallel port.
    Bus(B),
    /// A control pin failed. That is chip select, RS, R/W or E.
    Pin(P),
    /// The busy flag never cleared.
    BusyTimeout,
}

impl<B: fmt::Debug, P: fmt::Debug> fmt::Display for BusError<B, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(error) => message(f, &[&"the display's bus failed: ", &Debugged(error)]),
            Self::Pin(error) => message(
                f,
                &[&"a control pin of the display failed: ", &Debugged(error)],
            ),
            Self::BusyTimeout => f.write_str(
                "the display stays busy; check that it has power, that PSB and RST are high, \
                 and that R/W and DB7 are connected",
            ),
        }
    }
}

impl<B: fmt::Debug, P: fmt::Debug> core::error::Error for BusError<B, P> {}
