//! How much of the plan one call carries out.

use super::{
    plan::Plan,
    step::{Link, Step},
};
use crate::{memory::Memory, ram::Ram, screen::Screen};

/// A source of steps. Each that it gives is carried out, or the call fails. So when it is asked for
/// the next, it may tell the plan what the last has achieved.
pub(crate) trait Job<M: Memory> {
    fn next(
        &mut self,
        plan: &mut Plan<M::Stale>,
        screen: &Screen<M>,
        link: Link<'_>,
    ) -> Option<Step>;

    /// A word of the run that it gave last.
    fn word(&self, plan: &Plan<M::Stale>, screen: &Screen<M>, ram: Ram, word: u8) -> u16 {
        plan.wanted(screen, ram, word)
    }
}

/// Everything that is pending.
pub(crate) struct Whole;

impl<M: Memory> Job<M> for Whole {
    fn next(
        &mut self,
        plan: &mut Plan<M::Stale>,
        screen: &Screen<M>,
        link: Link<'_>,
    ) -> Option<Step> {
        plan.next(screen, link)
    }
}

/// Only what gets the bus and the registers into a known state, if they are not.
pub(crate) struct Recover;

impl<M: Memory> Job<M> for Recover {
    fn next(&mut self, plan: &mut Plan<M::Stale>, _: &Screen<M>, link: Link<'_>) -> Option<Step> {
        plan.next_to_recover(link)
    }
}
