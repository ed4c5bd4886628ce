//! Choosing between moving the scroll address and sending a moved picture.

use super::{stale::Stale, view::View};
use crate::{
    graphics::{AllDots, DotStore, Scroll},
    memory::Exact,
    panel::Panel,
};

/// The picture, the view and the stale words before a scroll.
pub(super) struct Before<'a> {
    pub dots: &'a AllDots,
    pub panel: Panel,
    pub view: View,
    pub stale: &'a Stale<Exact>,
}

impl Before<'_> {
    /// Returns the view to move to, if that is cheaper than sending the moved picture in this one.
    pub fn better_view(&self, scroll: Scroll) -> Option<View> {
        let (0, down @ (-32..=-1 | 1..=32)) = (scroll.right, scroll.down) else {
            return None;
        };
        let staying = self.cost(self.view, scroll);
        let (view, worth) = match self.view.moved(down) {
            Some(view) => (view, staying),
            // The scroll address has run out of rows, and would have to start over at the other
            // page. A step of over 16 dots brings in so many new rows that this never pays.
            None if down.abs() > 16 => return None,
            // For a smaller step, starting over may cost up to twice as much as staying, because it
            // makes the scrolls that follow cheap.
            None if down < 0 => (View::FIRST_PAGE, 2 * staying),
            None => (View::SECOND_PAGE, 2 * staying),
        };
        (self.cost(view, scroll) + 1 < worth).then_some(view)
    }

    /// Returns the words that are stale once the picture has moved and is shown through `view`.
    pub fn stale_in(&self, view: View, scroll: Scroll) -> Stale<Exact> {
        let mut stale = self.stale.clone();
        self.view
            .mark_move(view, &mut stale, |old_row, new_row, word| {
                self.dots.word(old_row, word) != scroll.word_after(self.dots, new_row, word)
            });
        stale
    }

    /// Returns the bytes that those words take to send: two for each word, and two for each run.
    fn cost(&self, view: View, scroll: Scroll) -> u32 {
        let stale = self.stale_in(view, scroll);
        (0..32)
            .map(|row| stale.row(view.gdram_row(row)) & self.panel.visible_words())
            .map(|words| 2 * words.count_ones() + 2 * (words & !(words << 1)).count_ones())
            .sum()
    }
}
