//! Start-up, and getting the controller back into a known state after a fault.
//!
//! Both walk through [`STAGES`], and skip each stage that does not apply. A failed or cancelled call
//! can stop anywhere in a byte, and so can a restart of the microcontroller. The first stages
//! therefore make sure that the controller reads whole bytes again:
//!
//! | Bus | The controller may be | The stage that gets it out |
//! |---|---|---|
//! | Serial | In the middle of a byte | `StartBus` or `Resync` lowers chip select. On `BitBang`, or if chip select is tied high, the next sync byte ends the cut byte. |
//! | Parallel | Waiting for E to fall | `StartBus` or `Resync` lowers E, on the buses that drive it themselves. |
//! | 8-bit | In 4-bit mode, after noise | The two `FunctionSet` stages and `Widen` |
//! | 4-bit | Between two nibbles, or in 8-bit mode | `StartBus` or `Resync`, and on some chips `Realign` |
//! | Any | Busy, because the stages above completed a cut byte to Home or Clear | A long wait, and then `FunctionSetAgain` |
//!
//! The cut byte may have become any instruction, so the stages from `Display` on set the registers
//! again. What shows is set to the values that [`Registers`] last knew, so a healthy picture does not
//! change. No stage sends line reverse, which is a toggle, or wake, which the datasheet lacks and the
//! simulator reports as a violation.
//!
//! # Adding a stage
//!
//! Give it a place in [`STAGES`] and an action in [`Recovery::next`]. The plan switches to the
//! action's instruction set by itself. The stage runs at start-up, after a fault or `invalidate`, and
//! in each flush with self-healing, unless [`Recovery::stage`] has a condition for it.
//!
//! - After `Clear`, no field tells start-up from a fault. Self-healing has [`LastByte::Whole`].
//! - Put it before `Graphics`. The pass expects recovery to end in the extended set, and a skipped
//!   stage at the very end would still run later, if its condition came true.
//! - A stage before `Display` also belongs in [`Recovery::has_link`], and may change how many bytes
//!   `ParallelRw::resync` must send before it polls.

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
/// The datasheet's wait after the Clear in that sequence.
const START_UP_CLEAR_US: u16 = 10_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stage {
    /// Sends nothing, and waits for the controller to power up.
    PowerOn,
    /// Gets the bus in step at start-up, and on a 4-bit bus also after some faults. It may set G to
    /// 1.
    StartBus,
    /// Gets the bus in step without disturbing the picture.
    Resync,
    /// Some chips take the nibble after the one that selects 4 bits as its low half, and so end up
    /// out of step. This stage puts such a chip in 8-bit mode, from which the two nibbles of
    /// `FunctionSet` bring it into step.
    Realign,
    /// Selects the bus's width and the basic instruction set.
    FunctionSet,
    /// The controller may have lost the first function set, or taken only one of its changed bits.
    FunctionSetAgain,
    /// If noise has put the controller in 4-bit mode, it reads each byte of an 8-bit bus as one
    /// nibble. It can then take three function sets to get back to 8 bits, and a fourth to clear RE.
    Widen,
    /// Sets the display and cursor bits, which are all off at start-up.
    Display,
    /// Blanks the text at start-up.
    Clear,
    /// Makes the address count upwards, as every run of words needs.
    EntryMode,
    /// Undoes any display shift, because the shift can be changed only by steps from a known value.
    Home,
    /// Sends G as it was last known, for which the controller is put in the extended instruction
    /// set.
    Graphics,
    /// Sets SR, without which the next stage would be an icon address. An emulator gets SR=0.
    SelectScroll,
    /// Sets the scroll address, which an emulator must never be sent.
    Scroll,
}

/// The stages in their order. Up to `EntryMode` they follow the datasheet's start-up flowchart. The
/// rest set registers that the flowchart leaves as an earlier program had them.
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
    /// The byte went out whole.
    Whole,
    /// The byte may have been cut short.
    Doubtful,
    /// The byte's step failed while RE was 1, so a cut byte would become an extended instruction.
    CutInExtendedSet,
}

/// How far recovery has come, and what it is recovering from.
#[derive(Clone, Debug)]
pub(super) struct Recovery {
    /// How many of [`STAGES`] have been sent or skipped.
    done: u8,
    /// Whether the wait for power-on is still due.
    is_powering_on: bool,
    /// Whether this is the start-up sequence, and its Clear has yet to go out.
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

    /// Starts the stages again for self-healing. No byte was cut, so the long waits are left out.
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

    /// Returns the next stage that applies, and the value that `done` takes once it has gone out.
    fn stage(&self, registers: &Registers, link: Link<'_>) -> Option<(Stage, u8)> {
        let (mut done, is_narrow) = (self.done, link.width == Width::FourBit);
        loop {
            let stage = *STAGES.get(usize::from(done))?;
            done += 1;
            let applies = match stage {
                Stage::PowerOn => self.is_powering_on,
                // A 4-bit controller may hold the first nibble of a cut byte, which the next nibble
                // completes. The first nibble of `Resync` is 8 (see `four_bit_bytes`), which could
                // make 08H. In the extended set that means sleep, and no stage undoes it. The first
                // nibble of `StartBus` is 2, and later stages undo whatever that makes. But
                // `StartBus` sets G to 1, which would flash graphics that are switched off. So with
                // graphics off, it runs only if sleep is a risk.
                Stage::StartBus if is_narrow && self.last_byte != LastByte::Whole => {
                    self.is_starting
                        || registers.function().graphics
                        || self.last_byte == LastByte::CutInExtendedSet
                }
                Stage::StartBus | Stage::Clear => self.is_starting,
                // At start-up, `StartBus` is enough, except on 4 bits. There its first nibble may
                // have completed a Home, and the busy controller then lost the other nibbles.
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

    /// Whether the bus is in step and start-up is over, so that an instruction means what it
    /// should.
    pub fn has_link(&self, registers: &Registers, link: Link<'_>) -> bool {
        use Stage::*;
        let stage = self.stage(registers, link).map(|(stage, _)| stage);
        let is_linking = matches!(
            stage,
            Some(PowerOn | StartBus | Resync | Realign | FunctionSet | FunctionSetAgain | Widen)
        );
        !(is_linking || self.is_starting)
    }

    /// Returns what the next stage sends, or `None` if recovery is over.
    pub fn next(&self, registers: &Registers, link: Link<'_>) -> Option<Action> {
        // Every step of a flush calls this. On an AVR, even a search that finds no stage takes time
        // worth saving.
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
            // One function set may change only one of RE and G. So start-up clears G with the first
            // function set and RE with the second, which is also right for a controller that has
            // just powered up. After a fault only RE is cleared, so that the graphics stay on.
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

    /// Returns the microseconds to wait after the next stage.
    pub fn wait_after(&self, registers: &Registers, link: Link<'_>) -> u32 {
        u32::from(match self.stage(registers, link) {
            Some((Stage::PowerOn, _)) => return u32::from(link.timing.power_on_ms) * 1_000,
            // The first bits of these two stages may complete a cut byte to Home or Clear, which
            // take much longer than other instructions.
            Some((Stage::StartBus, _)) if link.width == Width::FourBit => link.slowest_us(),
            Some((Stage::FunctionSet, _)) if self.last_byte != LastByte::Whole => link.slowest_us(),
            Some((Stage::Clear, _)) => START_UP_CLEAR_US,
            _ if self.is_starting => START_UP_US,
            _ => 0,
        })
    }

    /// Notes that the next stage has gone out. `registers` must be as they were before that stage,
    /// or another one would be found.
    pub fn advance(&mut self, registers: &Registers, link: Link<'_>) {
        if let Some((stage, done)) = self.stage(registers, link) {
            self.done = done;
            self.is_powering_on &= stage != Stage::PowerOn;
            self.is_starting &= stage != Stage::Clear;
            // `StartBus` has completed any cut byte, so that byte can no longer become sleep.
            if stage == Stage::StartBus {
                self.last_byte = LastByte::Doubtful;
            }
        }
    }
}
