//! A job decides how much of the plan one call carries out.

use super::{
    plan::Plan,
    task::{Link, Task},
};
use crate::{memory::Memory, ram::Ram, screen::Screen};

/// A source of tasks for the driver's loop. The loop sends every task that it is given, or fails
/// and asks for no more. So a job that is asked again may count its last task as sent.
pub(crate) trait Job<M: Memory> {
    fn next(&mut self, plan: &Plan<M::Stale>, screen: &Screen<M>, link: Link<'_>) -> Option<Task>;

    /// Returns a word of data for the run that [`Self::next`] returned last.
    fn word(&self, plan: &Plan<M::Stale>, screen: &Screen<M>, ram: Ram, word: u8) -> u16 {
        plan.wanted(screen, ram, word)
    }
}

/// The job that sends everything that is pending.
pub(crate) struct Whole;

impl<M: Memory> Job<M> for Whole {
    fn next(&mut self, plan: &Plan<M::Stale>, screen: &Screen<M>, link: Link<'_>) -> Option<Task> {
        plan.next(screen, link)
    }
}

/// The job that only gets the bus and the registers into a known state, if they are in doubt.
pub(crate) struct Recover;

impl<M: Memory> Job<M> for Recover {
    fn next(&mut self, plan: &Plan<M::Stale>, _: &Screen<M>, link: Link<'_>) -> Option<Task> {
        plan.next_to_recover(link)
    }
}
