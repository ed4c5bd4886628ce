//! Showing a picture a little at a time.

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*};

use super::{Progress, Showing, St7920, show::Picture};
use crate::{
    flush::Budgeted,
    graphics::{DotStore, Sheet},
    interface::Interface,
    memory::Memory,
};

/// # Showing a picture in steps
impl<I: Interface, M: Memory> St7920<I, M> {
    /// Does a part of what [`show`](Self::show) does, so that your main loop is not held up. Call
    /// it once in each turn of the loop. This works on all three drivers.
    ///
    /// `budget` counts bytes, and changed text goes first, both as for
    /// [`flush_step`](Self::flush_step). [`Progress::Done`] means that the screen shows this call's
    /// picture and the present text. The picture and the text may change between any two calls, and
    /// every part of the screen still gets its turn.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// use embedded_graphics::primitives::{Circle, PrimitiveStyle};
    /// use st7920_display::Progress;
    /// # fn run_control_loop() {}
    ///
    /// let disc = Circle::new(Point::new(48, 24), 32)
    ///     .into_styled(PrimitiveStyle::with_fill(BinaryColor::On));
    /// while lcd.show_step(&disc, 13)? == Progress::Pending {
    ///     run_control_loop();
    /// }
    /// assert!(sim.pixel(Point::new(64, 40)).is_on());
    #[doc = doc_end!()]
    /// ```
    ///
    /// A call draws the picture at most once. With a framebuffer, it draws only when the last
    /// picture has gone out whole, or when you have cleared or drawn over that one. So a moving
    /// chart does not shear, and most steps cost no drawing. After `Done`, each call draws to find
    /// out whether anything has changed.
    ///
    /// On the driver from [`new`](Self::new), do not call [`clear_screen`](Self::clear_screen) before
    /// every step. It wipes the only copy of the picture, whose dark parts are then sent again. The
    /// steps would never end, and with page flip nothing would show. Call `text().clear()` instead.
    ///
    /// # Without a framebuffer
    ///
    /// On the [`text_only`](Self::text_only) driver, one step draws the picture to find the blocks
    /// of 16×16 dots that have changed. Each later step draws it again and sends one of them, so it
    /// may send 80 bytes whatever the budget. A larger budget takes a block for each 64 bytes, up
    /// to four, with a few bytes to spare.
    ///
    /// Each block shows the picture of the step that sent it. To keep a moving chart in one piece,
    /// move it only after `Done`. In standby, a step wakes the controller only while it sends a block.
    ///
    /// # Errors
    ///
    /// If the bus fails, this returns its error. The next step sends what may be missing.
    pub fn show_step(
        &mut self,
        picture: &(impl Drawable<Color = BinaryColor> + ?Sized),
        budget: u32,
    ) -> Result<Progress, I::Error> {
        if M::Dots::IS_KEPT {
            let keep = &mut |lcd: &mut Self| M::keep(&mut lcd.edit().graphics, picture);
            self.step_with_framebuffer(keep, budget)
        } else {
            self.step_with_blocks(&picture, budget)
        }
    }

    /// Returns whether the last picture has gone out whole, so that this step takes a new one.
    fn begin_step(&mut self) -> bool {
        // Another call may have ended the picture's pass. If this step then began one that heals,
        // a loop that flushes between its steps would never see `Done`.
        if self.showing != Showing::Nothing {
            self.plan.reopen_pass(&self.screen);
        }
        match self.showing {
            Showing::Nothing => true,
            Showing::Blocks(_) => false,
            Showing::Ending => !self.plan.awaits_pass(),
        }
    }

    /// Ends a step that has sent everything, unless this call's picture has proved to be another.
    fn end_unless(&mut self, has_changed: bool) -> Progress {
        if has_changed {
            self.collect();
            return Progress::Pending;
        }
        self.end_picture();
        Progress::Done
    }

    fn step_with_framebuffer(
        &mut self,
        keep: &mut dyn FnMut(&mut Self),
        budget: u32,
    ) -> Result<Progress, I::Error> {
        let is_new = self.begin_step();
        if is_new {
            self.await_pass();
            self.turns.give_to_text();
        }
        // After `clear_screen`, the rest of the last picture would go out blank.
        let draws_first = is_new || (0..32).any(|row| self.screen.graphics.dots().dirty(row) != 0);
        if draws_first {
            keep(self);
        }
        if self.flush_step(budget)? == Progress::Pending {
            return Ok(Progress::Pending);
        }

        // What has gone out may be an earlier call's picture.
        if !draws_first {
            keep(self);
        }
        self.await_pass();
        Ok(self.end_unless((0..32).any(|row| self.screen.changed(row) != 0)))
    }

    /// One step sums a picture's blocks, later ones send those that are due, and a pass ends it.
    #[inline(never)] // Inlined, it makes firmware larger.
    fn step_with_blocks(
        &mut self,
        picture: &dyn Picture,
        budget: u32,
    ) -> Result<Progress, I::Error> {
        let is_new = self.begin_step();
        if is_new {
            self.draw_step(picture, 0)?;
        }
        self.resume_picture();

        let had_blocks = self.showing != Showing::Ending;
        let mut job = Budgeted::new(budget, &self.screen.settings, self.turns);
        job.stops_at_blocks = true;
        self.run(&mut job)?;
        job.stops_at_blocks = false;
        let has_blocks = self.next_block().is_some();
        // A call draws the picture only once.
        match has_blocks.then(|| job.spend_on_blocks(!is_new, &self.screen.settings)) {
            Some(count @ 1..) => self.draw_step(picture, count)?,
            _ => self.confirm_tiles(&[]),
        }
        if had_blocks && self.showing == Showing::Ending {
            self.await_pass();
        }
        self.run(&mut job)?;
        if self.end_step(&job) == Progress::Pending || has_blocks {
            return Ok(Progress::Pending);
        }

        // What has gone out may be an earlier call's picture.
        if !is_new {
            self.draw_step(picture, 0)?;
        }
        Ok(self.end_unless(self.next_block().is_some()))
    }

    /// Paints and sends up to `count` of the next blocks, or with a count of 0 begins the picture.
    fn draw_step(&mut self, picture: &dyn Picture, count: u8) -> Result<(), I::Error> {
        self.with_sheet(|lcd, sheet| lcd.draw_step_on(sheet, picture, count))
    }

    #[inline(never)] // See `with_sheet`.
    fn draw_step_on(
        &mut self,
        sheet: &mut Sheet,
        picture: &dyn Picture,
        count: u8,
    ) -> Result<(), I::Error> {
        if count > 0 {
            self.choose_tiles(sheet, count);
            // This sheet has not summed the picture, and so cannot know.
            sheet.has_line_breaks = true;
        }
        picture.draw_on(sheet);
        if count > 0 {
            return self.send_tiles(sheet.tiles());
        }
        self.begin_picture(sheet);
        // This step can send no block, so the text may have it.
        self.turns.give_to_text();
        Ok(())
    }
}
