//! The stages of a picture, which `show`, `show_async` and `show_step` share.
//!
//! Without a framebuffer, a picture is *begun* with a sheet that has summed it. A block is *due*
//! if its sum is not known to be the one that was sent. Then, until no block is due, tiles are
//! *chosen*, painted, *begun*, sent and *confirmed*. A pass of the flush sends the rest, and the
//! picture is *ended*. With a framebuffer, that pass is the only stage.

use super::St7920;
use crate::{
    graphics::{DotStore, Ink, InkState, Sheet, Sum, Tile},
    memory::{Memory, Sums},
    screen::Place,
};

/// How far a picture has got. Only this module changes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Showing {
    Nothing,
    /// The due blocks from this one on have yet to be sent. One that becomes due after its turn is
    /// left to the next picture, or a block that keeps changing would hold back the others.
    Blocks(u8),
    /// Only a pass of the flush remains.
    Ending,
}

impl<I, M: Memory> St7920<I, M> {
    /// Makes each block due whose sum on the sheet is not the one that was sent. Returns how many
    /// tiles to choose first.
    pub(super) fn begin_picture(&mut self, sheet: &Sheet) -> u8 {
        let was = self.set_ink_state(InkState::Changing);
        let (before, mut is_ink_due) = ([self.screen.inked(0), self.screen.inked(16)], false);
        for (block, &sum) in (0..).zip(sheet.sums()) {
            if !self.plan.sums().holds(block, sum) {
                is_ink_due |= sum != Sum::BLANK;
                self.note_block(block, None, (sum == Sum::BLANK).then_some(false));
            }
        }
        self.mark_old_ink(before);
        // While the graphics are off, the ink decides whether a font's characters can show. So the
        // screen must know of it before a word is sent, or the words and G would be the wrong ones.
        self.expect_ink(is_ink_due);
        self.showing = Showing::Blocks(0);
        // A timeout that has cut the last picture short may be too short for a whole sheet, and
        // would then keep every retry from getting any further.
        match was {
            InkState::Changing => 1,
            _ => Sheet::TILES,
        }
    }

    /// Goes on with an earlier step's picture. As a new picture does, it undoes a `clear_screen`.
    pub(super) fn resume_picture(&mut self) {
        self.set_ink_state(InkState::Changing);
    }

    /// Returns the next block that the picture has yet to send.
    #[inline(never)] // Inlined, it makes firmware larger.
    pub(super) fn next_block(&self) -> Option<u8> {
        match self.showing {
            Showing::Blocks(first) => self.plan.sums().first_due(first),
            _ => None,
        }
    }

    /// Has the sheet paint up to `most` of the next blocks. Returns whether there are any.
    #[inline(never)] // Its variables would lie on the stack while the picture is drawn.
    pub(super) fn choose_tiles(&self, sheet: &mut Sheet, most: u8) -> bool {
        sheet.start_painting();
        let mut next = self.next_block();
        for _ in 0..most {
            let Some(block) = next else { break };
            sheet.add_tile(block);
            next = self.plan.sums().first_due(block + 1);
        }
        sheet.narrow_window();
        !sheet.tiles().is_empty()
    }

    /// Notes the ink of painted tiles before they go out, because the bus may fail at any dot.
    pub(super) fn begin_tiles(&mut self, tiles: &[Tile]) {
        for tile in tiles {
            self.note_block(tile.block, None, tile.has_ink().then_some(true));
        }
    }

    /// Notes that some tiles, or none, have gone out whole.
    pub(super) fn confirm_tiles(&mut self, tiles: &[Tile]) {
        for tile in tiles {
            self.note_block(tile.block, Some(tile.sum), Some(tile.has_ink()));
            self.showing = Showing::Blocks(tile.block + 1);
        }
        if self.next_block().is_none() {
            self.showing = Showing::Ending;
            self.expect_ink(false);
            self.plan.note_blocks_held();
        }
    }

    /// Makes `show_step` keep to its picture until a whole pass from here on has ended.
    pub(super) fn await_pass(&mut self) {
        self.showing = Showing::Ending;
        self.plan.await_pass();
    }

    pub(super) fn end_picture(&mut self) {
        self.showing = Showing::Nothing;
        self.set_ink_state(InkState::Settled);
    }

    /// Blanks the graphics, so that the next flush also blanks every block that has ink.
    pub(super) fn clear_graphics(&mut self) {
        let before = [self.screen.inked(0), self.screen.inked(16)];
        self.screen.graphics.dots_mut().blank();
        self.mark_old_ink(before);
    }

    /// Replaces the ink of all blocks, for a caller that also sees to their sums.
    pub(super) fn replace_ink(&mut self, blocks: [u16; 2]) {
        if let Some(ink) = self.screen.graphics.dots_mut().ink_mut() {
            *ink = Ink::of(blocks);
        }
    }

    /// Notes a block's sum, or that this is unknown, and its ink unless that stays as it was.
    #[inline(never)] // Inlined, it makes firmware larger.
    fn note_block(&mut self, block: u8, sum: Option<Sum>, has_ink: Option<bool>) {
        self.plan.note_sum(block, sum);
        if let Some(ink) = self.screen.graphics.dots_mut().ink_mut() {
            ink.note(block, has_ink);
        }
    }

    /// Marks the blocks that no longer count as inked as stale, so that a flush would blank them.
    fn mark_old_ink(&mut self, before: [u16; 2]) {
        for row in 0..32 {
            let had = if row < 16 { before[0] } else { before[1] };
            if let words @ 1.. = had & !self.screen.inked(row) {
                self.plan.mark(Place::Graphics(row), words);
            }
        }
    }

    fn expect_ink(&mut self, is_expected: bool) {
        if let Some(ink) = self.screen.graphics.dots_mut().ink_mut() {
            ink.is_expected = is_expected;
        }
    }

    /// Returns the state before.
    fn set_ink_state(&mut self, state: InkState) -> InkState {
        let ink = self.screen.graphics.dots_mut().ink_mut();
        ink.map_or(state, |ink| core::mem::replace(&mut ink.state, state))
    }
}
