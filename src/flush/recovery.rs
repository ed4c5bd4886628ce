//! Start-up, and getting back from doubt about the registers.

use super::{
    registers::{INCREMENTING, Registers},
    step::{Action, Function, Link},
};
use crate::{
    instruction::op,
    interface::{Resync, Width},
};

/// The datasheet's wait after each instruction at the start of its start-up sequence.
const START_UP_US: u16 = 100;
/// And after the Clear in it.
const START_UP_CLEAR_US: u16 = 10_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stage {
    PowerOn,
    StartBus,
    Resync,
    /// For a chip that takes the nibble after the one that selects 4 bits as its low half.
    Realign,
    FunctionSet,
    /// The first may be lost, or may have changed too many bits at once.
    FunctionSetAgain,
    /// Noise may have left an 8-bit bus in 4-bit mode, where it takes three just to get back.
    Widen,
    Display,
    Clear,
    EntryMode,
    /// Undoes any display shift.
    Home,
    Graphics,
    SelectScroll,
    Scroll,
}

/// The datasheet's flowchart, and then the registers that it leaves to chance after a restart.
const STAGES: [Stage; 15] = [
    Stage::PowerOn,
    Stage::StartBus,
    Stage::Resync,
    Stage::Realign,
    Stage::FunctionSet,
    Stage::FunctionSetAgain,
    Stage::Widen,
    Stage::Widen,
    Stage::Display,
    Stage::Clear,
    Stage::EntryMode,
    Stage::Home,
    Stage::Graphics,
    Stage::SelectScroll,
    Stage::Scroll,
];

/// What is known of the last byte before recovery.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum LastByte {
    Whole,
    /// It may have been cut short.
    Doubtful,
    /// Its step failed while RE was 1.
    CutInExtendedSet,
}

#[derive(Clone, Debug)]
pub(super) struct Recovery {
    /// How many of [`STAGES`] are behind it.
    done: u8,
    is_powering_on: bool,
    /// Until Clear has gone out.
    is_starting: bool,
    last_byte: LastByte,
}

impl Recovery {
    pub const START_UP: Self = Self {
        done: 0,
        is_powering_on: true,
        is_starting: true,
        last_byte: LastByte::Doubtful,
    };

    /// Sends the registers again, although nothing is known to be wrong.
    pub fn repeat(&mut self) {
        (self.done, self.last_byte) = (0, LastByte::Whole);
    }

    pub fn begin_after_fault(&mut self, was_cut_in_extended_set: bool) {
        self.done = 0;
        if was_cut_in_extended_set {
            self.last_byte = LastByte::CutInExtendedSet;
        } else if self.last_byte == LastByte::Whole {
            self.last_byte = LastByte::Doubtful;
        }
    }

    pub fn begin_after_power_loss(&mut self) {
        self.begin_after_fault(false);
        self.is_powering_on = true;
    }

    /// The next stage that applies, and how many are behind it once it is done.
    fn stage(&self, registers: &Registers, link: Link<'_>) -> Option<(Stage, u8)> {
        let (mut done, is_narrow) = (self.done, link.width == Width::FourBit);
        loop {
            let stage = *STAGES.get(usize::from(done))?;
            done += 1;
            let applies = match stage {
                Stage::PowerOn => self.is_powering_on,
                // After a cut, its first nibble completes nothing that lasts. But it sets G, so with
                // graphics off it goes only where the first of Resync could complete 08H, sleep.
                Stage::StartBus if is_narrow && self.last_byte != LastByte::Whole => {
                    self.is_starting
                        || registers.function().graphics
                        || self.last_byte == LastByte::CutInExtendedSet
                }
                Stage::StartBus | Stage::Clear => self.is_starting,
                // A 4-bit bus may have lost its first try to a Home that the first nibble completed.
                Stage::Resync => !self.is_starting || is_narrow,
                Stage::Realign => is_narrow,
                Stage::Widen => link.width == Width::EightBit,
                Stage::Home => !registers.knows_shift(),
                Stage::Scroll => !registers.is_emulated(),
                _ => true,
            };
            if applies {
                return Some((stage, done));
            }
        }
    }

    /// Whether an instruction can be relied on to mean what it should.
    pub fn has_link(&self, registers: &Registers, link: Link<'_>) -> bool {
        use Stage::*;
        let stage = self.stage(registers, link).map(|(stage, _)| stage);
        let is_linking = matches!(
            stage,
            Some(PowerOn | StartBus | Resync | Realign | FunctionSet | FunctionSetAgain | Widen)
        );
        !(is_linking || self.is_starting)
    }

    pub fn next(&self, registers: &Registers, link: Link<'_>) -> Option<Action> {
        // Every step of a flush asks, and a search that finds nothing still costs an AVR time.
        if usize::from(self.done) == STAGES.len() {
            return None;
        }
        let (stage, _) = self.stage(registers, link)?;
        let known = registers.function();
        Some(match stage {
            Stage::PowerOn => Action::Nothing,
            Stage::StartBus => Action::Resync(Resync::StartUp),
            Stage::Resync => Action::Resync(Resync::Running),
            Stage::Realign => Action::Realign,
            // Start-up clears G and then RE, and otherwise only RE is cleared. Each is a change of
            // one bit from the last known state, and from power-on as well.
            Stage::FunctionSet | Stage::FunctionSetAgain | Stage::Widen => {
                Action::FunctionSet(Function {
                    extended: known.extended && self.is_starting && stage == Stage::FunctionSet,
                    graphics: known.graphics && !self.is_starting,
                })
            }
            Stage::Display => Action::Basic(registers.display()),
            Stage::Clear => Action::Basic(op::CLEAR),
            Stage::EntryMode => Action::Basic(INCREMENTING),
            Stage::Home => Action::Basic(op::HOME),
            Stage::Graphics => Action::Graphics(known.graphics),
            Stage::SelectScroll if registers.is_emulated() => Action::Extended(op::SELECT_CGRAM),
            Stage::SelectScroll => Action::Extended(op::SELECT_SCROLL),
            Stage::Scroll => Action::Extended(op::SCROLL_ADDRESS | registers.scroll()),
        })
    }

    /// The microseconds that must follow the next stage.
    pub fn wait_after(&self, registers: &Registers, link: Link<'_>) -> u32 {
        u32::from(match self.stage(registers, link) {
            Some((Stage::PowerOn, _)) => return u32::from(link.timing.power_on_ms) * 1_000,
            // The first bits may complete a Home or a Clear that was cut short.
            Some((Stage::StartBus, _)) if link.width == Width::FourBit => link.slowest_us(),
            Some((Stage::FunctionSet, _)) if self.last_byte != LastByte::Whole => link.slowest_us(),
            Some((Stage::Clear, _)) => START_UP_CLEAR_US,
            _ if self.is_starting => START_UP_US,
            _ => 0,
        })
    }

    /// The next stage has gone out. `registers` are as they were before it.
    pub fn advance(&mut self, registers: &Registers, link: Link<'_>) {
        if let Some((stage, done)) = self.stage(registers, link) {
            self.done = done;
            self.is_powering_on &= stage != Stage::PowerOn;
            self.is_starting &= stage != Stage::Clear;
            if stage == Stage::StartBus {
                self.last_byte = LastByte::Doubtful;
            }
        }
    }
}
