//! Sending an instruction that the user chose. The registers note its effect, as for any other.

use super::{
    job::Job,
    plan::Plan,
    registers::Registers,
    task::{Action, Function, Link, Run, Task},
};
use crate::{
    instruction::{
        Direction, Instruction,
        op::{self, when},
    },
    memory::Memory,
    ram::Ram,
    screen::Screen,
};

/// The job that sends one instruction. It first recovers and sets the mode that the instruction
/// needs, and afterwards waits if that was Home or Clear.
pub(crate) struct Raw(Option<Instruction>);

impl Raw {
    pub const fn new(instruction: Instruction) -> Self {
        Self(Some(instruction))
    }
}

impl<M: Memory> Job<M> for Raw {
    fn next(&mut self, plan: &Plan<M::Stale>, _: &Screen<M>, link: Link<'_>) -> Option<Task> {
        plan.next_to_recover(link).or_else(|| {
            let (instruction, registers) = (self.0?, plan.registers());
            let action = encode(instruction);
            match prepare(instruction, registers).or_else(|| registers.prerequisite(action)) {
                Some(first) => Some(registers.first_for(first.into())),
                None => self.0.take().map(|_| action.into()),
            }
        })
    }
}

/// Returns the next change of G or SR that must come before the instruction. G goes by itself
/// because a function set may change only one bit, and SR decides what an address means.
fn prepare(instruction: Instruction, registers: &Registers) -> Option<Action> {
    match instruction {
        Instruction::FunctionSet { graphics, .. } => registers.towards_graphics(graphics),
        Instruction::CgramAddress(_) | Instruction::IconAddress(_) => {
            registers.towards_select(false)
        }
        Instruction::ScrollAddress(_) => registers.towards_select(true),
        _ => None,
    }
}

fn encode(instruction: Instruction) -> Action {
    use Action::{Basic, Extended};
    use Instruction::*;
    let rightwards = |direction, bits| when(direction == Direction::Right, bits);
    match instruction {
        FunctionSet { extended, graphics } => Action::FunctionSet(Function { extended, graphics }),
        GdramAddress { row, word } => {
            let (ram, first) = (Ram::Gdram(row % 64), word % 16);
            Action::Run(Run { ram, first, len: 0 })
        }
        WriteWord(word) => Action::Word(word),
        Clear => Basic(op::CLEAR),
        Home => Basic(op::HOME),
        EntryMode { direction, shift } => {
            Basic(op::ENTRY_MODE | rightwards(direction, op::INCREMENT) | when(shift, op::S))
        }
        DisplayControl {
            display,
            cursor,
            blink,
        } => Basic(op::DISPLAY | when(display, op::D) | when(cursor, op::C) | when(blink, op::B)),
        MoveCursor(direction) => Basic(op::MOVE_CURSOR | rightwards(direction, op::RIGHT)),
        ShiftDisplay(direction) => Basic(op::SHIFT_DISPLAY | rightwards(direction, op::RIGHT)),
        CgramAddress(word) => Basic(op::CGRAM_ADDRESS | (word % 64)),
        DdramAddress(word) => Basic(op::ADDRESS | (word % 64)),
        Standby => Extended(op::STANDBY),
        SelectScroll(true) => Extended(op::SELECT_SCROLL),
        SelectScroll(false) => Extended(op::SELECT_CGRAM),
        ToggleReverse(line) => Extended(op::REVERSE | (line % 4)),
        Sleep(true) => Extended(op::SLEEP),
        Sleep(false) => Extended(op::WAKE),
        ScrollAddress(row) => Extended(op::SCROLL_ADDRESS | (row % 64)),
        IconAddress(word) => Extended(op::SCROLL_ADDRESS | (word % 16)),
    }
}
