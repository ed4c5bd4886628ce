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
    /// The first of them, and how many lie side by side from there on.
    block: u8,
    len: u8,
    /// The row of those blocks that was last handed to the driver's loop.
    y: u8,
}

impl<'a> Tiles<'a> {
    pub const fn new(tiles: &'a [Tile]) -> Self {
        Self {
            tiles,
            block: 0,
            len: 0,
            y: 15,
        }
    }

    /// Leaves the blocks that have gone out, and goes on to the next that lie side by side.
    fn advance(&mut self) -> Option<()> {
        self.tiles = self.tiles.get(self.len.into()..)?;
        (self.block, self.len) = (self.tiles.first()?.block, 0);
        for tile in self.tiles {
            // Blocks 15 and 16 lie in different rows.
            if tile.block == (self.block & 16) | ((self.block + self.len) % 16) {
                self.len += 1;
            }
        }
        Some(())
    }
}

impl<M: Memory> Job<M> for Tiles<'_> {
    fn next(&mut self, plan: &Plan<M::Stale>, screen: &Screen<M>, link: Link<'_>) -> Option<Task> {
        // No tile undoes these tasks, and asking again for each row would slow an AVR.
        if self.len == 0 {
            if let Some(task) = plan.next_before_blocks(screen, link) {
                return Some(task);
            }
            // This is the same for any run of graphics.
            let any = Action::Run(Run {
                ram: Ram::Gdram(0),
                first: 0,
                len: 0,
            });
            if let (Some(switch), [_, ..]) = (plan.registers().prerequisite(any), self.tiles) {
                return Some(switch.into());
            }
        }
        self.y = (self.y + 1) % 16;
        if self.y == 0 {
            self.advance()?;
        }
        let ram = plan.view().gdram_row(self.block & 16 | self.y);
        let run = Run {
            ram,
            first: self.block % 16,
            len: self.len,
        };
        Some(Action::Run(run).for_purpose(Purpose::Tile))
    }

    fn word(&self, _: &Plan<M::Stale>, screen: &Screen<M>, _: Ram, word: u8) -> u16 {
        let tile = self
            .tiles
            .get(usize::from(word.wrapping_sub(self.block) % 16));
        let dots = tile.map_or(0, |tile| tile.rows[usize::from(self.y % 16)]);
        dots ^ screen.overlay(self.block & 16 | self.y, word)
    }
}
