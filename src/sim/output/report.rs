//! What the simulator tells its user.

use core::{fmt, time::Duration};
use std::{format, string::String, vec::Vec};

use crate::{
    interface::Register,
    sim::{
        Glass,
        chip::limits::{Time, duration},
    },
};

/// The kind of rule that a [`Violation`] broke.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ViolationKind {
    /// A byte came while the controller was busy, starting up or in reset, and was dropped.
    TooEarly,
    /// A pulse width, setup time or hold time was too short.
    Signal,
    /// The serial bits did not form a sync byte and padded nibbles, or they asked for a read.
    Framing,
    /// A serial line moved while chip select was low.
    Deselected,
    /// The MCU and the controller drove a data line at once.
    Contention,
    /// The first byte after power-on was not a function set.
    StartUp,
    /// One function set changed more than one of DL, RE and G.
    FunctionSet,
    /// Only one of the two bytes of a word of memory, or of a graphics address, was sent.
    Incomplete,
    /// An address, instruction or character code that the datasheet does not define, or that an
    /// [emulator](crate::sim::Simulator::set_emulator) lacks.
    Undefined,
}

/// Something that the datasheet forbids. `Display` says what happened and what to do.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Violation {
    /// The kind of rule that was broken.
    pub kind: ViolationKind,
    /// When it first happened, on the virtual clock.
    pub at: Duration,
    /// How often it happened.
    pub count: u64,
    message: String,
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "at {:?}: {}", self.at, self.message)?;
        if self.count > 1 {
            write!(f, " ({} times)", self.count)?;
        }
        Ok(())
    }
}

#[derive(Debug, Default)]
pub(crate) struct Violations(pub Vec<Violation>);

impl Violations {
    pub fn add(&mut self, now: Time, kind: ViolationKind, message: impl Into<String>) {
        let message = message.into();
        // A wrong clock repeats the same few complaints for every bit.
        let mut recent = self.0.iter_mut().rev().take(8);
        match recent.find(|earlier| earlier.message == message) {
            Some(earlier) => earlier.count += 1,
            None => self.0.push(Violation {
                kind,
                at: duration(now),
                count: 1,
                message,
            }),
        }
    }

    /// Complains if less than `least` has passed `since` something that happened.
    #[inline]
    pub fn check_time(&mut self, now: Time, since: Option<Time>, least: Time, what: &str) {
        if let Some(took) = since.map(|then| now - then).filter(|&took| took < least) {
            let (took, least) = (duration(took), duration(least));
            let message = format!("{what} was {took:?}; slow the signal down to {least:?} or more");
            self.add(now, ViolationKind::Signal, message);
        }
    }
}

/// Counts since the simulator was made or [reset](crate::sim::Simulator::reset_stats).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Stats {
    /// Instruction and data bytes that the controller carried out, RAM reads included.
    pub instructions: u64,
    /// Bytes that it dropped.
    pub dropped: u64,
    /// Time on the virtual clock.
    pub elapsed: Duration,
    /// Calls to the SPI bus and the pins.
    pub hal_calls: u64,
    /// Of those, SPI transfers.
    pub spi_writes: u64,
    /// Calls to a delay.
    pub delays: u64,
}

/// The settings that the simulated controller holds, with the datasheet's names in brackets. This
/// has nothing to do with [`Register`], which tells commands from data.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Registers {
    /// Whether the bus is 4 bits wide (DL=0).
    pub four_bit: bool,
    /// Whether the extended instruction set is selected (RE).
    pub extended: bool,
    /// Whether the graphics are on (G).
    pub graphics_on: bool,
    /// Whether the display is on (D).
    pub display_on: bool,
    /// Whether the cursor shows (C).
    pub cursor: bool,
    /// Whether the cursor's place blinks (B).
    pub blink: bool,
    /// Whether the address counts down (I/D=0).
    pub decrement: bool,
    /// Whether the text shifts with each write (S).
    pub shift_on_write: bool,
    /// Whether scroll addresses are selected, and not those of the custom glyphs (SR).
    pub scroll_selected: bool,
    /// Whether it is in standby.
    pub standby: bool,
    /// Whether it is asleep, which takes [`Quirk::Sleeps`](crate::sim::Quirk::Sleeps).
    pub asleep: bool,
    /// The RAM row at the top of the glass.
    pub scroll_address: u8,
    /// How many pairs of cells the text is shifted left, 0 to 15.
    pub text_shift: u8,
    /// The address that the next data goes to (AC).
    pub address_counter: u8,
    /// Whether each of the controller's lines of text is reversed.
    pub reversed: [bool; 4],
}

/// A byte that the controller carried out while [recording](crate::sim::Simulator::start_recording).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Event {
    /// When its last bit arrived.
    pub at: Duration,
    /// Whether it was a command or data.
    pub register: Register,
    /// The byte.
    pub byte: u8,
    /// What showed afterwards.
    pub glass: Glass,
}
