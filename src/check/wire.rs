//! Plain bytes to the controller, without the driver's care.

use core::ops::Range;

use crate::{
    instruction::op,
    interface::{Bus, Checkable, Register, Resync, Timing, Width},
};

pub(super) type Sent<I> = Result<(), <I as Bus>::Error>;

/// The DDRAM address of each text row.
pub(super) const ROWS: [u8; 4] = [0x80, 0x90, 0x88, 0x98];

pub(super) struct Wire<'a, I>(pub &'a mut I);

impl<I: Checkable> Wire<'_, I> {
    /// Returns whether the bus allows it.
    pub fn set_timing(&mut self, timing: Timing) -> bool {
        self.0.timing_mut().map(|own| *own = timing).is_some()
    }

    pub fn instructions(&mut self, bytes: &[u8]) -> Sent<I> {
        self.0.write(Register::Instruction, bytes)
    }

    pub fn data(&mut self, bytes: &[u8]) -> Sent<I> {
        self.0.write(Register::Data, bytes)
    }

    /// A function set for each of these values of RE and G.
    pub fn modes(&mut self, modes: &[u8]) -> Sent<I> {
        let function = op::function_set(self.0.width() == Width::FourBit);
        (modes.iter()).try_for_each(|modes| self.instructions(&[function | modes]))
    }

    /// Outlasts the slowest Home or Clear.
    pub fn rest(&mut self) {
        self.0.wait_us(10_000);
    }

    /// Gets in step, and ends in the basic set with text on and graphics off.
    pub fn link(&mut self) -> Sent<I> {
        for why in [Resync::StartUp, Resync::Running] {
            self.0.resync(why)?;
            self.rest();
        }
        if self.0.width() == Width::FourBit {
            self.instructions(&[op::ADDRESS | 3; 2])?;
        }
        self.modes(&[0, 0, op::RE, op::RE, 0])?;
        self.instructions(&[op::DISPLAY | op::D, op::ENTRY_MODE | op::INCREMENT])
    }

    /// Starts a card: its rows of text over blank graphics, which are on, in the basic set.
    pub fn begin(&mut self, rows: &[&[u8]]) -> Sent<I> {
        self.link()?;
        self.instructions(&[op::CLEAR])?;
        self.rest();
        self.modes(&[op::RE])?;
        self.instructions(&[op::WAKE, op::SELECT_SCROLL, op::SCROLL_ADDRESS])?;
        self.fill(0..64, 0..16, 0x00)?;
        self.modes(&[op::RE | op::G, op::G])?;
        (ROWS.into_iter().zip(rows)).try_for_each(|(address, row)| self.text(address, row))
    }

    /// Whole pairs of text, in the basic set.
    pub fn text(&mut self, address: u8, bytes: &[u8]) -> Sent<I> {
        self.instructions(&[address])?;
        self.data(bytes)?;
        self.data(if bytes.len() % 2 == 1 { b" " } else { b"" })
    }

    /// Words of GDRAM, in the extended set.
    pub fn fill(&mut self, rows: Range<u8>, words: Range<u8>, byte: u8) -> Sent<I> {
        let bytes = [byte; 32];
        for row in rows {
            self.instructions(&[op::ADDRESS | row, op::ADDRESS | words.start])?;
            self.data(bytes.get(..2 * words.len()).unwrap_or(&bytes))?;
        }
        Ok(())
    }

    /// A solid bar behind some pairs of a text row. It ends in the extended set, with graphics on.
    pub fn bar(&mut self, row: u8, pairs: Range<u8>) -> Sent<I> {
        let (top, first) = (row % 2 * 16 + 4, row / 2 * 8);
        self.modes(&[op::RE | op::G])?;
        self.fill(top..top + 8, first + pairs.start..first + pairs.end, 0xFF)
    }
}
