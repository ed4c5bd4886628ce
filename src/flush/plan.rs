//! The order of work. Asking for the next step changes nothing; confirming it does.

use super::{
    changes::Seen,
    healing::Healing,
    pass::Pass,
    recovery::Recovery,
    registers::Registers,
    scroll::Before,
    stale::Stale,
    step::{Action, Link, Purpose, Run, Step},
    view::View,
};
use crate::{
    graphics::{Picture, Scroll},
    instruction::op,
    memory::{Exact, Framed, Memory, Sums, WordSet},
    ram::Ram,
    screen::{Place, Screen},
};

/// Long waits go in slices, so that a flush that keeps being dropped still gets through them.
const WAIT_SLICE_US: u32 = 16 * 72;

#[derive(Clone, Copy, Debug)]
enum Phase {
    /// The controller holds the screen, which has not been touched since.
    Settled,
    Due,
    InPass(Pass),
}

/// What the controller is known to hold. `G` notes the stale words of GDRAM.
#[derive(Clone, Debug)]
pub(crate) struct Plan<G: WordSet> {
    registers: Registers,
    recovery: Recovery,
    view: View,
    phase: Phase,
    healing: Healing,
    /// The wait that must come before the next byte.
    owed_us: u32,
    /// A step has begun and was never confirmed.
    is_in_flight: bool,
    seen: Seen,
    stale: Stale<G>,
}

/// # Hearing of changes
impl<G: WordSet> Plan<G> {
    /// Nothing is known, and the start-up sequence is due.
    #[inline]
    pub const fn new() -> Self {
        Self {
            registers: Registers::at_power_on(false),
            recovery: Recovery::START_UP,
            view: View::FIRST_PAGE,
            phase: Phase::Due,
            healing: Healing::START,
            owed_us: 0,
            is_in_flight: false,
            seen: Seen::new(),
            stale: Stale::EMPTY,
        }
    }

    /// The screen may have changed.
    #[inline]
    pub fn touch(&mut self) {
        if self.is_settled() {
            self.phase = Phase::Due;
        }
    }

    #[inline]
    pub const fn is_settled(&self) -> bool {
        matches!(self.phase, Phase::Settled)
    }

    pub fn mark(&mut self, place: Place, words: u16) {
        self.view.mark(&mut self.stale, place, words);
    }

    /// Takes in the screen's changes. The caller then marks them collected.
    pub fn collect<M: Memory>(&mut self, screen: &Screen<M>) {
        if self.is_in_flight {
            self.doubt();
        }
        self.touch();
        self.seen.collect(screen, self.view, &mut self.stale);
        self.choose_view(screen);
    }

    /// Stops trusting the registers.
    pub fn doubt(&mut self) {
        self.registers.doubt();
        (self.recovery).begin_after_fault(self.is_in_flight && self.registers.function().extended);
        self.is_in_flight = false;
        self.touch();
    }

    /// Stops trusting anything: the panel may even have lost power.
    pub fn invalidate(&mut self) {
        self.doubt();
        self.recovery.begin_after_power_loss();
        self.stale.insert_all();
        self.rewind();
    }

    /// Makes the start-up sequence due.
    pub fn restart(&mut self) {
        self.registers.restart();
        self.forget_blocks();
        (self.recovery, self.view, self.phase) = (Recovery::START_UP, View::FIRST_PAGE, Phase::Due);
    }

    /// The reset pin has put the registers in their power-on state.
    pub fn reset(&mut self) {
        self.registers = Registers::at_power_on(self.registers.is_emulated());
        self.restart();
    }

    pub fn set_emulated(&mut self, on: bool) {
        self.registers.set_emulated(on);
    }

    /// The words of a row that the controller is believed to hold, in view or not.
    pub fn believed<M: Memory>(&self, screen: &Screen<M>, ram: Ram) -> u16 {
        screen.sendable(self.view.place(ram)) & !self.stale.row(ram)
    }

    /// These words were read back wrong.
    pub fn disbelieve(&mut self, ram: Ram, words: u16) {
        self.stale.insert(ram, words);
        self.touch();
    }

    /// Has the next picture sent whole, on a driver that does not keep it.
    pub fn forget_blocks(&mut self) {
        self.stale.sums = G::Sums::UNKNOWN;
    }

    pub const fn sums_mut(&mut self) -> &mut G::Sums {
        &mut self.stale.sums
    }

    /// `show` has found or made every block in view right, so none of their words is stale.
    pub fn note_all_blocks_held(&mut self) {
        (0..32).for_each(|row| self.stale.remove(self.view.gdram_row(row), u16::MAX));
    }

    /// Leaves a view between pages if it no longer serves. With page flip, turns to the hidden
    /// page if the one on the glass would have to be written.
    fn choose_view<M: Memory>(&mut self, screen: &Screen<M>) {
        if M::Dots::IS_KEPT && !self.view.is_whole_page() && screen.needs_whole_page() {
            let word = |row, word| screen.word(Place::Graphics(row), word);
            let differs = |old_row, new_row, i| word(old_row, i) != word(new_row, i);
            (self.view).mark_move(View::FIRST_PAGE, &mut self.stale, differs);
            self.view = View::FIRST_PAGE;
            self.rewind();
        }
        if self.is_view_shown() && self.is_flip_held_back(screen) {
            self.view = self.view.other_page();
            self.forget_blocks();
            self.rewind();
        }
    }

    fn rewind(&mut self) {
        if let Phase::InPass(pass) = &mut self.phase {
            pass.rewind();
        }
    }
}

impl Plan<Exact> {
    /// Moves the graphics, with the scroll address where that is cheaper.
    pub fn scroll<M: Framed>(&mut self, screen: &mut Screen<M>, scroll: Scroll) {
        // Moving the goal of every pass would keep a stepwise flush from ever reaching one.
        let is_moving = matches!(self.phase, Phase::InPass(_)) && !self.is_view_shown();
        self.touch();
        if is_moving || screen.needs_whole_page() {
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
        // Those stale words account for all that has happened to the screen, so the copy can take these.
        scroll.apply(screen.graphics.dots_mut());
        self.seen.collect(screen, view, &mut stale);
        screen.mark_collected();
    }
}

/// # Asking what is next
impl<G: WordSet> Plan<G> {
    pub(super) fn next<M: Memory>(&self, screen: &Screen<M>, link: Link<'_>) -> Option<Step> {
        let goal = self.recovery_goal(link).or_else(|| self.goal(screen))?;
        Some(self.registers.first_for(goal))
    }

    pub(super) fn next_to_recover(&self, link: Link<'_>) -> Option<Step> {
        Some(self.registers.first_for(self.recovery_goal(link)?))
    }

    /// What a flush does before its writes. That includes self-healing's choice of what to send.
    pub(super) fn next_before_blocks<M: Memory>(
        &self,
        screen: &Screen<M>,
        link: Link<'_>,
    ) -> Option<Step> {
        let goal = self.recovery_goal(link).or_else(|| match self.phase {
            _ if screen.settings.standby => self.registers.towards_writable().map(Step::from),
            Phase::InPass(_) => self.next_before_writes(screen).map(Step::from),
            _ => Some(Action::Nothing.for_purpose(Purpose::BeginPass)),
        })?;
        Some(self.registers.first_for(goal))
    }

    fn recovery_goal(&self, link: Link<'_>) -> Option<Step> {
        Some(match self.owed_us.min(WAIT_SLICE_US) as u16 {
            0 => (self.recovery.next(&self.registers, link)?).for_purpose(Purpose::Recovery),
            us => Action::Wait { us }.into(),
        })
    }

    /// The next thing to send, in whichever instruction set.
    fn goal<M: Memory>(&self, screen: &Screen<M>) -> Option<Step> {
        let registers = &self.registers;
        match (screen.settings.standby, registers.is_in_standby()) {
            // Any instruction wakes the controller, so all else stays pending.
            (true, true) => return None,
            (true, false) => return Some(Action::Extended(op::STANDBY).into()),
            (false, true) => return Some(Action::FunctionSet(registers.function()).into()),
            (false, false) => {}
        }
        let pass = match &self.phase {
            Phase::Settled => return None,
            Phase::Due => return Some(Action::Nothing.for_purpose(Purpose::BeginPass)),
            Phase::InPass(pass) => pass,
        };
        if let Some(action) = self.next_before_writes(screen) {
            return Some(action.into());
        }
        if let Some(run) = pass.next_run(|ram| self.pending(screen, ram)) {
            return Some(Action::Run(run).for_purpose(Purpose::Sweep));
        }
        Some(match self.next_after_writes(screen) {
            Some(action) => action.into(),
            None => Action::Nothing.for_purpose(Purpose::EndPass),
        })
    }

    /// What is being switched off goes first, so that the writes are not seen. So does the shift,
    /// because text that recovery's Home has moved should not stay moved for a whole rewrite.
    fn next_before_writes<M: Memory>(&self, screen: &Screen<M>) -> Option<Action> {
        let (registers, settings) = (&self.registers, &screen.settings);
        let unless = |is_on: bool, action: Option<Action>| action.filter(|_| !is_on);
        let needs_g = screen.shows_graphics() || registers.is_emulated();
        (registers.towards_writable())
            .or_else(|| unless(needs_g, registers.towards_graphics(false)))
            .or_else(|| unless(settings.display_on, registers.towards_display(op::DISPLAY)))
            .or_else(|| registers.towards_shift(settings.hardware_shift()))
    }

    fn next_after_writes<M: Memory>(&self, screen: &Screen<M>) -> Option<Action> {
        if self.is_flip_held_back(screen) {
            return None;
        }
        let (registers, settings) = (&self.registers, &screen.settings);
        let display = registers.towards_display(settings.display_control());
        // A line's twin is reversed too, but only once it is about to be seen.
        let reverse = |line: u8| {
            let wanted = settings.reversed_lines[usize::from(line % 2)];
            (registers.towards_reversed(line, wanted)).filter(|_| self.view.shows(Ram::Ddram(line)))
        };
        ((0..4).find_map(reverse))
            .or_else(|| registers.towards_scroll(self.view.top()))
            // A cursor must be in its place before it is switched on, so that comes last.
            .or(display.filter(|_| settings.cursor.is_none()))
            .or_else(|| registers.towards_graphics(screen.shows_graphics()))
            .or_else(|| self.towards_cursor(screen))
            .or(display)
    }

    fn towards_cursor<M: Memory>(&self, screen: &Screen<M>) -> Option<Action> {
        let address = View::ddram_address(self.registers.scroll(), screen.settings.cursor_word()?);
        self.registers.towards_cursor(address)
    }

    /// The next step that puts a visible cursor back in the middle of other work, if it can be.
    pub(super) fn next_to_park<M: Memory>(
        &self,
        screen: &Screen<M>,
        link: Link<'_>,
    ) -> Option<Step> {
        let registers = &self.registers;
        let can = self.owed_us == 0
            && self.recovery.has_link(registers, link)
            && !registers.is_in_standby()
            && registers.display() & (op::C | op::B) != 0;
        let park = self.towards_cursor(screen).filter(|_| can)?;
        Some(registers.first_for(park.into()))
    }

    /// The words of a row that are stale, in view, and the screen's to give.
    pub(super) fn pending<M: Memory>(&self, screen: &Screen<M>, ram: Ram) -> u16 {
        match self.stale.row(ram) {
            words @ 1.. if self.view.shows(ram) => words & screen.sendable(self.view.place(ram)),
            _ => 0,
        }
    }

    /// A page with stale words is half drawn, and must not be shown. Glyphs belong to no page.
    fn is_flip_held_back<M: Memory>(&self, screen: &Screen<M>) -> bool {
        screen.flips_pages() && self.is_any_pending(screen, Ram::Cgram(0))
    }

    /// Of DDRAM, GDRAM and CGRAM in that order, up to but without `end`.
    fn is_any_pending<M: Memory>(&self, screen: &Screen<M>, end: Ram) -> bool {
        (Ram::Ddram(0).until(end)).any(|ram| self.pending(screen, ram) != 0)
    }

    const fn is_view_shown(&self) -> bool {
        self.view.top() == self.registers.scroll()
    }

    /// The word that belongs at a place in RAM.
    pub fn wanted<M: Memory>(&self, screen: &Screen<M>, ram: Ram, word: u8) -> u16 {
        screen.word(self.view.place(ram), word)
    }

    pub(super) const fn registers(&self) -> &Registers {
        &self.registers
    }

    pub(super) const fn view(&self) -> View {
        self.view
    }
}

/// # Taking a step
impl<G: WordSet> Plan<G> {
    /// A step is about to go out. This notes what holds even if only a part of it arrives.
    pub fn begin(&mut self, step: Step, link: Link<'_>) {
        if let Action::Wait { .. } = step.action {
            return;
        }
        self.is_in_flight = true;
        if step.purpose == Purpose::Recovery {
            self.owed_us = self.recovery.wait_after(&self.registers, link);
        }
        if let Action::Basic(op::CLEAR | op::HOME) = step.action {
            self.owed_us = self.owed_us.max(link.slowest_us().into());
        }
        // At start-up RAM is noise, and an emulator's Clear may wipe all of it.
        let loses_all = step.purpose == Purpose::Recovery || self.registers.is_emulated();
        match step.action {
            Action::Run(run) => return self.stale.forget_sums(run),
            Action::Basic(op::CLEAR) if !loses_all => self.stale.set_ddram(u16::MAX),
            // Raw data may land anywhere.
            Action::Basic(op::CLEAR) | Action::Word(_) => self.stale.insert_all(),
            _ => return,
        }
        self.rewind();
    }

    /// The step has gone out whole.
    pub fn confirm<M: Memory>(&mut self, step: Step, screen: &Screen<M>, link: Link<'_>) {
        self.is_in_flight = false;
        match (step.purpose, step.action, &mut self.phase) {
            (Purpose::Recovery, ..) => self.recovery.advance(&self.registers, link),
            (Purpose::BeginPass, ..) => self.begin_pass(screen, true),
            (Purpose::Sweep, Action::Run(run), Phase::InPass(pass)) => pass.move_past(run),
            (Purpose::EndPass, ..) => self.end_pass(screen),
            _ => {}
        }
        match step.action {
            Action::Wait { us } => self.owed_us = self.owed_us.saturating_sub(us.into()),
            Action::Run(run) if run.len > 0 => self.note_sent(run, screen),
            Action::Basic(op::CLEAR) => {
                self.stale.set_ddram(0);
                self.seen.clear_text();
                self.seen.collect(screen, self.view, &mut self.stale);
            }
            _ => {}
        }
        self.registers.apply(step.action);
    }

    /// Words that cannot be sent go too, or a coarse set would keep their neighbours stale.
    fn note_sent<M: Memory>(&mut self, run: Run, screen: &Screen<M>) {
        let unsendable = !screen.sendable(self.view.place(run.ram));
        self.stale.remove(run.ram, run.words() | unsendable);
        // An emulator paints a glyph only when its cell is written.
        if let (Ram::Cgram(glyph), true) = (run.ram, self.registers.is_emulated()) {
            (0..2).for_each(|line| self.mark(Place::Text(line), screen.showing_glyph(line, glyph)));
        }
    }

    fn begin_pass<M: Memory>(&mut self, screen: &Screen<M>, may_heal: bool) {
        let words = screen.settings.healing_words;
        let heals = may_heal && words > 0;
        if heals {
            self.recovery.repeat();
            // Undoing a shift takes the long wait after Home, so it is done once in a round.
            if self.healing.mark_slice(words, &mut self.stale) {
                self.registers.doubt_shift();
            }
        }
        // Recovery ends in the extended set.
        self.phase = Phase::InPass(Pass::new(heals || self.registers.function().extended));
        self.choose_view(screen);
    }

    /// Drawing between steps leaves stale words behind the pass, which call for another.
    fn end_pass<M: Memory>(&mut self, screen: &Screen<M>) {
        if self.is_any_pending(screen, Ram::Ddram(0)) {
            // After a pass that could not flip, more work would only hold the page back longer.
            self.begin_pass(screen, !screen.flips_pages());
        } else {
            self.phase = Phase::Settled;
        }
    }
}
