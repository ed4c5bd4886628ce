//! Sending, with an async bus.

use embedded_graphics_core::{Drawable, pixelcolor::BinaryColor};
use embedded_hal::digital::OutputPin;

use super::{Progress, St7920};
use crate::{
    flush::{Action, Budgeted, Job, Link, Packet, Raw, Tiles, Whole},
    graphics::{DotStore, Sheet},
    instruction::Instruction,
    interface::{AsyncInterface, Register},
    memory::Memory,
};

/// # With an async bus
///
/// These need feature `async`. You may drop one of their futures at any point, and the next flush
/// puts the screen right. Until then, chip select may stay high. A flush cannot put two things
/// right: a drop while the toggle for [`set_line_reversed`](Self::set_line_reversed) is being sent,
/// and a dropped [`reset_async`](Self::reset_async), which leaves RST low.
impl<I: AsyncInterface, M: Memory> St7920<I, M> {
    /// Like [`init`](Self::init), over an async bus.
    ///
    /// # Errors
    ///
    /// If the bus fails, this returns its error.
    pub async fn init_async(&mut self) -> Result<(), I::Error> {
        self.restart();
        self.flush_async().await
    }

    /// Like [`show`](Self::show), over an async bus.
    ///
    /// # Errors
    ///
    /// If the bus fails, this returns its error. After that, or if the future is dropped, call it
    /// again to finish the picture.
    pub async fn show_async(
        &mut self,
        picture: &(impl Drawable<Color = BinaryColor> + ?Sized),
    ) -> Result<(), I::Error> {
        let mut room = M::Dots::sheets(self.screen.graphics.shape());
        let [sheet] = room.as_mut() else {
            M::keep(&mut self.edit().graphics, picture);
            return self.flush_async().await;
        };
        let Ok(_) = picture.draw(sheet);
        let mut most = self.begin_picture(sheet);
        loop {
            self.begin_tiles(sheet.tiles());
            self.run_async(&mut Tiles::new(sheet.tiles())).await?;
            self.confirm_tiles(sheet.tiles());
            if !self.choose_tiles(sheet, most) {
                break;
            }
            let Ok(_) = picture.draw(sheet);
            most = Sheet::TILES;
        }
        self.flush_async().await?;
        self.end_picture();
        Ok(())
    }

    /// Like [`flush`](Self::flush), over an async bus.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// # pollster::block_on(async {
    /// write!(lcd.text(), "你好")?;
    /// lcd.flush_async().await?;
    /// assert_eq!(sim.text()[0], "你好");
    #[doc = doc_end!()]
    /// # })?;
    #[doc = doc_end!()]
    /// ```
    ///
    /// # Errors
    ///
    /// If the bus fails, this returns its error.
    pub async fn flush_async(&mut self) -> Result<(), I::Error> {
        if self.is_idle() {
            return Ok(());
        }
        self.run_async(&mut Whole).await
    }

    /// Like [`flush_step`](Self::flush_step), over an async bus. If tasks share the driver behind a
    /// mutex, unlock it between steps so that the others can draw.
    ///
    /// # Errors
    ///
    /// If the bus fails, this returns its error.
    pub async fn flush_step_async(&mut self, budget: u32) -> Result<Progress, I::Error> {
        let mut job = Budgeted::new(budget, &self.screen.settings, self.turns);
        if !self.is_idle() {
            self.run_async(&mut job).await?;
        }
        Ok(self.end_step(&job))
    }

    /// Like [`reset`](Self::reset), with an async delay. If the future is dropped, RST stays low.
    ///
    /// # Errors
    ///
    /// If the pin fails, this returns its error.
    pub async fn reset_async<P: OutputPin>(&mut self, pin: &mut P) -> Result<(), P::Error> {
        let us = self.begin_reset(pin)?;
        self.bus.wait_us(us).await;
        pin.set_high()
    }

    /// Like [`send`](Self::send), over an async bus.
    ///
    /// # Errors
    ///
    /// If the bus fails, this returns its error.
    pub async fn send_async(&mut self, instruction: Instruction) -> Result<(), I::Error> {
        self.plan.link_controls();
        self.run_async(&mut Raw::new(instruction)).await
    }

    pub(super) async fn run_async(&mut self, job: &mut impl Job<M>) -> Result<(), I::Error> {
        self.collect();
        self.is_bus_open = true;
        let sent = self.do_tasks_async(job).await;
        let finished = self.bus.finish().await;
        self.is_bus_open = false;
        self.conclude(sent.and(finished))
    }

    async fn do_tasks_async(&mut self, job: &mut impl Job<M>) -> Result<(), I::Error> {
        let mut packet = Packet::new();
        while let Some(task) = job.next(&self.plan, &self.screen, Link::of(&self.bus)) {
            self.plan.begin(task, Link::of(&self.bus));
            let word = |ram, word| job.word(&self.plan, &self.screen, ram, word);
            packet.fill(task.action, self.bus.width(), word);
            self.send_action_async(task.action, &packet).await?;
            self.plan.confirm(task, &self.screen, Link::of(&self.bus));
        }
        Ok(())
    }

    async fn send_action_async(&mut self, action: Action, packet: &Packet) -> Result<(), I::Error> {
        match action {
            Action::Wait(wait) => self.bus.wait_us(wait.us().into()).await,
            Action::Resync(why) => self.bus.resync(why).await?,
            _ => {}
        }
        if let Some(bytes) = packet.instructions() {
            self.bus.write(Register::Instruction, bytes).await?;
        }
        if let Some(bytes) = packet.data() {
            self.bus.write(Register::Data, bytes).await?;
        }
        Ok(())
    }
}
