//! The steps of `show` without a framebuffer that its blocking and its async loop share.
//!
//! The loop's first turn has no tiles to send. It only recovers and lets self-healing choose its
//! slice, both of which can make more blocks due.

use super::St7920;
use crate::{
    graphics::{DotStore, Sheet, Sum},
    memory::{Memory, Sums},
};

/// What one `show` carries from each turn of its loop to the next.
pub(super) struct Showing {
    /// The blocks that will have ink, as a mask of words for each 16 rows.
    pub inked: [u16; 2],
    /// The last `show` was cut short, so the next turn sends a single block. A timeout that is too
    /// short for four blocks would otherwise keep every retry from getting any further.
    is_retry: bool,
}

/// Notes whether a block has ink, in a mask of words for each 16 rows.
pub(super) fn note_ink(inked: &mut [u16; 2], block: u8, has_ink: bool) {
    let (words, word) = (&mut inked[usize::from(block / 16 % 2)], 1 << (block % 16));
    *words = if has_ink {
        *words | word
    } else {
        *words & !word
    };
}

impl<I, M: Memory> St7920<I, M> {
    /// Makes each block due whose checksum on the sheet is not the one that was sent.
    pub(super) fn find_changed_blocks(&mut self, sheet: &Sheet) -> Showing {
        let (dots, sent) = (self.screen.graphics.dots(), self.plan.sums_mut());
        let mut showing = Showing {
            inked: dots.last_inked(),
            is_retry: dots.is_being_shown(),
        };
        for (block, &sum) in (0..).zip(sheet.sums()) {
            sent.compare(block, sum);
            if sent.is_due(block) {
                note_ink(&mut showing.inked, block, sum != Sum::BLANK);
            }
        }
        // While the graphics are off, the ink decides whether a font's characters can show. So the
        // screen must know of it before a word is sent, or the words and G would be the wrong ones.
        self.mark_old_ink(showing.inked);
        self.screen
            .graphics
            .dots_mut()
            .set_being_shown(showing.inked);
        showing
    }

    /// Notes that the sheet's tiles have been sent, and gives it the next blocks that are due.
    /// Returns whether there were any.
    pub(super) fn choose_next_tiles(&mut self, sheet: &mut Sheet, showing: &mut Showing) -> bool {
        let sent = self.plan.sums_mut();
        for tile in sheet.tiles() {
            sent.note(tile.block, tile.sum);
            // The picture may have painted over every dark dot that it drew here.
            note_ink(
                &mut showing.inked,
                tile.block,
                tile.rows.iter().any(|&row| row != 0),
            );
        }
        sheet.start_painting();
        for block in (0..32).filter(|&block| sent.is_due(block)) {
            sheet.add_tile(block);
            if core::mem::take(&mut showing.is_retry) {
                break;
            }
        }
        if sheet.tiles().is_empty() {
            self.screen
                .graphics
                .dots_mut()
                .set_being_shown(showing.inked);
            self.plan.note_all_blocks_held();
        }
        !sheet.tiles().is_empty()
    }
}
