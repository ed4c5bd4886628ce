//! The terms in which the driver speaks to a bus.

/// Whether a byte is a command or data, which the controller's RS line selects.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Register {
    /// The byte is a command, which the datasheet calls an instruction. RS is low.
    Instruction,
    /// The byte is data for the controller's memory. RS is high.
    Data,
}

/// Which of the controller's three interfaces a bus uses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Width {
    /// The serial interface, with PSB low.
    Serial,
    /// The parallel interface on DB7 to DB4, with PSB high.
    FourBit,
    /// The parallel interface on DB7 to DB0, with PSB high.
    EightBit,
}

/// Why a bus is asked to get back in step with the controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Resync {
    /// The first thing sent must be a function set. The driver asks for this at start-up, and on a
    /// 4-bit bus also after a byte may have been cut short.
    StartUp,
    /// The panel may be showing a healthy picture, which must not be disturbed.
    Running,
}
