//! The units that a flush is made of.

use crate::{
    interface::{Bus, Resync, Timing, Width},
    ram::Ram,
};

/// What one module's manual gives for Home and Clear, where the datasheet has 72 µs and 1.6 ms.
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

    /// The wait after whatever may have been Home or Clear. Those are rare, so it suits any module.
    pub(super) fn slowest_us(self) -> u16 {
        let timing = self.timing;
        SLOWEST_INSTRUCTION_US
            .max(timing.clear_us)
            .max(timing.home_us)
    }
}

/// RE and G of a function set. DL comes from the bus.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Function {
    pub extended: bool,
    pub graphics: bool,
}

/// An address, and `len` words from there. With no words it only sets the address.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Run {
    pub ram: Ram,
    pub first: u8,
    pub len: u8,
}

impl Run {
    /// The first run of neighbouring words in a row's mask.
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

    /// Its words, as a mask with word 0 in bit 0.
    pub(super) fn words(self) -> u16 {
        words_from(self.first) & !words_from(self.first + self.len)
    }
}

/// The mask of a row's words from this one on.
pub(super) fn words_from(word: u8) -> u16 {
    u16::MAX.checked_shl(word.into()).unwrap_or(0)
}

/// One thing to do on the bus.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Action {
    Nothing,
    Wait {
        us: u16,
    },
    Resync(Resync),
    /// Two addresses that put a 4-bit controller in 8-bit mode if it is out of step.
    Realign,
    FunctionSet(Function),
    /// A function set for G, which is sure to be taken only while RE is already 1.
    Graphics(bool),
    /// An instruction of the basic set.
    Basic(u8),
    Extended(u8),
    Run(Run),
    /// Data at whatever the address is.
    Word(u16),
}

/// What a step moves on once it is confirmed, besides the registers and the stale words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Purpose {
    Recovery,
    BeginPass,
    Sweep,
    EndPass,
    Other,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Step {
    pub action: Action,
    pub(super) purpose: Purpose,
}

impl Action {
    pub(super) const fn for_purpose(self, purpose: Purpose) -> Step {
        Step {
            action: self,
            purpose,
        }
    }
}

impl From<Action> for Step {
    fn from(action: Action) -> Self {
        action.for_purpose(Purpose::Other)
    }
}
