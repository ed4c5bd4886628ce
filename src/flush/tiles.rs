//! Sending the blocks that `show` has painted.

use super::{
    job::Job,
    plan::Plan,
    task::{Action, Link, Purpose, Run, Task},
};
use crate::{graphics::Tile, memory::Memory, ram::Ram, screen::Screen};

/// The job that sends some painted blocks, after the tasks that a flush does before its writes.
/// Blocks that lie side by side go out together, with one address for each of their 16 rows.
pub(crate) struct Tiles<'a> {
    /// The blocks that have not yet gone out whole.
    tiles: &'a [Tile],
    /// How many blocks at the front of `tiles` lie side by side.
    len: u8,
    /// How many rows of those blocks have been handed to the driver's loop.
    rows: u8,
}

impl<'a> Tiles<'a> {
    pub const fn new(tiles: &'a [Tile]) -> Self {
        Self {
            tiles,
            len: 0,
            rows: 16,
        }
    }

    /// Leaves the blocks that have gone out, and goes on to the next that lie side by side.
    fn advance(&mut self) -> Option<()> {
        self.tiles = self.tiles.get(self.len.into()..)?;
        let first = self.tiles.first()?.block;
        let row = self.tiles.iter().zip(first..(first | 15) + 1);
        let neighbours = row.take_while(|(tile, block)| tile.block == *block);
        (self.len, self.rows) = (neighbours.count() as u8, 0);
        Some(())
    }
}

impl<M: Memory> Job<M> for Tiles<'_> {
    fn next(&mut self, plan: &Plan<M::Stale>, screen: &Screen<M>, link: Link<'_>) -> Option<Task> {
        // No tile undoes those tasks, and asking again for each row would slow an AVR.
        if let task @ Some(_) = (self.len == 0)
            .then(|| plan.next_before_blocks(screen, link))
            .flatten()
        {
            return task;
        }
        if self.rows == 16 {
            self.advance()?;
        }
        let block = self.tiles.first()?.block;
        let row = plan.view().top() + (block & 16 | self.rows);
        let (ram, first, len) = (Ram::Gdram(row), block % 16, self.len);
        let run = Run { ram, first, len };
        if let Some(switch) = plan.registers().prerequisite(Action::Run(run)) {
            return Some(switch.into());
        }
        self.rows += 1;
        Some(Action::Run(run).for_purpose(Purpose::Tile))
    }

    fn word(&self, _: &Plan<M::Stale>, screen: &Screen<M>, _: Ram, word: u8) -> u16 {
        let (first, y) = (
            self.tiles.first().map_or(0, |tile| tile.block),
            self.rows.wrapping_sub(1) % 16,
        );
        let tile = self.tiles.get(usize::from(word.wrapping_sub(first) % 16));
        tile.map_or(0, |tile| tile.rows[usize::from(y)]) ^ screen.overlay(first & 16 | y, word)
    }
}
