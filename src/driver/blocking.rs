//! Sending, with a blocking bus.

use super::St7920;
use crate::{
    flush::{self, Action, Budgeted, Job, Link, Packet, Whole},
    interface::{Bus, Interface, Register},
    memory::Memory,
};

/// Whether [`flush_step`](St7920::flush_step) or [`show_step`](St7920::show_step) has more to send.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Progress {
    /// Everything has been sent.
    Done,
    /// There is more to send, so call it again.
    Pending,
}

/// # Sending changes
impl<I: Interface, M: Memory> St7920<I, M> {
    /// Sends the text, graphics and settings that have changed since the last flush. If nothing has
    /// changed, it does not touch the bus.
    ///
    /// Unlike [`show`](Self::show), it takes no picture, and leaves the graphics as you have drawn
    /// them.
    ///
    /// # Errors
    ///
    /// If the bus fails, this returns its error. Nothing is lost, because the next flush sends what
    /// may be missing.
    #[inline]
    pub fn flush(&mut self) -> Result<(), I::Error> {
        if self.is_idle() {
            return Ok(());
        }
        self.run(&mut Whole)
    }

    /// Sends a part of what [`flush`](Self::flush) would send, so that your main loop is not held
    /// up. Call it until it returns [`Progress::Done`].
    ///
    /// `budget` is the time that it may take, counted in bytes. The controller needs 72 µs for a
    /// byte by default, so a budget of 13 is about 1 ms of its time. The bus adds to that: with SPI
    /// at 220 kHz, such a step takes up to 1.6 ms. A budget below 4 counts as 4, which is what 16
    /// dots and their address need. With a budget of 8 or more, each step also puts a visible
    /// cursor back in its place.
    ///
    /// Leave some slack in your loop. `Serial` holds chip select for up to about 0.3 ms after each
    /// step, and three rare waits are never split between steps. A 4-bit bus waits twice for the
    /// Home command at start-up. A bus waits for the Clear command after a pin has failed in the
    /// middle of a byte. `ParallelRw` waits 10 ms before it returns `BusyTimeout`.
    ///
    /// Changed text goes before the graphics, once any recovery is over, and a new glyph's picture
    /// goes before its code. If text and graphics both keep changing, they take a step each in turn.
    /// The switches between them add a few bytes to what a whole flush would send, but a budget of
    /// [`pending_cost`](Self::pending_cost) finishes in one step.
    ///
    /// A row's changes go out in one step if they fit, and are otherwise parted at its spaces. So
    /// with a budget of 13, a reading of up to seven cells, with no space in it, does not show half
    /// changed. It shows within two steps for each reading that has changed. With
    /// [`set_self_healing(16)`](Self::set_self_healing), allow 14 steps more.
    ///
    /// You may draw between steps, and every part of the screen still gets its turn. With [page
    /// flip](Self::set_page_flip), though, nothing shows until the steps have caught up. A [text
    /// shift](Self::set_text_shift) that changes before every step needs a budget of 9.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// use st7920_display::Progress;
    /// # fn run_control_loop() {}
    ///
    /// let Ok(()) = lcd.clear(BinaryColor::On);
    /// while lcd.flush_step(13)? == Progress::Pending {
    ///     run_control_loop();
    /// }
    /// assert!(sim.pixel(Point::new(127, 63)).is_on());
    #[doc = doc_end!()]
    /// ```
    ///
    /// # Errors
    ///
    /// If the bus fails, this returns its error. The next step sends what may be missing.
    pub fn flush_step(&mut self, budget: u32) -> Result<Progress, I::Error> {
        let mut job = Budgeted::new(budget, &self.screen.settings, self.turns);
        if !self.is_idle() {
            self.run(&mut job)?;
        }
        Ok(self.end_step(&job))
    }

    /// Carries out a job. All jobs share this loop, which saves flash.
    pub(super) fn run(&mut self, job: &mut dyn Job<M>) -> Result<(), I::Error> {
        self.collect();
        let sent = self.do_tasks(job);
        let finished = self.bus.finish();
        self.is_bus_open = false;
        self.conclude(sent.and(finished))
    }

    fn do_tasks(&mut self, job: &mut dyn Job<M>) -> Result<(), I::Error> {
        while let Some(task) = job.next(&self.plan, &self.screen, Link::of(&self.bus)) {
            self.plan.begin(task, Link::of(&self.bus));
            self.send_action(task.action, job)?;
            self.plan.confirm(task, &self.screen, Link::of(&self.bus));
        }
        Ok(())
    }

    #[inline(never)] // The packet then takes no stack while the plan works.
    fn send_action(&mut self, action: Action, job: &dyn Job<M>) -> Result<(), I::Error> {
        let mut packet = Packet::new();
        let word = |ram, word| job.word(&self.plan, &self.screen, ram, word);
        packet.fill(action, self.bus.width(), word);
        match action {
            Action::Wait(wait) => self.bus.wait_us(wait.us().into()),
            Action::Resync(why) => self.bus.resync(why)?,
            _ => {}
        }
        if let Some(bytes) = packet.instructions() {
            self.bus.write(Register::Instruction, bytes)?;
        }
        if let Some(bytes) = packet.data() {
            self.bus.write(Register::Data, bytes)?;
        }
        Ok(())
    }
}

impl<I: Bus, M: Memory> St7920<I, M> {
    /// Keeps what a step leaves for the next.
    pub(super) const fn end_step(&mut self, job: &Budgeted) -> Progress {
        self.turns = job.turns();
        if job.is_spent() {
            Progress::Pending
        } else {
            Progress::Done
        }
    }

    /// Returns how many bytes a flush would send now, without sending them.
    ///
    /// Each byte takes 72 µs by default. Any start-up waits that are due are added in the same
    /// unit, which is also that of [`flush_step`](Self::flush_step)'s budget.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// assert_eq!(lcd.pending_cost(), 0);
    /// write!(lcd.text(), "温度")?;
    /// assert_eq!(lcd.pending_cost(), 6); // A mode switch, an address and four bytes.
    #[doc = doc_end!()]
    /// ```
    pub fn pending_cost(&self) -> u32 {
        flush::cost(&self.plan, &self.screen, Link::of(&self.bus))
    }
}
