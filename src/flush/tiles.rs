//! Sending the blocks that `show` has painted.

use super::{
    job::Job,
    plan::Plan,
    step::{Action, Link, Run, Step},
};
use crate::{graphics::Tile, memory::Memory, ram::Ram, screen::Screen};

/// The job that sends some painted blocks, after the steps that a flush takes before its writes.
/// Blocks that lie side by side go out together, with one address for each of their 16 rows.
pub(crate) struct Tiles<'a> {
    /// The blocks that have not yet gone out whole.
    tiles: &'a [Tile],
    /// How many rows of the first block and its neighbours have been handed to the driver's loop.
    rows: u8,
}

impl<'a> Tiles<'a> {
    pub const fn new(tiles: &'a [Tile]) -> Self {
        Self { tiles, rows: 0 }
    }

    /// Returns how many blocks at the front of `tiles` lie side by side, starting with block
    /// `first`.
    fn neighbours(&self, first: u8) -> u8 {
        let row = first..(first | 15) + 1;
        self.tiles
            .iter()
            .zip(row)
            .take_while(|(tile, block)| tile.block == *block)
            .count() as u8
    }
}

impl<M: Memory> Job<M> for Tiles<'_> {
    fn next(
        &mut self,
        plan: &mut Plan<M::Stale>,
        screen: &Screen<M>,
        link: Link<'_>,
    ) -> Option<Step> {
        if let Some(step) = plan.next_before_blocks(screen, link) {
            return Some(step);
        }
        loop {
            let block = self.tiles.first()?.block;
            let (first, len) = (block % 16, self.neighbours(block));
            if self.rows < 16 {
                let ram = plan.view().gdram_row(block & 16 | self.rows);
                let words = Run { ram, first, len };
                let run = Action::Run(words);
                let switch = plan.registers().prerequisite(run);
                self.rows += u8::from(switch.is_none());
                // A run that is cut short can leave stray dots in a blank block. If no `show`
                // follows, a flush must know to blank them.
                plan.disbelieve(ram, words.words());
                return Some(switch.unwrap_or(run).into());
            }
            (self.tiles, self.rows) = (self.tiles.get(len.into()..)?, 0);
        }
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
