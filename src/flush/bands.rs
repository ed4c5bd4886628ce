//! The sender of the hidden `draw_banded` calls, which draw a few whole rows at a time.

use super::{
    job::Job,
    plan::Plan,
    task::{Action, Link, Run, Task, words_from},
};
use crate::{
    graphics::{Band, Shape, Span},
    memory::Memory,
    ram::Ram,
    screen::Screen,
};

/// The job that runs before [`Bands`]. It recovers, and sends the stale graphics. That cannot wait
/// until after the bands, because a flush leaves alone each block in which they have drawn.
pub(crate) struct Groundwork {
    row: u8,
}

impl Groundwork {
    pub const fn new() -> Self {
        Self { row: 0 }
    }
}

impl<M: Memory> Job<M> for Groundwork {
    fn next(&mut self, plan: &Plan<M::Stale>, screen: &Screen<M>, link: Link<'_>) -> Option<Task> {
        let registers = plan.registers();
        if let Some(task) = plan.next_to_recover(link) {
            return Some(task);
        }
        if let Some(action) = registers.towards_writable() {
            return Some(registers.first_for(action.into()));
        }
        while self.row < 32 {
            let ram = plan.view().gdram_row(self.row);
            match Run::first_in(ram, plan.pending(screen, ram)) {
                Some(run) => return Some(registers.first_for(Action::Run(run).into())),
                None => self.row += 1,
            }
        }
        None
    }
}

/// The job that sends the words of an area, and calls a closure to draw each band of it.
pub(crate) struct Bands<F> {
    draw: F,
    area: Span,
    band: Band,
    row: u8,
    word: u8,
    /// The blocks to which dark dots have been sent, as a mask of words for each 16 rows.
    inked: [u16; 2],
}

impl<F> Bands<F> {
    pub const fn new(shape: Shape, area: Span, draw: F) -> Self {
        Self {
            draw,
            area,
            band: Band::new(shape),
            row: 0,
            word: 0,
            inked: [0; 2],
        }
    }

    /// Returns the blocks that may have dark dots while the bands are going out, given those that
    /// had some before. A fault can leave any block of the area with old dots or new ones.
    pub fn inked_meanwhile(&self, mut inked: [u16; 2]) -> [u16; 2] {
        for row in 0..32 {
            inked[usize::from(row / 16)] |= self.area.words_in_row(row);
        }
        inked
    }

    /// Returns the blocks that have dark dots once all bands have gone out. A block's old dots
    /// count unless all its rows were sent.
    pub fn inked_after(&self, before: [u16; 2]) -> [u16; 2] {
        let mut inked = self.inked;
        for row in 0..32 {
            let block = usize::from(row / 16);
            inked[block] |= before[block] & !self.area.words_in_row(row);
        }
        inked
    }
}

impl<M: Memory, F: FnMut(&mut Band)> Job<M> for Bands<F> {
    fn next(&mut self, plan: &Plan<M::Stale>, _: &Screen<M>, _: Link<'_>) -> Option<Task> {
        let run = loop {
            if self.row >= 32 {
                return None;
            }
            let words = self.area.words_in_row(self.row) & words_from(self.word);
            match Run::first_in(plan.view().gdram_row(self.row), words) {
                Some(run) => break run,
                None => (self.row, self.word) = (self.row + 1, 0),
            }
        };
        if self.band.move_to(self.row) {
            (self.draw)(&mut self.band);
        }
        if let Some(switch) = plan.registers().prerequisite(Action::Run(run)) {
            return Some(switch.into());
        }
        self.word = run.first + run.len;
        self.inked[usize::from(self.row / 16 % 2)] |= self.band.inked(self.row) & run.words();
        Some(Action::Run(run).into())
    }

    fn word(&self, _: &Plan<M::Stale>, screen: &Screen<M>, _: Ram, word: u8) -> u16 {
        self.band.row(self.row)[usize::from(word % 16)] ^ screen.overlay(self.row, word)
    }
}
