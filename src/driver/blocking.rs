//! Sending, with a blocking bus.

use embedded_hal::digital::OutputPin;

use super::St7920;
use crate::{
    flush::{Action, Budgeted, Job, Link, Packet, Raw, Step, Whole},
    graphics::Picture,
    instruction::Instruction,
    interface::{Interface, Register},
    memory::Memory,
};

/// Whether a stepwise flush has more to send.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Progress {
    /// The controller holds what it should.
    Done,
    /// Work remains.
    Pending,
}

impl Progress {
    pub(super) const fn of(job: &Budgeted) -> Self {
        if job.is_spent() {
            Self::Pending
        } else {
            Self::Done
        }
    }
}

impl<I: Interface, M: Memory> St7920<I, M> {
    /// Runs the start-up sequence, and sends everything drawn so far before the glass is switched
    /// on, so that power-on noise never shows.
    ///
    /// It works from any state that an earlier program left the controller in, except a reversed
    /// line or the undocumented sleep, which need [`reset`](Self::reset). A new driver's first
    /// flush does the same, so to start without blocking, just call
    /// [`flush_step`](Self::flush_step).
    ///
    /// # Errors
    ///
    /// The bus's. Another `init` or a flush carries on.
    pub fn init(&mut self) -> Result<(), I::Error> {
        self.restart();
        self.flush()
    }

    /// Sends what has changed. If nothing has, the bus is not touched.
    ///
    /// # Errors
    ///
    /// The bus's. Nothing is lost: the next flush sends what may be missing.
    #[inline]
    pub fn flush(&mut self) -> Result<(), I::Error> {
        if self.is_idle() {
            return Ok(());
        }
        self.run(&mut Whole)
    }

    /// Sends as much as fits in `budget` instruction times (72 µs each by default).
    ///
    /// A budget below 4, the cost of one addressed word, counts as 4. From a budget of 8, each step
    /// also puts a visible cursor back in its place.
    ///
    /// You may draw between steps; every part of the screen still gets its turn. With
    /// [page flip](Self::set_page_flip), though, nothing shows until the steps have caught up.
    ///
    /// # Errors
    ///
    /// As for [`flush`](Self::flush).
    ///
    /// ```
    #[doc = doc_setup!()]
    /// use st7920_display::Progress;
    /// # fn run_control_loop() {}
    ///
    /// let Ok(()) = lcd.clear(BinaryColor::On);
    /// while lcd.flush_step(13)? == Progress::Pending { // About 1 ms each.
    ///     run_control_loop();
    /// }
    /// assert!(sim.pixel(Point::new(127, 63)).is_on());
    #[doc = doc_end!()]
    /// ```
    pub fn flush_step(&mut self, budget: u32) -> Result<Progress, I::Error> {
        let mut job = Budgeted::new(budget, &self.screen.settings);
        if !self.is_idle() {
            self.run(&mut job)?;
        }
        Ok(Progress::of(&job))
    }

    /// Sends one instruction now, after any change of instruction set or SR that it needs.
    ///
    /// Raw instructions build on each other until the next flush, which undoes their effects.
    ///
    /// # Errors
    ///
    /// The bus's.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// use st7920_display::Instruction;
    ///
    /// lcd.send(Instruction::DdramAddress(0x10))?;
    /// lcd.send(Instruction::WriteWord(u16::from_be_bytes(*b"Hi")))?;
    /// assert_eq!(sim.text()[1], "Hi");
    /// lcd.flush()?;
    /// assert_eq!(sim.text()[1], "");
    #[doc = doc_end!()]
    /// ```
    pub fn send(&mut self, instruction: Instruction) -> Result<(), I::Error> {
        self.run(&mut Raw::new(instruction))
    }

    /// Holds the module's RST pin low for the power-on wait. Follow it with [`init`](Self::init).
    ///
    /// This is the only cure for a line that noise has reversed. If you have cut the module's
    /// power instead, pass [`NoPin`](crate::interface::NoPin) to let the driver know.
    ///
    /// # Errors
    ///
    /// The pin's.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// # let mut rst = sim.rst();
    /// lcd.reset(&mut rst)?;
    /// lcd.init()?;
    /// # assert_eq!(sim.violations(), []);
    #[doc = doc_end!()]
    /// ```
    pub fn reset<P: OutputPin>(&mut self, pin: &mut P) -> Result<(), P::Error> {
        let us = self.begin_reset(pin)?;
        self.bus.wait_us(us);
        pin.set_high()
    }

    /// A small board that keeps a framebuffer is short of stack, and an inlined loop shares its
    /// caller's. One that does not is short of flash, and with `dyn` it has one copy of the loop.
    pub(super) fn run(&mut self, job: &mut impl Job<M>) -> Result<(), I::Error> {
        if M::Dots::IS_KEPT {
            self.run_to_end(job)
        } else {
            self.run_to_end::<dyn Job<M>>(job)
        }
    }

    fn run_to_end<J: Job<M> + ?Sized>(&mut self, job: &mut J) -> Result<(), I::Error> {
        self.collect();
        let sent = self.send_steps(job);
        let finished = self.bus.finish();
        self.is_bus_open = false;
        self.conclude(sent.and(finished))
    }

    fn send_steps<J: Job<M> + ?Sized>(&mut self, job: &mut J) -> Result<(), I::Error> {
        let mut packet = Packet::new();
        while let Some(step) = job.next(&mut self.plan, &self.screen, Link::of(&self.bus)) {
            let word = |ram, word| job.word(&self.plan, &self.screen, ram, word);
            packet.fill(step.action, self.bus.width(), word);
            self.take_step(step, &packet)?;
        }
        Ok(())
    }

    fn take_step(&mut self, step: Step, packet: &Packet) -> Result<(), I::Error> {
        self.plan.begin(step, Link::of(&self.bus));
        match step.action {
            Action::Wait { us } => self.bus.wait_us(us.into()),
            Action::Resync(why) => self.bus.resync(why)?,
            _ => {}
        }
        if let Some(bytes) = packet.instructions() {
            self.bus.write(Register::Instruction, bytes)?;
        }
        if let Some(bytes) = packet.data() {
            self.bus.write(Register::Data, bytes)?;
        }
        self.plan.confirm(step, &self.screen, Link::of(&self.bus));
        Ok(())
    }
}
