//! A flush is made of *tasks*. Each is one thing to do on the bus, with the reason for doing it.

use super::wait::Wait;
use crate::{
    interface::{Bus, Resync, Timing, Width},
    ram::Ram,
};

/// The time that one module's manual gives for Home and Clear. The datasheet has only 72 µs and
/// 1.6 ms, which such a module would not keep up with.
const SLOWEST_INSTRUCTION_US: u16 = 4_600;

/// What planning needs to know about the bus.
#[derive(Clone, Copy)]
pub(crate) struct Link<'a> {
    pub timing: &'a Timing,
    pub width: Width,
}

impl<'a> Link<'a> {
    pub fn of(bus: &'a impl Bus) -> Self {
        Self {
            timing: bus.timing(),
            width: bus.width(),
        }
    }

    /// Returns the wait after a byte that may have been Home or Clear. Those are rare, so the wait
    /// is long enough for the slowest module, whatever the bus's timing says.
    pub(super) fn slowest_us(self) -> u16 {
        let timing = self.timing;
        SLOWEST_INSTRUCTION_US
            .max(timing.clear_us)
            .max(timing.home_us)
    }
}

/// The RE and G bits of a function set. Its DL bit follows from the width of the bus.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Function {
    pub extended: bool,
    pub graphics: bool,
}

/// Neighbouring words of one row, which are sent behind one address. A run of no words only sets
/// the address.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Run {
    pub ram: Ram,
    pub first: u8,
    pub len: u8,
}

impl Run {
    /// Returns the first run in a mask of a row's words.
    pub(super) fn first_in(ram: Ram, mut words: u16) -> Option<Self> {
        let (mut first, mut len) = (0, 0);
        while words != 0 && (len == 0 || words & 1 == 1) {
            match words & 1 {
                0 => first += 1,
                _ => len += 1,
            }
            words >>= 1;
        }
        (len > 0).then_some(Self { ram, first, len })
    }

    /// Returns the run's words, as a mask with word 0 in bit 0.
    #[cfg_attr(target_arch = "avr", inline(never))] // It saves flash there.
    pub(super) fn words(self) -> u16 {
        words_from(self.first) & !words_from(self.first + self.len)
    }
}

/// Returns the mask of a row's words from this one on.
#[cfg_attr(target_arch = "avr", inline(never))] // It saves flash there.
pub(super) fn words_from(word: u8) -> u16 {
    u16::MAX.checked_shl(word.into()).unwrap_or(0)
}

/// One thing to do on the bus.
#[derive(Clone, Copy, Debug)]
#[repr(u8)] // A plain tag makes each match on it smaller on an AVR.
pub(crate) enum Action {
    /// Sends nothing. The task exists only for its [`Purpose`].
    Nothing,
    Wait(Wait),
    Resync(Resync),
    /// Sends 83H twice. A 4-bit controller that is in step reads two addresses. One that is out of
    /// step reads 38H, which puts it in 8-bit mode.
    Realign,
    FunctionSet(Function),
    /// A function set that sends G. The controller is sure to take G only if RE is already 1.
    Graphics(bool),
    /// An instruction of the basic set.
    Basic(u8),
    /// An instruction of the extended set.
    Extended(u8),
    Run(Run),
    /// A user's raw data, which lands wherever the address counter points.
    Word(u16),
}

/// Why a task is done, which tells the plan whether recovery or the pass moves on once the task is
/// confirmed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Purpose {
    Recovery,
    BeginPass,
    /// The task is a run, and the pass goes on from the word after it.
    Sweep,
    EndPass,
    /// The task is a run of a painted block.
    Tile,
    Other,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Task {
    pub action: Action,
    pub(super) purpose: Purpose,
}

impl Action {
    pub(super) const fn for_purpose(self, purpose: Purpose) -> Task {
        Task {
            action: self,
            purpose,
        }
    }
}

impl From<Action> for Task {
    fn from(action: Action) -> Self {
        action.for_purpose(Purpose::Other)
    }
}
