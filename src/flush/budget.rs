//! What steps cost, and stopping when a budget is spent. The unit is one instruction time.

use super::{
    job::Job,
    phrase,
    plan::Plan,
    task::{Action, Link, Purpose, Run, Task},
    turns::Turns,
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

/// The cost of a block of `show` by itself, which is 16 rows of an address and a word.
const BLOCK: u32 = 16 * MIN_BUDGET;
/// The cost of the function sets that may have to go before a block.
const SWITCHES: u32 = 2;
/// What a step may send before a block that its budget does not pay for, and stay within 80 bytes.
const BESIDE_BLOCK: u32 = 80 - BLOCK - SWITCHES - PARKING;

/// The job that sends as much of a flush as a budget pays for, with the text first.
pub(crate) struct Budgeted {
    /// What `left` was at first, or 255 if it was more.
    whole: u8,
    left: u32,
    /// Whether a part of the budget is kept for putting the cursor back at the end.
    parks: bool,
    is_texts_turn: bool,
    is_spent: bool,
    turns: Turns,
}

impl Budgeted {
    pub fn new(budget: u32, settings: &Settings, turns: Turns) -> Self {
        // Parking takes two bytes, and the next step needs another to switch back to the extended
        // set. A budget below 8 might then have no room for a word, and the flush would never end.
        let parks = settings.cursor.is_some() && budget >= 2 * MIN_BUDGET;
        let left = budget.max(MIN_BUDGET) - if parks { PARKING } else { 0 };
        Self {
            whole: left.min(255) as u8,
            left,
            parks,
            is_texts_turn: !turns.text_waits,
            is_spent: false,
            turns,
        }
    }

    /// Whether the budget ran out before the work did.
    pub const fn is_spent(&self) -> bool {
        self.is_spent
    }

    pub const fn turns(&self) -> Turns {
        self.turns
    }

    /// Spends the rest on blocks of `show`, and returns how many it pays for, if `may_send`. A step
    /// that has sent little else gets one whatever its budget. After this, the job only puts the
    /// cursor back, or returns the controller to standby.
    pub fn spend_on_blocks(&mut self, may_send: bool, settings: &Settings) -> u8 {
        let has_room = u32::from(self.whole) <= self.left.saturating_add(BESIDE_BLOCK);
        let beside = SWITCHES + if settings.standby { PARKING } else { 0 };
        let paid_for = (self.left.saturating_sub(beside) / BLOCK).min(32) as u8;
        let count = if self.is_spent || !may_send {
            0
        } else {
            paid_for.max(has_room.into())
        };
        if count > 0 {
            self.left = PARKING;
            self.turns.give_to_text();
        }
        self.is_spent |= !settings.standby;
        count
    }

    /// Returns the run of text that goes before the pass's own, if it is the text's turn.
    fn text_ahead<M: Memory>(&self, plan: &Plan<M::Stale>, screen: &Screen<M>) -> Option<Task> {
        if !self.is_texts_turn || screen.settings.standby {
            return None;
        }
        let run = self.turns.next_text(|ram| plan.pending(screen, ram))?;
        Some(Action::Run(run).into())
    }

    /// Returns the step to take towards a goal, or `None` if that must be left to the next call.
    fn approach<M: Memory>(
        &mut self,
        mut goal: Task,
        plan: &Plan<M::Stale>,
        screen: &Screen<M>,
        link: Link<'_>,
    ) -> Option<Task> {
        if let Some(switch) = plan.registers().prerequisite(goal.action) {
            goal = switch.into();
        } else if let Action::Run(run) = &mut goal.action {
            if matches!(run.ram, Ram::Ddram(_)) {
                *run = self.start_of_phrase(*run, plan, screen)?;
            }
        }
        let task = self.afford(goal, link)?;
        match (task.action, task.purpose) {
            (Action::Run(run), _) => match run.ram {
                Ram::Ddram(line) => self.turns.note_text(line, run),
                // What the text leaves of its own step is too little to count as the graphics' turn.
                _ => self.turns.text_waits &= self.is_texts_turn,
            },
            _ => {}
        }
        Some(task)
    }

    /// Returns the first run of the phrase that a run of text belongs to, or `None` if only a
    /// fresh step has room for the phrase. A run that no step has room for may be split.
    fn start_of_phrase<M: Memory>(
        &self,
        run: Run,
        plan: &Plan<M::Stale>,
        screen: &Screen<M>,
    ) -> Option<Run> {
        // On a 128×64 glass, a line of DDRAM holds two rows, and a phrase stays within one.
        let row = screen.panel().words_of_text_row(run.first / 8 * 2);
        let pending = plan.pending(screen, run.ram) & row;
        let codes = |word| plan.wanted(screen, run.ram, word);
        let words = match phrase::around(run, pending, codes, self.whole) {
            Some(words) if u32::from(phrase::cost(words)) > self.left => return None,
            Some(words) => words,
            None => run.words() & pending,
        };
        Run::first_in(run.ram, words)
    }

    /// Shortens a wait or a run to what the budget allows, and takes its cost from the budget.
    /// Returns `None` if even the shortest form costs too much.
    fn afford(&mut self, mut task: Task, link: Link<'_>) -> Option<Task> {
        match &mut task.action {
            Action::Wait(wait) => wait.shorten(self.left.saturating_mul(unit_us(link).into())),
            Action::Run(Run { ram, len, .. }) => {
                let most = self.left.saturating_sub(address_cost(*ram).into()) / 2;
                *len = most.min((*len).into()).max(1) as u8;
            }
            _ => {}
        }
        self.left = self
            .left
            .checked_sub(action_cost(task.action, link).into())?;
        Some(task)
    }
}

impl<M: Memory> Job<M> for Budgeted {
    fn next(&mut self, plan: &Plan<M::Stale>, screen: &Screen<M>, link: Link<'_>) -> Option<Task> {
        if !self.is_spent {
            let Some(mut goal) = plan.next_goal(screen, link) else {
                self.turns.text_waits = false;
                return None;
            };
            if goal.purpose == Purpose::Sweep {
                goal = self.text_ahead(plan, screen).unwrap_or(goal);
            }
            match self.approach(goal, plan, screen, link) {
                Some(task) => return Some(task),
                None => self.is_spent = true,
            }
        }
        plan.next_to_park(screen, link).filter(|_| self.parks)
    }
}

/// The job that spends a budget on what goes before the blocks of `show_step`. That is the steps
/// that a flush takes before its writes, and then the text.
pub(crate) struct BeforeBlocks<'a>(pub &'a mut Budgeted);

impl<M: Memory> Job<M> for BeforeBlocks<'_> {
    fn next(&mut self, plan: &Plan<M::Stale>, screen: &Screen<M>, link: Link<'_>) -> Option<Task> {
        let goal = plan.next_before_blocks(screen, link);
        let goal = goal.or_else(|| self.0.text_ahead(plan, screen))?;
        let task = self.0.approach(goal, plan, screen, link);
        self.0.is_spent = task.is_none();
        task
    }
}

/// Returns what a whole flush would cost now, by running it on a copy of the plan.
pub(crate) fn cost<M: Memory>(plan: &Plan<M::Stale>, screen: &Screen<M>, link: Link<'_>) -> u32 {
    let mut plan = plan.clone();
    plan.collect(screen);
    let mut total = 0;
    while let Some(task) = plan.next(screen, link) {
        total += u32::from(action_cost(task.action, link));
        plan.begin(task, link);
        plan.confirm(task, screen, link);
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
