//! How the plan hears of changes to the screen, and of faults.

use super::{InFlight, Phase, Plan};
use crate::{
    flush::{
        changes::Seen, controls::Controls, healing::Healing, recovery::Recovery,
        registers::Registers, scroll::Before, stale::Stale, view::View, wait::Owed,
    },
    graphics::{DotStore, Scroll, Sum},
    memory::{Exact, Framed, Memory, Sums, WordSet},
    ram::Ram,
    screen::{Place, Screen},
};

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
    #[cfg_attr(target_arch = "avr", inline(never))] // It saves flash there.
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
    pub(super) fn choose_view<M: Memory>(&mut self, screen: &Screen<M>) {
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
    #[cfg_attr(target_arch = "avr", inline(never))] // It saves flash there.
    pub(super) fn rewind(&mut self) {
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
