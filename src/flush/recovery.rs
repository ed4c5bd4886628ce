//! Start-up, and getting the controller back into a known state after a fault.
//!
//! Both walk through [`STAGES`], and so does each flush with self-healing. A failed call or a restart
//! can stop anywhere in a byte, so the stages before `Display` get the controller to read whole
//! bytes again. The cut byte may have become any instruction, so the rest set the registers to what
//! [`Registers`] last knew, which leaves a healthy picture as it is. No stage sends line reverse,
//! which is a toggle, or wake, which the datasheet lacks.
//!
//! To add a stage, give it a place in [`STAGES`] and an arm in [`Recovery::order`]. Put it before
//! `Graphics`, because the pass expects recovery to end in the extended instruction set. A stage
//! before `Display` may change how many bytes `ParallelRw::resync` must send before it polls.

use super::{
    registers::{INCREMENTING, Registers},
    task::{Action, Function, Link},
};
use crate::{
    instruction::op,
    interface::{Resync, Width},
};

/// The datasheet's wait after each instruction at the start of its start-up sequence.
const START_UP_US: u32 = 100;
/// The datasheet's wait after the Clear in that sequence.
const START_UP_CLEAR_US: u32 = 10_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd)]
enum Stage {
    /// Sends nothing, and waits for the controller to power up.
    PowerOn,
    /// Gets the bus in step at start-up, and on a 4-bit bus also after some faults. It lowers chip
    /// select or E, and may set G to 1.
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
    /// Sets the scroll address, which an emulator must never be sent. If the address is in doubt,
    /// the pass sets it after its writes, so that no old page comes into view.
    Scroll,
    /// Sends nothing, and ends start-up.
    End,
}

/// The stages in their order. Up to `EntryMode` they follow the datasheet's start-up flowchart. The
/// rest set registers that the flowchart leaves as an earlier program had them.
const STAGES: [Stage; 16] = [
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
    Stage::End,
];

/// All that there is to say of a stage.
struct Order {
    applies: bool,
    /// The plan switches to this action's instruction set by itself.
    action: Action,
    /// How long to wait after the action, beyond the bus's own pacing.
    wait_us: u32,
}

/// What is known of the last byte before recovery.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum LastByte {
    /// The byte went out whole.
    Whole,
    /// The byte may have been cut short.
    Doubtful,
    /// The byte's task failed while RE was 1, so a cut byte would become an extended instruction.
    CutInExtendedSet,
}

/// How far recovery has come, and what it is recovering from.
#[derive(Clone, Debug)]
pub(super) struct Recovery {
    /// How many of [`STAGES`] have been sent or skipped.
    done: u8,
    /// Whether the wait for power-on is still due.
    is_powering_on: bool,
    /// Whether this is the start-up sequence.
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

    /// For a panel that an earlier program may have left at any bit, or that may be cold.
    pub const TAKE_OVER: Self = Self {
        is_starting: false,
        last_byte: LastByte::CutInExtendedSet,
        ..Self::START_UP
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

    #[inline(always)] // Each caller wants one part, and firmware is smaller without the others.
    fn order(&self, stage: Stage, registers: &Registers, link: Link<'_>) -> Order {
        let (is_starting, is_narrow) = (self.is_starting, link.width == Width::FourBit);
        let is_cut = self.last_byte != LastByte::Whole;
        let known = registers.function();
        let usual = if is_starting { START_UP_US } else { 0 };
        // The first bits that are sent may complete a cut byte to Home or Clear, which are slow.
        let slowest_if = |is_so| {
            if is_so {
                link.slowest_us().into()
            } else {
                usual
            }
        };
        // One function set may change only one of RE and G. So start-up clears G with the first
        // and RE with the second. After a fault only RE is cleared, so that the graphics stay on.
        let function_set = Action::FunctionSet(Function {
            extended: known.extended && is_starting && stage == Stage::FunctionSet,
            graphics: known.graphics && !is_starting,
        });
        // On 4 bits, the first nibble of `Resync` could complete a cut byte to 08H, which is sleep
        // in the extended set. `StartBus` prevents that, but would flash graphics that are off.
        let guards_nibble =
            is_narrow && is_cut && (known.graphics || self.last_byte == LastByte::CutInExtendedSet);
        let select = if registers.is_emulated() {
            op::SELECT_CGRAM
        } else {
            op::SELECT_SCROLL
        };
        let (applies, action, wait_us) = match stage {
            Stage::PowerOn => (
                self.is_powering_on,
                Action::Nothing,
                u32::from(link.timing.power_on_ms) * 1_000,
            ),
            Stage::StartBus => (
                is_starting || guards_nibble,
                Action::Resync(Resync::StartUp),
                slowest_if(is_narrow),
            ),
            // On 4 bits, a controller that `StartBus` made busy has lost that stage's last nibbles.
            Stage::Resync => (
                !is_starting || is_narrow,
                Action::Resync(Resync::Running),
                usual,
            ),
            Stage::Realign => (is_narrow, Action::Realign, usual),
            Stage::FunctionSet => (true, function_set, slowest_if(is_cut)),
            Stage::FunctionSetAgain => (true, function_set, usual),
            Stage::Widen => (link.width == Width::EightBit, function_set, usual),
            Stage::Display => (true, Action::Basic(registers.display()), usual),
            Stage::Clear => (is_starting, Action::Basic(op::CLEAR), START_UP_CLEAR_US),
            Stage::EntryMode => (true, Action::Basic(INCREMENTING), 0),
            Stage::Home => (!registers.knows_shift(), Action::Basic(op::HOME), 0),
            Stage::Graphics => (true, Action::Graphics(known.graphics), 0),
            Stage::SelectScroll => (true, Action::Extended(select), 0),
            Stage::Scroll => (
                !registers.is_emulated() && (is_starting || registers.knows_scroll()),
                Action::Extended(op::SCROLL_ADDRESS | registers.scroll()),
                0,
            ),
            Stage::End => (true, Action::Nothing, 0),
        };
        Order {
            applies,
            action,
            wait_us,
        }
    }

    /// Returns the next stage that applies, and the value that `done` takes once it has gone out.
    fn stage(&self, registers: &Registers, link: Link<'_>) -> Option<(Stage, u8)> {
        let mut done = self.done;
        loop {
            let stage = *STAGES.get(usize::from(done))?;
            done += 1;
            if self.order(stage, registers, link).applies {
                return Some((stage, done));
            }
        }
    }

    /// Returns what the next stage sends, or `None` if recovery is over.
    pub fn next(&self, registers: &Registers, link: Link<'_>) -> Option<Action> {
        // Every task of a flush calls this. On an AVR, even a search that finds no stage takes time
        // worth saving.
        if usize::from(self.done) == STAGES.len() {
            return None;
        }
        let (stage, _) = self.stage(registers, link)?;
        Some(self.order(stage, registers, link).action)
    }

    /// Returns the microseconds to wait after the next stage.
    pub fn wait_after(&self, registers: &Registers, link: Link<'_>) -> u32 {
        let next = self.stage(registers, link);
        next.map_or(0, |(stage, _)| self.order(stage, registers, link).wait_us)
    }

    /// Whether the bus is in step, so that an instruction means what it should.
    pub fn has_link(&self, registers: &Registers, link: Link<'_>) -> bool {
        (self.stage(registers, link)).is_none_or(|(stage, _)| stage >= Stage::Display)
    }

    /// Notes that the next stage has gone out. `registers` must be as they were before that stage,
    /// or another one would be found.
    pub fn advance(&mut self, registers: &Registers, link: Link<'_>) {
        if let Some((stage, done)) = self.stage(registers, link) {
            self.done = done;
            self.is_powering_on &= stage != Stage::PowerOn;
            self.is_starting &= stage != Stage::End;
            // `StartBus` has completed any cut byte, so that byte can no longer become sleep.
            if stage == Stage::StartBus {
                self.last_byte = LastByte::Doubtful;
            }
        }
    }
}
