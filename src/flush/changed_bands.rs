//! Sending those bands of a picture that the controller does not hold yet.

use super::{
    job::Job,
    plan::Plan,
    step::{Action, Link, Run, Step},
};
use crate::{
    graphics::{BAND_ROWS, Band, Shape},
    memory::{Memory, Sum},
    ram::Ram,
    screen::Screen,
};

/// The whole of the graphics, as a closure draws them, less the bands whose sum is the same.
pub(crate) struct ChangedBands<F> {
    draw: F,
    band: Band,
    /// Of the band, with the highlight and a font's characters.
    sum: Sum,
    row: u8,
    is_row_sent: bool,
    /// The blocks of 16 rows that have ink, as masks of words.
    pub inked: [u16; 2],
}

impl<F: FnMut(&mut Band)> ChangedBands<F> {
    pub const fn new(shape: Shape, draw: F) -> Self {
        Self {
            draw,
            band: Band::new(shape),
            sum: Sum::START,
            row: 0,
            is_row_sent: false,
            inked: [0; 2],
        }
    }

    fn draw_band<M: Memory>(&mut self, screen: &Screen<M>) {
        (self.draw)(&mut self.band);
        let mut sum = Sum::START;
        for row in self.row..self.row + BAND_ROWS {
            self.inked[usize::from(row / 16 % 2)] |= self.band.inked(row);
            for (word, dots) in (0..).zip(self.band.row(row)) {
                sum = sum.with(dots ^ screen.overlay(row, word));
            }
        }
        self.sum = sum;
    }
}

impl<M: Memory, F: FnMut(&mut Band)> Job<M> for ChangedBands<F> {
    fn next(
        &mut self,
        plan: &mut Plan<M::Stale>,
        screen: &Screen<M>,
        link: Link<'_>,
    ) -> Option<Step> {
        if let Some(step) = plan.next_before_bands(screen, link) {
            return Some(step);
        }
        while self.row < 32 {
            if self.band.move_to(self.row) {
                self.draw_band(screen);
            }
            if !self.is_row_sent && !plan.holds_band(self.row, self.sum) {
                let ram = plan.view().gdram_row(self.row);
                let len = screen.panel().words_in_row();
                let run = Action::Run(Run { ram, first: 0, len });
                let switch = plan.registers().prerequisite(run);
                self.is_row_sent = switch.is_none();
                return Some(switch.unwrap_or(run).into());
            }
            plan.note_band_row(self.row, self.sum);
            (self.row, self.is_row_sent) = (self.row + 1, false);
        }
        None
    }

    fn word(&self, _: &Plan<M::Stale>, screen: &Screen<M>, _: Ram, word: u8) -> u16 {
        self.band.row(self.row)[usize::from(word % 16)] ^ screen.overlay(self.row, word)
    }
}
