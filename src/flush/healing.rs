//! Self-healing sends a slice of the screen again in each flush, to repair damage that the driver
//! cannot see.

use super::{stale::Stale, view::View};
use crate::{
    memory::{Sums, WordSet},
    screen::Place,
};

/// The next word to send again, counted through the whole screen.
#[derive(Clone, Debug)]
pub(super) struct Healing(u16);

impl Healing {
    pub const START: Self = Self(0);

    /// Marks the next words as stale, and returns whether that ended a round of them all.
    pub fn mark_slice<G: WordSet>(&mut self, words: u16, stale: &mut Stale<G>) -> bool {
        let mut has_ended_round = false;
        for _ in 0..words {
            let place = Place::of_word(self.0);
            // The words are always counted from the first page. If the count moved with the view,
            // scrolling could make a row of RAM miss its turn.
            View::FIRST_PAGE.mark(stale, place, 1 << (self.0 % 16));
            // A driver with no picture heals one block for every 16 words of graphics. The row's
            // number only serves to count through the 32 blocks, and says nothing of where one
            // lies.
            if let (Place::Graphics(block), 0) = (place, self.0 % 16) {
                stale.sums.note(block, None);
            }
            self.0 += 1;
            if self.0 == Place::WORDS {
                (self.0, has_ended_round) = (0, true);
            }
        }
        has_ended_round
    }
}
