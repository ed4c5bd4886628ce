//! The plan sets the order of work. Asking it for the next task changes nothing. The driver calls
//! `begin` before it sends a task and `confirm` afterwards, and only then does the task count as
//! done. After a failure, the plan recovers and then offers the missing work again.
//!
//! A flush first recovers, if that is due. It then makes a *pass*: the settings that go before the
//! writes, every stale word, and the settings that go after the writes.

use super::{
    changes::Seen,
    controls::{Control, Controls},
    healing::Healing,
    pass::Pass,
    recovery::Recovery,
    registers::Registers,
    scroll::Before,
    stale::Stale,
    task::{Action, Link, Purpose, Run, Task},
    view::View,
    wait::Owed,
};
use crate::{
    graphics::{DotStore, Scroll, Sum},
    instruction::op,
    memory::{Exact, Framed, Memory, Sums, WordSet},
    ram::Ram,
    screen::{Place, Screen},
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

/// # Hearing of changes
impl<G: WordSet> Plan<G> {
    /// Makes a plan that knows nothing of the controller, and so begins with the start-up sequence.
    #[inline]
    pub const fn new() -> Self {
        Self {
            registers: Registers::at_power_on(false),
            recovery: Recovery::START_UP,
            view: View::FIRST_PAGE,
            phase: Phase::Due,
            healing: Healing::START,
            controls: None,
            owed: Owed(0),
            in_flight: InFlight::Nothing,
            is_touched: true,
            awaits_pass: false,
            seen: Seen::FIRST,
            stale: Stale::EMPTY,
        }
    }

    /// Lets the plan act on the rarely wanted controls. Whatever can move one of them, or its
    /// register, from its state at power-on must call this.
    pub const fn link_controls(&mut self) {
        self.controls = Some(&Controls::ALL);
    }

    /// Notes that the screen may have changed, so that the next flush looks at it.
    #[inline]
    pub fn touch(&mut self) {
        self.is_touched = true;
    }

    #[inline]
    pub const fn is_settled(&self) -> bool {
        matches!(self.phase, Phase::Settled) && !self.is_touched
    }

    /// Marks some words in a row of the screen as stale.
    pub fn mark(&mut self, place: Place, words: u16) {
        self.view.mark(&mut self.stale, place, words);
    }

    /// Marks what has changed on the screen as stale. The caller must then call
    /// [`Screen::mark_collected`], or the same changes would be sent again by the next flush.
    #[inline(never)] // Inlined, it makes firmware larger.
    pub fn collect<M: Memory>(&mut self, screen: &Screen<M>) {
        if !matches!(self.in_flight, InFlight::Nothing) {
            self.doubt();
        }
        if self.is_assumed() {
            (self.registers).assume(screen.settings.display_control(), screen.shows_graphics());
        }
        if let Phase::Settled = self.phase {
            self.phase = Phase::Due;
        }
        // Comparing takes an Uno 0.6 ms, which most steps can save. A font's characters also depend
        // on the ink of `show`, so they can change while the user touches nothing.
        if core::mem::take(&mut self.is_touched) || screen.memory.lettering().is_some() {
            self.seen.collect(screen, self.view, &mut self.stale);
        }
        self.choose_view(screen);
    }

    /// Stops trusting the registers after a fault, and makes recovery due.
    pub fn doubt(&mut self) {
        self.registers.doubt();
        let cut = core::mem::replace(&mut self.in_flight, InFlight::Nothing);
        let is_cut = !matches!(cut, InFlight::Nothing);
        (self.recovery).begin_after_fault(is_cut && self.registers.function().extended);
        // A cut run can leave stray dots in a blank block, which a flush must know to blank.
        if let InFlight::Tile(row) = cut {
            self.stale.insert(Ram::Gdram(row), u16::MAX);
        }
        self.touch();
    }

    /// Stops trusting the registers and all of RAM, because the panel may even have lost power.
    pub fn invalidate(&mut self) {
        self.doubt();
        self.recovery.begin_after_power_loss();
        self.stale.insert_all();
        self.rewind();
    }

    /// Replaces the start-up sequence with a recovery, which leaves a running panel as it is.
    pub fn assume_running(&mut self) {
        self.invalidate();
        self.link_controls();
        self.registers.take_over();
        self.recovery = Recovery::TAKE_OVER;
    }

    pub const fn is_assumed(&self) -> bool {
        self.registers.is_assumed()
    }

    /// Makes the start-up sequence due.
    pub fn restart(&mut self) {
        self.registers.restart();
        self.forget_blocks();
        (self.recovery, self.view, self.phase) = (Recovery::START_UP, View::FIRST_PAGE, Phase::Due);
    }

    /// Notes that the reset pin has put the registers in their power-on state.
    pub fn reset(&mut self) {
        self.registers = Registers::at_power_on(self.registers.is_emulated());
        self.restart();
    }

    pub fn set_emulated(&mut self, on: bool) {
        self.registers.set_emulated(on);
    }

    /// Returns the words of a row that the controller is believed to hold, in view or not.
    pub fn believed<M: Memory>(&self, screen: &Screen<M>, ram: Ram) -> u16 {
        screen.sendable(self.view.place(ram)) & !self.stale.row(ram)
    }

    /// Marks words of RAM as stale, because they were read back wrong.
    pub fn mark_stale(&mut self, ram: Ram, words: u16) {
        self.stale.insert(ram, words);
        self.touch();
    }

    /// Makes the next `show` send every block, on a driver that keeps no picture.
    pub fn forget_blocks(&mut self) {
        self.stale.sums = G::Sums::UNKNOWN;
    }

    pub const fn sums(&self) -> &G::Sums {
        &self.stale.sums
    }

    pub fn note_sum(&mut self, block: u8, sum: Option<Sum>) {
        self.stale.sums.note(block, sum);
    }

    /// If every block in view has a checksum, notes that none of their words is stale. The flush
    /// that follows `show` would otherwise send the blank blocks among them a second time.
    pub fn note_blocks_held(&mut self) {
        let mut ram = self.view.gdram_row(0);
        if self.sums().first_due(0).is_none() {
            while let Ram::Gdram(_) = ram {
                self.stale.remove(ram, u16::MAX);
                ram = self.following(ram);
            }
        }
    }

    /// Makes [`Self::awaits_pass`] true until any call has ended a whole pass from here on.
    pub fn await_pass(&mut self) {
        self.rewind();
        self.awaits_pass = true;
    }

    pub const fn awaits_pass(&self) -> bool {
        self.awaits_pass
    }

    /// If the last pass has ended, begins one that does not heal.
    pub fn reopen_pass<M: Memory>(&mut self, screen: &Screen<M>) {
        if let Phase::Settled = self.phase {
            self.begin_pass(screen, false);
        }
    }

    /// Chooses the rows of RAM that the pass writes.
    ///
    /// Hardware scrolling can leave the view between two pages. Text would move with it, so the
    /// view returns to the first page once text or the like is to show. With page flip, the view
    /// turns to the hidden page if the page on the glass would have to be written.
    fn choose_view<M: Memory>(&mut self, screen: &Screen<M>) {
        if M::Dots::IS_KEPT && !self.view.is_whole_page() && screen.needs_whole_page() {
            let word = |row, word| screen.word(Place::Graphics(row), word);
            let differs = |old_row, new_row, i| word(old_row, i) != word(new_row, i);
            (self.view).mark_move(View::FIRST_PAGE, &mut self.stale, differs);
            self.view = View::FIRST_PAGE;
            self.rewind();
        }
        // A flush writes nothing in standby, and `show` would have to fill the other page.
        if self.is_view_shown() && !screen.settings.standby && self.is_flip_held_back(screen) {
            self.view = self.view.other_page();
            self.forget_blocks();
            self.rewind();
        }
    }

    /// Takes a pass back to its first row, because words behind it may have become stale.
    #[inline(never)] // Inlined, it makes firmware larger.
    fn rewind(&mut self) {
        if let Phase::InPass(pass) = &mut self.phase {
            pass.rewind();
        }
    }
}

impl Plan<Exact> {
    /// Moves the graphics. If that is cheaper, it moves the scroll address and keeps the words that
    /// the controller already holds.
    pub fn scroll<M: Framed>(&mut self, screen: &mut Screen<M>, scroll: Scroll) {
        // A pass that is writing for a new view must be left to finish. If each scroll changed the
        // view again, a stepwise flush would never get as far as showing one.
        let is_view_changing = matches!(self.phase, Phase::InPass(_)) && !self.is_view_shown();
        self.touch();
        self.link_controls();
        if is_view_changing || screen.needs_whole_page() {
            return scroll.apply(screen.graphics.dots_mut());
        }
        let mut stale = self.stale.clone();
        self.seen.clone().collect(screen, self.view, &mut stale);
        let before = Before {
            dots: screen.graphics.dots(),
            panel: screen.panel(),
            view: self.view,
            stale: &stale,
        };
        let Some(view) = before.better_view(scroll) else {
            return scroll.apply(screen.graphics.dots_mut());
        };
        (self.view, self.stale) = (view, before.stale_in(view, scroll));
        self.rewind();
        // `self.stale` now covers the scroll and every earlier change. Collect those changes and
        // discard the result, or the next flush would take the moved picture for a new one and send
        // it all.
        scroll.apply(screen.graphics.dots_mut());
        let discarded = &mut stale;
        self.seen.collect(screen, view, discarded);
        screen.mark_collected();
    }
}

/// # Asking what is next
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

/// # Doing a task
impl<G: WordSet> Plan<G> {
    /// Notes that a task is about to go out. The bus may fail at any bit of it, so this records the
    /// waits and the damage that even a part of the task could cause.
    #[inline(never)] // Inlined, it makes firmware larger.
    pub fn begin(&mut self, task: Task, link: Link<'_>) {
        if let Action::Wait(_) = task.action {
            return;
        }
        if let (
            Purpose::Tile,
            Action::Run(Run {
                ram: Ram::Gdram(row),
                ..
            }),
        ) = (task.purpose, task.action)
        {
            self.in_flight = InFlight::Tile(row);
            return;
        }
        self.in_flight = InFlight::Other;
        if task.purpose == Purpose::Recovery {
            self.owed = Owed(self.recovery.wait_after(&self.registers, link));
        }
        if let Action::Basic(op::CLEAR | op::HOME) = task.action {
            self.owed.0 = self.owed.0.max(link.slowest_us().into());
        }
        // Recovery sends Clear only at start-up, when all of RAM is noise. An emulator's Clear may
        // wipe the graphics and the glyphs as well as the text.
        let loses_all = task.purpose == Purpose::Recovery || self.registers.is_emulated();
        match task.action {
            Action::Run(
                run @ Run {
                    ram: Ram::Gdram(row),
                    ..
                },
            ) => return self.stale.forget_sums(row, run.words()),
            Action::Basic(op::CLEAR) if !loses_all => self.stale.set_ddram(u16::MAX),
            // The driver does not track where a user's raw data goes, so after that too, every word
            // of RAM has to be sent again.
            Action::Basic(op::CLEAR) | Action::Word(_) => self.stale.insert_all(),
            _ => return,
        }
        self.rewind();
    }

    /// Notes that a task has gone out whole.
    #[inline(never)] // Inlined, it makes firmware larger.
    pub fn confirm<M: Memory>(&mut self, task: Task, screen: &Screen<M>, link: Link<'_>) {
        self.in_flight = InFlight::Nothing;
        match (task.purpose, task.action, &mut self.phase) {
            (Purpose::Recovery, ..) => self.recovery.advance(&self.registers, link),
            (Purpose::BeginPass, ..) => self.begin_pass(screen, true),
            (Purpose::Sweep, Action::Run(run), Phase::InPass(pass)) => pass.move_past(run),
            (Purpose::EndPass, ..) => self.end_pass(screen),
            _ => {}
        }
        match task.action {
            Action::Wait(wait) => self.owed.pay(wait),
            // The tiles are confirmed as a whole, once all their rows have gone out.
            Action::Run(run) if run.len > 0 && task.purpose != Purpose::Tile => {
                self.note_sent(run, screen)
            }
            Action::Basic(op::CLEAR) => {
                // DDRAM is blank now, so only the text that is not blank has to be sent.
                self.stale.set_ddram(0);
                self.seen.note_clear();
                self.seen.collect_text(screen, self.view, &mut self.stale);
            }
            _ => {}
        }
        self.registers.apply(task.action);
    }

    /// Takes a run's words out of the stale set. The row's words that can never be sent are taken
    /// out too. A coarse set would otherwise keep the whole half row stale, and the flush would not
    /// end.
    fn note_sent<M: Memory>(&mut self, run: Run, screen: &Screen<M>) {
        let unsendable = !screen.sendable(self.view.place(run.ram));
        self.stale.remove(run.ram, run.words() | unsendable);
        match (run.ram, self.controls) {
            (Ram::Ddram(line), _) => (run.first..run.first + run.len).for_each(|word| {
                (self.seen).note_text(line, word, screen.text_word(line, word));
            }),
            // An emulator paints a glyph only when its cell is written, so those cells must be sent
            // again.
            (Ram::Cgram(glyph), Some(controls)) if self.registers.is_emulated() => {
                (controls.forget_text)(&mut self.seen, u16::from(glyph * 2));
                self.seen.collect_text(screen, self.view, &mut self.stale);
            }
            _ => {}
        }
    }

    /// Starts a pass. With self-healing, it also repeats recovery and marks a slice of RAM as
    /// stale.
    fn begin_pass<M: Memory>(&mut self, screen: &Screen<M>, may_heal: bool) {
        let words = screen.settings.healing_words;
        let healer = self.controls.filter(|_| may_heal && words > 0);
        if let Some(Controls { heal, .. }) = healer {
            self.recovery.repeat();
            // Only Home undoes a shift that noise has caused, and it needs a long wait. So it is
            // sent only once in each round through the screen.
            if heal(&mut self.healing, words, &mut self.stale) {
                self.registers.doubt_shift();
            }
        }
        // Self-healing's recovery leaves the controller in the extended instruction set. Graphics
        // need that set too, so the pass sends them first and saves one switch.
        self.phase = Phase::InPass(Pass::new(
            healer.is_some() || self.registers.function().extended,
        ));
        self.choose_view(screen);
    }

    /// Ends a pass. If the user drew between the steps of a flush, words behind it are stale, and another
    /// begins.
    fn end_pass<M: Memory>(&mut self, screen: &Screen<M>) {
        self.awaits_pass &= !self.is_view_shown();
        if self.is_pending_before(screen, Ram::Ddram(0)) {
            // With page flip, the page is still hidden. Self-healing would add more stale words and
            // hold it back longer, so this pass does not heal.
            self.begin_pass(screen, !screen.flips_pages());
        } else {
            self.phase = Phase::Settled;
        }
    }
}
