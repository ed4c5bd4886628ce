//! The plan sets the order of work. Asking it for the next task changes nothing. The driver calls
//! `begin` before it sends a task and `confirm` afterwards, and only then does the task count as
//! done. After a failure, the plan recovers and then offers the missing work again.
//!
//! A flush first recovers, if that is due. It then makes a *pass*: the settings that go before the
//! writes, every stale word, and the settings that go after the writes.

mod doing;
mod hearing;

use super::{
    changes::Seen,
    controls::{Control, Controls},
    healing::Healing,
    pass::Pass,
    recovery::Recovery,
    registers::Registers,
    stale::Stale,
    task::{Action, Link, Purpose, Task},
    view::View,
    wait::Owed,
};
use crate::{
    instruction::op,
    memory::{Memory, WordSet},
    ram::Ram,
    screen::Screen,
};

#[derive(Clone, Copy, Debug)]
enum Phase {
    /// The controller holds the screen as it was last collected.
    Settled,
    /// A pass is needed, and has not begun yet.
    Due,
    InPass(Pass),
}

/// What has begun and is not confirmed.
#[derive(Clone, Copy, Debug)]
enum InFlight {
    Nothing,
    /// A tile's run in this row of GDRAM. Unlike those of other runs, its words need not be stale.
    Tile(u8),
    Other,
}

/// What the controller is known to hold. `G` is the set that notes the stale words of GDRAM.
#[derive(Clone, Debug)]
#[repr(C)] // Small fields go first, as in the driver.
pub(crate) struct Plan<G: WordSet> {
    controls: Option<&'static Controls<G>>,
    owed: Owed,
    healing: Healing,
    registers: Registers,
    recovery: Recovery,
    view: View,
    phase: Phase,
    /// If a call starts with a task in flight, the previous call was dropped in the middle of it.
    in_flight: InFlight,
    /// Whether the screen may have changed since it was last collected.
    is_touched: bool,
    /// Whether `show_step` waits for a pass to end with its view on the glass.
    awaits_pass: bool,
    stale: Stale<G>,
    seen: Seen,
}

impl<G: WordSet> Plan<G> {
    /// Returns the next task of a flush, or `None` if the controller holds the screen.
    pub(super) fn next<M: Memory>(&self, screen: &Screen<M>, link: Link<'_>) -> Option<Task> {
        Some(self.registers.first_for(self.next_goal(screen, link)?))
    }

    /// Like [`Self::next`], but leaves out the switch of instruction set that may have to go first.
    pub(super) fn next_goal<M: Memory>(&self, screen: &Screen<M>, link: Link<'_>) -> Option<Task> {
        self.recovery_goal(link).or_else(|| self.goal(screen))
    }

    /// Returns the next task of recovery, or `None` if the controller is ready for other work.
    pub(super) fn next_to_recover(&self, link: Link<'_>) -> Option<Task> {
        Some(self.registers.first_for(self.recovery_goal(link)?))
    }

    /// Returns the next of the tasks that a flush does before its writes, for a `show` that does
    /// the writing itself. These tasks include the start of a pass, where self-healing chooses its
    /// words.
    pub(super) fn next_before_blocks<M: Memory>(
        &self,
        screen: &Screen<M>,
        link: Link<'_>,
    ) -> Option<Task> {
        let goal = self.recovery_goal(link).or_else(|| match self.phase {
            _ if screen.settings.standby => self.registers.towards_writable().map(Task::from),
            Phase::InPass(_) => self.next_before_writes(screen).map(Task::from),
            _ => Some(Action::Nothing.for_purpose(Purpose::BeginPass)),
        })?;
        Some(self.registers.first_for(goal))
    }

    /// Returns the wait that is owed, or else the next stage of recovery.
    fn recovery_goal(&self, link: Link<'_>) -> Option<Task> {
        Some(match self.owed.next_wait() {
            Some(wait) => Action::Wait(wait).into(),
            None => (self.recovery.next(&self.registers, link)?).for_purpose(Purpose::Recovery),
        })
    }

    /// Returns the next thing that the screen needs. [`Registers::first_for`] then puts a switch of
    /// instruction set before it, if the controller is in the wrong one.
    fn goal<M: Memory>(&self, screen: &Screen<M>) -> Option<Task> {
        // Any instruction would wake the controller, so all other work waits until standby ends.
        let standby = self.towards(Control::Standby, screen);
        if standby.is_some() || screen.settings.standby {
            return standby.map(Task::from);
        }
        let pass = match &self.phase {
            Phase::Settled => return None,
            Phase::Due => {
                return Some(Action::Nothing.for_purpose(Purpose::BeginPass));
            }
            Phase::InPass(pass) => pass,
        };
        if let Some(action) = self.next_before_writes(screen) {
            return Some(action.into());
        }
        if let Some(run) = pass.next_run(|ram| self.pending(screen, ram), |ram| self.following(ram))
        {
            return Some(Action::Run(run).for_purpose(Purpose::Sweep));
        }
        Some(match self.next_after_writes(screen) {
            Some(action) => action.into(),
            None => Action::Nothing.for_purpose(Purpose::EndPass),
        })
    }

    /// Returns the next setting that must be sent before the words of RAM. A layer that is being
    /// switched off goes first, so that the writes to it are not seen. So does the display shift,
    /// which recovery's Home undoes: the text would otherwise stand in the wrong place for a whole
    /// rewrite.
    ///
    /// This is asked before every task of a pass. If it undid anything that
    /// [`Self::next_after_writes`] sets, the flush would never end.
    fn next_before_writes<M: Memory>(&self, screen: &Screen<M>) -> Option<Action> {
        let (registers, settings) = (&self.registers, &screen.settings);
        let unless = |is_on: bool, action: Option<Action>| action.filter(|_| !is_on);
        // An emulator drops graphics that are written while G is 0, so G stays on for its writes.
        let needs_g = screen.shows_graphics() || registers.is_emulated();
        (registers.towards_writable())
            .or_else(|| unless(needs_g, registers.towards_graphics(false)))
            .or_else(|| unless(settings.display_on, registers.towards_display(op::DISPLAY)))
            .or_else(|| self.towards(Control::Shift, screen))
    }

    /// Returns the next setting that is sent after the words of RAM, so that a layer or a page
    /// comes into view only when it is complete.
    ///
    /// Put a new setting before the cursor. A switch of instruction set loses the cursor's
    /// address, so after it the two could take turns for ever.
    fn next_after_writes<M: Memory>(&self, screen: &Screen<M>) -> Option<Action> {
        if self.is_flip_held_back(screen) {
            return None;
        }
        let (registers, settings) = (&self.registers, &screen.settings);
        let display = registers.towards_display(settings.display_control());
        (self.towards(Control::View, screen))
            // With a cursor, the display control comes last. The cursor would otherwise appear
            // wherever the writes left the address counter.
            .or(display.filter(|_| settings.cursor.is_none()))
            .or_else(|| registers.towards_graphics(screen.shows_graphics()))
            .or_else(|| self.towards(Control::Cursor, screen))
            .or(display)
    }

    #[inline(never)] // Inlined, it makes firmware larger.
    fn towards<M: Memory>(&self, control: Control, screen: &Screen<M>) -> Option<Action> {
        (self.controls?.towards)(control, &self.registers, &screen.settings, self.view)
    }

    /// Returns the next task that *parks* a visible cursor, by putting it back in its place. Every
    /// write moves the cursor, so it would otherwise stand somewhere else between the steps of a
    /// flush.
    pub(super) fn next_to_park<M: Memory>(
        &self,
        screen: &Screen<M>,
        link: Link<'_>,
    ) -> Option<Task> {
        let registers = &self.registers;
        let can_park =
            self.owed.0 == 0 && (self.controls?.can_park)(&self.recovery, registers, link);
        let park = self.towards(Control::Cursor, screen).filter(|_| can_park)?;
        Some(registers.first_for(park.into()))
    }

    /// Returns the words of a row that a flush must send. They are stale and in view, and the
    /// screen knows what belongs in them.
    #[inline(never)] // Inlined, it makes firmware larger.
    pub(super) fn pending<M: Memory>(&self, screen: &Screen<M>, ram: Ram) -> u16 {
        match self.stale.row(ram) {
            words @ 1.. if self.view.shows(ram) => words & screen.sendable(self.view.place(ram)),
            _ => 0,
        }
    }

    /// Whether page flip must wait, because the page in the view still has stale words and would
    /// show half drawn. Custom glyphs belong to neither page, so they do not hold it back.
    fn is_flip_held_back<M: Memory>(&self, screen: &Screen<M>) -> bool {
        screen.flips_pages() && self.is_pending_before(screen, Ram::Cgram(0))
    }

    /// Whether a row has words to send, going through the text, the graphics and then the glyphs,
    /// and stopping at `end`.
    fn is_pending_before<M: Memory>(&self, screen: &Screen<M>, end: Ram) -> bool {
        self.rows_before(end)
            .any(|ram| self.pending(screen, ram) != 0)
    }

    /// Returns the rows that may have words to send, from the text on, and stops at `end`.
    pub(super) fn rows_before(&self, end: Ram) -> impl Iterator<Item = Ram> {
        core::iter::successors(Some(Ram::Ddram(0)), move |&ram| {
            Some(self.following(ram)).filter(|&next| next != end)
        })
    }

    /// Returns the next row on the ring that may have words to send, or that is the first of its
    /// RAM. Asking after every row of graphics would take an Uno 1.4 ms in each step.
    #[inline(never)] // Inlined, it makes firmware larger.
    fn following(&self, ram: Ram) -> Ram {
        let (Ram::Gdram(row), top) = (ram, self.view.top()) else {
            return ram.following();
        };
        match self.stale.skip_clean(top.max(row + 1)) {
            row if row < top + 32 => Ram::Gdram(row),
            _ => Ram::Cgram(0),
        }
    }

    /// Whether the scroll register already shows the view that is being written.
    pub(super) const fn is_view_shown(&self) -> bool {
        self.view.top() == self.registers.scroll()
    }

    /// Returns the word that belongs at a place in RAM.
    pub fn wanted<M: Memory>(&self, screen: &Screen<M>, ram: Ram, word: u8) -> u16 {
        let codes = screen.word(self.view.place(ram), word);
        match (ram, self.controls) {
            (Ram::Ddram(_), Some(controls)) if self.registers.is_emulated() => {
                (controls.in_ascii)(codes)
            }
            _ => codes,
        }
    }

    /// Returns the codes that were last sent to a word of text, and those that belong there.
    pub(super) fn old_and_new<M: Memory>(
        &self,
        screen: &Screen<M>,
        line: u8,
        word: u8,
    ) -> [u16; 2] {
        [self.seen.text(line, word), screen.text_word(line, word)]
    }

    pub(super) const fn registers(&self) -> &Registers {
        &self.registers
    }

    pub(super) const fn view(&self) -> View {
        self.view
    }
}
