//! The job of a *step*, which sends as much of a flush as a budget pays for.

use super::{
    cost,
    job::Job,
    phrase::Difference,
    plan::Plan,
    task::{Action, Function, Link, Purpose, Run, Task},
    turns::{Ring, Turns},
};
use crate::{
    graphics::DotStore,
    instruction::op,
    memory::Memory,
    ram::Ram,
    screen::{Screen, Settings},
};

/// The cost of a GDRAM address and one word. They cannot be split, so a smaller budget would never
/// get any graphics sent.
const MIN_BUDGET: u16 = 4;
/// A budget of this or more, which is 4.7 s by default, pays for any flush.
const UNLIMITED: u16 = u16::MAX;
/// The most that it costs to put the cursor back or to enter standby, with the function set.
const PARKING: u16 = 2;

/// The cost of a block of `show` by itself, which is 16 rows of an address and a word.
const BLOCK: u16 = 16 * MIN_BUDGET;
/// The cost of the function sets that may have to go before a block.
const SWITCHES: u16 = 2;
/// What a step may send before a block that its budget does not pay for, and stay within 80 bytes.
const BESIDE_BLOCK: u16 = 80 - BLOCK - SWITCHES - PARKING;

/// The job that sends as much of a flush as a budget pays for, with the text first.
pub(crate) struct Budgeted {
    left: u16,
    /// The budget of a fresh step.
    whole: u16,
    /// The words that remain of a phrase that this step has begun.
    phrase: u16,
    /// Whether a part of the budget is kept for putting the cursor back at the end.
    parks: bool,
    is_texts_turn: bool,
    is_spent: bool,
    /// While this is set, the job does only what goes before the blocks of `show_step`. That is the
    /// tasks that a flush does before its writes, and then the text.
    pub stops_at_blocks: bool,
    turns: Turns,
}

impl Budgeted {
    pub fn new(budget: u32, settings: &Settings, turns: Turns) -> Self {
        let left = u16::try_from(budget).unwrap_or(UNLIMITED).max(MIN_BUDGET);
        Self {
            left,
            whole: left,
            phrase: 0,
            // Parking takes two bytes, and the next step needs another to switch back to the
            // extended set. A budget below 8 might then have no room for a word, and never end.
            parks: settings.cursor.is_some() && !settings.standby && left >= 2 * MIN_BUDGET,
            is_texts_turn: !turns.text_waits && !settings.standby,
            is_spent: false,
            stops_at_blocks: false,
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
        let mut count = 0;
        if may_send && !self.is_spent {
            let parking = if self.parks || settings.standby {
                PARKING
            } else {
                0
            };
            let paid_for = self.left.saturating_sub(SWITCHES + parking) / BLOCK;
            let has_room = self.whole - self.left <= BESIDE_BLOCK;
            count = (paid_for.min(32) as u8).max(has_room.into());
        }
        self.turns.is_block_owed = may_send && count == 0;
        if count > 0 {
            self.left = PARKING;
            self.turns.give_to_text();
        }
        self.is_spent |= !settings.standby;
        count
    }

    /// Returns the plan's next goal, or the text that goes before that. `None` ends the job.
    fn goal<M: Memory>(
        &mut self,
        plan: &Plan<M::Stale>,
        screen: &Screen<M>,
        link: Link<'_>,
    ) -> Option<Task> {
        let (goal, may_write);
        // The first test keeps this branch out of firmware that has a framebuffer.
        if !M::Dots::IS_KEPT && self.stops_at_blocks {
            goal = plan.next_before_blocks(screen, link);
            may_write = goal.is_none() && !self.turns.is_block_owed;
        } else {
            goal = plan.next_goal(screen, link);
            may_write = goal.is_some_and(|goal| goal.purpose == Purpose::Sweep);
            self.turns.text_waits &= goal.is_some();
        }
        if may_write && self.is_texts_turn {
            if let Some(text) = self.turns.text.next_run(Ram::Ddram(0), plan, screen) {
                // From the extended set, text that goes first costs a function set more than a flush
                // would send. A budget of `pending_cost` would then fall short.
                let is_extended = plan.registers().function().extended;
                if self.stops_at_blocks || !is_extended || !self.pays_for_all(plan, screen) {
                    return Some(Action::Run(text).into());
                }
                self.is_texts_turn = false;
            }
        }
        goal
    }

    /// Returns a run of glyphs that must go before a line of text, because the line has a new code
    /// that would show a glyph's old picture. A glyph that keeps changing is never all sent, so the
    /// text waits for no more than two laps.
    fn glyphs_ahead<M: Memory>(
        &self,
        line: u8,
        plan: &Plan<M::Stale>,
        screen: &Screen<M>,
    ) -> Option<Run> {
        let ring = Some(self.turns.glyphs).filter(|ring| ring.laps() < 2 && self.phrase == 0)?;
        let run = ring.next_run(Ram::Cgram(0), plan, screen)?;
        let is_new_glyph = |[old, new]: [u16; 2]| new < 8 && new != old;
        if !(0..16).any(|word| is_new_glyph(plan.old_and_new(screen, line, word))) {
            return None;
        }
        // Going on from the middle of a glyph would cost an address more than a flush sends.
        let pending = plan.pending(screen, run.ram);
        if self.fits(run.ram, pending, self.left) {
            return Run::first_in(run.ram, pending);
        }
        Some(run)
    }

    /// Whether some words of text or of a glyph take at most `room`, with the cursor's address.
    fn fits(&self, ram: Ram, words: u16, room: u16) -> bool {
        u16::from(cost::of_words(ram, words) + u8::from(self.parks)) <= room
    }

    /// Whether the rest of the budget pays for every pending word, and one function set.
    fn pays_for_all<M: Memory>(&self, plan: &Plan<M::Stale>, screen: &Screen<M>) -> bool {
        let mut total = 0;
        plan.rows_before(Ram::Ddram(0)).all(|ram| {
            total += u16::from(cost::of_words(ram, plan.pending(screen, ram)));
            total < self.left
        })
    }

    /// Returns the task to do towards a goal, or `None` if that must be left to the next step.
    fn approach<M: Memory>(
        &mut self,
        mut goal: Task,
        plan: &Plan<M::Stale>,
        screen: &Screen<M>,
        link: Link<'_>,
    ) -> Option<Task> {
        if let Action::Run(Run {
            ram: Ram::Ddram(line),
            ..
        }) = goal.action
        {
            if let Some(run) = self.glyphs_ahead(line, plan, screen) {
                goal = Action::Run(run).into();
            }
        }
        let mut task = plan.registers().first_for(goal);
        if let Action::Run(
            run @ Run {
                ram: Ram::Ddram(line),
                ..
            },
        ) = task.action
        {
            task.action = Action::Run(self.text_for(line, run, plan, screen)?);
        }
        self.afford(&mut task, link)?;
        self.note(task);
        Some(task)
    }

    /// Returns the text to send when a run's turn has come, or `None` if that needs a fresh step.
    ///
    /// A phrase is all the changes in the run's row, or else those that no space parts from it.
    /// Once begun, it is sent whole in this step, so the search for text goes on behind it. One that
    /// no step has room for is split.
    fn text_for<M: Memory>(
        &mut self,
        line: u8,
        run: Run,
        plan: &Plan<M::Stale>,
        screen: &Screen<M>,
    ) -> Option<Run> {
        let fits = |words, room| self.fits(run.ram, words, room);
        let (pending, left) = (plan.pending(screen, run.ram), self.left);
        if self.phrase == 0 && fits(pending, left) {
            self.phrase = pending;
        } else if self.phrase == 0 {
            // On a 128×64 glass, a line of DDRAM holds two rows.
            let row = screen.panel().words_of_text_row(run.first / 8 * 2);
            let difference = Difference::of(row, |word| plan.old_and_new(screen, line, word));
            let (first, mut words) = (1 << (run.first % 16), difference.changed);
            if words & first == 0 {
                // These are only being sent again, so they may go in any step.
                return Run::first_in(run.ram, run.words() & row & !words);
            }
            // A step that follows graphics has a byte less, for its function set.
            if !fits(words, self.whole.saturating_sub(1)) {
                words &= difference.around(first);
            }
            if !fits(words, left) {
                let part = Run::first_in(run.ram, run.words() & words);
                return part.filter(|_| !fits(words, self.whole));
            }
            self.phrase = words;
        }
        Run::first_in(run.ram, self.phrase)
    }

    /// Shortens a wait or a run to what the budget allows, and takes its cost from the budget.
    /// Returns `None` if even the shortest form costs too much.
    fn afford(&mut self, task: &mut Task, link: Link<'_>) -> Option<()> {
        let parking = if self.parks { parking_after(*task) } else { 0 };
        let room = self.left.checked_sub(parking)?;
        match &mut task.action {
            Action::Wait(wait) => wait.shorten(room.saturating_mul(cost::unit_us(link))),
            Action::Run(Run { ram, len, .. }) => {
                let most = room.saturating_sub(cost::of_address(*ram).into()) / 2;
                *len = most.min((*len).into()).max(1) as u8;
            }
            _ => {}
        }
        let cost = cost::of_action(task.action, link);
        room.checked_sub(cost)?;
        if self.left != UNLIMITED {
            self.left -= cost;
        }
        Some(())
    }

    /// Notes whose turn a task has used.
    fn note(&mut self, task: Task) {
        let turns = &mut self.turns;
        match task.action {
            Action::Run(run) => match run.ram {
                Ram::Ddram(line) => {
                    turns.text.move_past(line, run);
                    (turns.glyphs, turns.text_waits) = (Ring::START, true);
                    self.phrase &= !run.words();
                }
                Ram::Cgram(glyph) if task.purpose != Purpose::Sweep => {
                    turns.glyphs.move_past(glyph, run);
                    turns.text_waits = true;
                }
                // What the text leaves of its own step is too little to count as the graphics' turn.
                _ => turns.text_waits &= self.is_texts_turn,
            },
            // Text that moves in every step leaves none of them whole, so no phrase may wait for one.
            Action::Basic(op::SHIFT_DISPLAY..op::FUNCTION) => self.whole = self.left,
            _ => {}
        }
    }
}

impl<M: Memory> Job<M> for Budgeted {
    fn next(&mut self, plan: &Plan<M::Stale>, screen: &Screen<M>, link: Link<'_>) -> Option<Task> {
        if !self.is_spent {
            let goal = self.goal(plan, screen, link)?;
            match self.approach(goal, plan, screen, link) {
                Some(task) => return Some(task),
                None => self.is_spent = true,
            }
        }
        let parks = self.parks && !self.stops_at_blocks;
        parks.then(|| plan.next_to_park(screen, link))?
    }
}

/// Returns what it would cost to put the cursor back after a task. Keeping more than that would
/// make a budget of `pending_cost` fall short.
const fn parking_after(task: Task) -> u16 {
    match (task.action, task.purpose) {
        (Action::Nothing, _) => 0,
        // Outside recovery, the display control follows the cursor's address, or hides the cursor.
        (Action::Basic(op::DISPLAY..op::MOVE_CURSOR | op::ADDRESS..), Purpose::Other) => 0,
        (
            Action::Run(Run {
                ram: Ram::Gdram(_), ..
            }),
            _,
        ) => PARKING,
        (
            Action::Run(_)
            | Action::Basic(_)
            | Action::FunctionSet(Function {
                extended: false, ..
            }),
            _,
        ) => 1,
        _ => PARKING,
    }
}
