//! What steps cost, and stopping when a budget is spent. The unit is one instruction time.

use super::{
    job::Job,
    plan::Plan,
    step::{Action, Link, Run, Step},
};
use crate::{
    interface::Width,
    memory::Memory,
    ram::Ram,
    screen::{Screen, Settings},
};

/// The cost of a GDRAM address and one word. They cannot be split, so a smaller budget would never
/// get any graphics sent.
const MIN_BUDGET: u32 = 4;
/// The cost of putting the cursor back in its place, which takes a function set and an address.
const PARKING: u32 = 2;

/// The job that sends as much of a flush as a budget pays for.
pub(crate) struct Budgeted {
    left: u32,
    /// Whether a part of the budget is kept for putting the cursor back at the end.
    parks: bool,
    is_spent: bool,
}

impl Budgeted {
    pub fn new(budget: u32, settings: &Settings) -> Self {
        // Parking takes two bytes, and the next step needs another to switch back to the extended
        // set. A budget below 8 might then have no room for a word, and the flush would never end.
        let parks = settings.cursor.is_some() && budget >= 2 * MIN_BUDGET;
        Self {
            left: budget.max(MIN_BUDGET) - if parks { PARKING } else { 0 },
            parks,
            is_spent: false,
        }
    }

    /// Whether the budget ran out before the work did.
    pub const fn is_spent(&self) -> bool {
        self.is_spent
    }

    /// Shortens a wait or a run to what the budget allows, and takes its cost from the budget.
    /// Returns `None` if even the shortest form costs too much.
    fn afford(&mut self, mut step: Step, link: Link<'_>) -> Option<Step> {
        match &mut step.action {
            Action::Wait(wait) => wait.shorten(self.left.saturating_mul(unit_us(link).into())),
            Action::Run(Run { ram, len, .. }) => {
                let most = self.left.saturating_sub(address_cost(*ram).into()) / 2;
                *len = most.min((*len).into()).max(1) as u8;
            }
            _ => {}
        }
        self.left = self
            .left
            .checked_sub(action_cost(step.action, link).into())?;
        Some(step)
    }
}

impl<M: Memory> Job<M> for Budgeted {
    fn next(
        &mut self,
        plan: &mut Plan<M::Stale>,
        screen: &Screen<M>,
        link: Link<'_>,
    ) -> Option<Step> {
        if !self.is_spent {
            match self.afford(plan.next(screen, link)?, link) {
                Some(step) => return Some(step),
                None => self.is_spent = true,
            }
        }
        plan.next_to_park(screen, link).filter(|_| self.parks)
    }
}

/// Returns what a whole flush would cost now, by running it on a copy of the plan.
pub(crate) fn cost<M: Memory>(plan: &Plan<M::Stale>, screen: &Screen<M>, link: Link<'_>) -> u32 {
    let mut plan = plan.clone();
    plan.collect(screen);
    let mut total = 0;
    while let Some(step) = plan.next(screen, link) {
        total += u32::from(action_cost(step.action, link));
        plan.begin(step, link);
        plan.confirm(step, screen, link);
    }
    total
}

fn action_cost(action: Action, link: Link<'_>) -> u16 {
    match action {
        Action::Nothing => 0,
        Action::Wait(wait) => wait.us().div_ceil(unit_us(link)),
        // A 4-bit bus sends four nibbles, and waits after each as after a whole instruction.
        Action::Resync(_) => 4 * u16::from(link.width == Width::FourBit),
        Action::FunctionSet(_) | Action::Graphics(_) | Action::Basic(_) | Action::Extended(_) => 1,
        Action::Run(run) => address_cost(run.ram) + 2 * u16::from(run.len),
        Action::Word(_) | Action::Realign => 2,
    }
}

const fn address_cost(ram: Ram) -> u16 {
    if let Ram::Gdram(_) = ram { 2 } else { 1 }
}

fn unit_us(link: Link<'_>) -> u16 {
    link.timing.instruction_us.max(1)
}
