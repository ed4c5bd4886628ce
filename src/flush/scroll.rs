//! Choosing between moving the scroll address and sending a moved picture.

use super::{stale::Stale, view::View};
use crate::{
    graphics::{AllDots, Picture, Scroll},
    memory::Exact,
    panel::Panel,
};

/// What a scroll starts from.
pub(super) struct Before<'a> {
    pub dots: &'a AllDots,
    pub panel: Panel,
    pub view: View,
    pub stale: &'a Stale<Exact>,
}

impl Before<'_> {
    /// The view to move to, if that is cheaper than staying.
    pub fn better_view(&self, scroll: Scroll) -> Option<View> {
        let (0, down @ (-32..=-1 | 1..=32)) = (scroll.right, scroll.down) else {
            return None;
        };
        let staying = self.cost(self.view, scroll);
        let (view, worth) = match self.view.moved(down) {
            Some(view) => (view, staying),
            // Larger steps bring in so many rows that starting over never pays.
            None if down.abs() > 16 => return None,
            // Starting over costs more than it saves now, but makes room for the scrolls to come.
            None if down < 0 => (View::FIRST_PAGE, 2 * staying),
            None => (View::SECOND_PAGE, 2 * staying),
        };
        (self.cost(view, scroll) + 1 < worth).then_some(view)
    }

    /// The stale words once the picture has moved and is shown through `view`.
    pub fn stale_in(&self, view: View, scroll: Scroll) -> Stale<Exact> {
        let mut stale = self.stale.clone();
        self.view
            .mark_move(view, &mut stale, |old_row, new_row, word| {
                self.dots.word(old_row, word) != scroll.word_after(self.dots, new_row, word)
            });
        stale
    }

    /// The instructions that the graphics then take: 2 a word, and 2 a run.
    fn cost(&self, view: View, scroll: Scroll) -> u32 {
        let stale = self.stale_in(view, scroll);
        (0..32)
            .map(|row| stale.row(view.gdram_row(row)) & self.panel.visible_words())
            .map(|words| 2 * words.count_ones() + 2 * (words & !(words << 1)).count_ones())
            .sum()
    }
}
