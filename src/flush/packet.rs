//! Turning a task into the bytes that the bus sends.

use super::task::{Action, Run};
use crate::{instruction::op, interface::Width, ram::Ram};

/// Up to two instructions, and then up to a row of data.
pub(crate) struct Packet {
    instructions: [u8; 2],
    instruction_count: u8,
    data: [[u8; 2]; 16],
    word_count: u8,
}

impl Packet {
    pub const fn new() -> Self {
        Self {
            instructions: [0; 2],
            instruction_count: 0,
            data: [[0; 2]; 16],
            word_count: 0,
        }
    }

    /// Replaces the packet with an action's bytes. `word` gives the data for each word of a run.
    pub fn fill(&mut self, action: Action, width: Width, word: impl Fn(Ram, u8) -> u16) {
        let function_set = |extended, graphics| {
            op::function_set(width == Width::FourBit)
                | op::when(extended, op::RE)
                | op::when(graphics, op::G)
        };
        let one = |instruction| ([instruction, 0], 1);
        (self.instructions, self.instruction_count) = match action {
            Action::Nothing | Action::Wait(_) | Action::Resync(_) | Action::Word(_) => ([0; 2], 0),
            Action::Realign => ([op::ADDRESS | 3; 2], 2),
            Action::FunctionSet(function) => {
                one(function_set(function.extended, function.graphics))
            }
            Action::Graphics(on) => one(function_set(true, on)),
            Action::Basic(byte) | Action::Extended(byte) => one(byte),
            Action::Run(Run { ram, first, .. }) => match ram {
                Ram::Gdram(row) => ([op::ADDRESS | row, op::ADDRESS | first], 2),
                Ram::Ddram(line) => one(op::ADDRESS | line << 4 | first),
                Ram::Cgram(glyph) => one(op::CGRAM_ADDRESS | glyph << 4 | first),
            },
        };
        self.word_count = match action {
            Action::Word(word) => {
                self.data[0] = word.to_be_bytes();
                1
            }
            Action::Run(Run { ram, first, len }) => {
                for i in 0..len {
                    self.data[usize::from(i % 16)] = word(ram, first + i).to_be_bytes();
                }
                len
            }
            _ => 0,
        };
    }

    pub fn instructions(&self) -> Option<&[u8]> {
        let count = usize::from(self.instruction_count);
        self.instructions.get(..count).filter(|_| count > 0)
    }

    pub fn data(&self) -> Option<&[u8]> {
        let count = usize::from(self.word_count);
        Some(self.data.get(..count).filter(|_| count > 0)?.as_flattened())
    }
}
