//! Reading from the controller, where R/W is wired.

use super::St7920;
use crate::{
    flush::Recover,
    graphics::differing,
    instruction::Instruction,
    interface::{ReadInterface, Register},
    memory::Memory,
    ram::Ram,
};

/// # Reading from the controller
///
/// These need a bus that can read, such as [`ParallelRw`](crate::interface::ParallelRw).
impl<I: ReadInterface, M: Memory> St7920<I, M> {
    /// Reads the controller's memory back, and rewrites what is wrong. Returns how many words were
    /// wrong, where a word is 16 dots or two cells of text.
    ///
    /// It flushes and sends the settings again first. Reading takes as long as writing, so this
    /// holds the bus for about as long as a full frame. In standby it only flushes.
    ///
    /// # Errors
    ///
    /// If the bus fails, this returns its error.
    pub fn repair(&mut self) -> Result<usize, I::Error> {
        if self.screen.settings.standby {
            return self.flush().map(|()| 0);
        }
        self.plan.doubt();
        self.plan.forget_blocks();
        self.flush()?;
        let mut wrong = 0;
        for ram in Ram::all() {
            let believed = self.plan.believed(&self.screen, ram);
            if believed != 0 {
                let wanted = core::array::from_fn(|i| self.plan.wanted(&self.screen, ram, i as u8));
                let words = differing(&wanted, &self.read_ram(ram)?) & believed;
                self.plan.mark_stale(ram, words);
                wrong += words.count_ones() as usize;
            }
        }
        self.flush()?;
        Ok(wrong)
    }

    /// Reads one row of the controller's memory. This ends standby until the next flush.
    ///
    /// # Errors
    ///
    /// If the bus fails, this returns its error.
    pub fn read_ram(&mut self, ram: Ram) -> Result<[u16; 16], I::Error> {
        self.send(match ram {
            Ram::Gdram(row) => Instruction::GdramAddress { row, word: 0 },
            Ram::Ddram(line) => Instruction::DdramAddress(line << 4),
            Ram::Cgram(glyph) => Instruction::CgramAddress(glyph << 4),
        })?;
        self.read(|bus| {
            // The first read after an address only loads the controller's data register.
            bus.read(Register::Data)?;
            let mut words = [0; 16];
            for word in &mut words {
                *word = u16::from_be_bytes([bus.read(Register::Data)?, bus.read(Register::Data)?]);
            }
            Ok(words)
        })
    }

    /// Reads the controller's address counter, which says where the next data would go.
    ///
    /// # Errors
    ///
    /// If the bus fails, this returns its error.
    pub fn read_address_counter(&mut self) -> Result<u8, I::Error> {
        self.run(&mut Recover)?;
        self.read(|bus| bus.read(Register::Instruction))
    }

    fn read<T>(&mut self, read: impl FnOnce(&mut I) -> Result<T, I::Error>) -> Result<T, I::Error> {
        let result = read(&mut self.bus);
        let finished = self.bus.finish();
        self.conclude(result.and_then(|value| finished.map(|()| value)))
    }
}
