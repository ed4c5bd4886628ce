//! The module's pins.

use crate::sim::chip::limits::Time;

/// A pin of the module. In serial mode, RS is chip select, R/W is SID and E is SCLK.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Line {
    Rs,
    Rw,
    E,
    Data(u8),
    Reset,
}

/// The levels that the MCU puts on the lines, and when they last changed.
#[derive(Debug, Default)]
pub(crate) struct Lines {
    pub rs: bool,
    pub rw: bool,
    pub e: bool,
    pub data: u8,
    /// The data lines that the MCU has ever set.
    pub data_driven: u8,
    pub rs_changed: Option<Time>,
    pub rw_changed: Option<Time>,
    pub e_rose: Option<Time>,
    pub e_fell: Option<Time>,
    pub data_changed: Option<Time>,
    /// How long a data line takes to rise once it is let go.
    pub rise_time: Time,
    /// When each data line was last let go, by the MCU or by the controller.
    pub let_go: [Option<Time>; 8],
    pub reset_fell: Option<Time>,
}
