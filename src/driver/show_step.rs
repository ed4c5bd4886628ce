//! Showing a picture a little at a time.

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*};

use super::{Progress, St7920, blocks::note_ink};
use crate::{
    flush::{BeforeBlocks, Budgeted, Tiles},
    graphics::{DotStore, Sheet, Sum},
    interface::Interface,
    memory::{Memory, Sums},
};

/// Draws the user's picture on a sheet.
type Draw<'a> = &'a mut dyn FnMut(&mut Sheet);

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
    /// # Without a framebuffer
    ///
    /// On the [`text_only`](Self::text_only) driver, one step draws the picture to find the blocks
    /// of 16×16 dots that have changed. Each later step draws it again and sends one of them, so it
    /// may send 80 bytes whatever the budget. A larger budget takes a block for each 64 bytes, up
    /// to four, with a few bytes to spare.
    ///
    /// Each block shows the picture of the step that sent it. To keep a moving chart in one piece,
    /// move it only after `Done`.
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
            self.step_with_blocks(&mut |sheet| drop(picture.draw(sheet)), budget)
        }
    }

    fn step_with_framebuffer(
        &mut self,
        keep: &mut dyn FnMut(&mut Self),
        budget: u32,
    ) -> Result<Progress, I::Error> {
        let is_new = !self.plan.turns.awaits_pass;
        if is_new {
            self.plan.await_whole_pass();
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
        self.plan.turns.awaits_pass = (0..32).any(|row| self.screen.changed(row) != 0);
        if self.plan.turns.awaits_pass {
            self.collect();
            return Ok(Progress::Pending);
        }
        Ok(Progress::Done)
    }

    /// A picture goes through the stages of `show`. One step sums its blocks, later ones send those
    /// that are due, and a pass of the flush ends it.
    fn step_with_blocks(&mut self, draw: Draw<'_>, budget: u32) -> Result<Progress, I::Error> {
        let is_new = !self.plan.turns.awaits_pass && self.plan.turns.blocks_left == 0;
        if is_new {
            self.sum_blocks(draw);
        }
        // This undoes a `clear_screen` since the last step, as `show` does.
        self.change_ink(|_| ());

        let has_blocks = self.plan.turns.blocks_left > 0;
        let mut job = Budgeted::new(budget, &self.screen.settings, &self.plan.turns);
        self.run(&mut BeforeBlocks(&mut job))?;
        if self.is_due_among(self.plan.turns.blocks_left) {
            if let (count @ 1.., false) = (job.spend_on_blocks(), is_new) {
                self.send_due_blocks(draw, count)?;
            }
        }
        if !self.is_due_among(32) {
            self.plan.note_all_blocks_held();
        }
        // A block that became due after its turn is left to the next picture.
        if has_blocks && !self.is_due_among(self.plan.turns.blocks_left) {
            self.plan.turns.blocks_left = 0;
            self.plan.await_whole_pass();
        }
        self.run(&mut job)?;
        if job.is_spent() {
            return Ok(Progress::Pending);
        }

        // What has gone out may be an earlier call's picture.
        self.plan.turns.awaits_pass = false;
        if !is_new {
            self.sum_blocks(draw);
            if self.is_due_among(32) {
                return Ok(Progress::Pending);
            }
        }
        self.plan.turns.blocks_left = 0;
        let dots = self.screen.graphics.dots_mut();
        dots.set_inked(dots.last_inked());
        Ok(Progress::Done)
    }

    /// Whether one of the last `count` blocks is due.
    fn is_due_among(&mut self, count: u8) -> bool {
        (32 - count..32).any(|block| self.plan.sums_mut().is_due(block))
    }

    #[inline(never)] // The sheet leaves the stack before the flush needs it.
    fn sum_blocks(&mut self, draw: Draw<'_>) {
        let mut sheet = Sheet::new(self.screen.graphics.shape());
        draw(&mut sheet);
        self.find_changed_blocks(&sheet);
        // This step can send no block, so the text may have it.
        (self.plan.turns.blocks_left, self.plan.turns.text_waits) = (32, false);
    }

    /// Paints and sends up to `count` of the due blocks that the picture has yet to visit.
    #[inline(never)] // The sheet leaves the stack before the flush needs it.
    fn send_due_blocks(&mut self, draw: Draw<'_>, count: u8) -> Result<(), I::Error> {
        let mut sheet = Sheet::new(self.screen.graphics.shape());
        sheet.start_painting();
        for block in 32 - self.plan.turns.blocks_left..32 {
            if self.plan.sums_mut().is_due(block) && sheet.tiles().len() < count.into() {
                sheet.add_tile(block);
            }
        }
        draw(&mut sheet);
        // The picture may have changed since it was summed, so a block may have ink that is new.
        for tile in sheet.tiles().iter().filter(|tile| tile.sum != Sum::BLANK) {
            self.change_ink(|inked| note_ink(inked, tile.block, true));
        }
        self.run(&mut Tiles::new(sheet.tiles()))?;
        for tile in sheet.tiles() {
            self.plan.sums_mut().note(tile.block, tile.sum);
            self.change_ink(|inked| note_ink(inked, tile.block, tile.sum != Sum::BLANK));
            self.plan.turns.blocks_left = 31 - tile.block % 32;
        }
        self.plan.turns.text_waits = false;
        Ok(())
    }

    /// Changes which blocks have ink, for a picture that has yet to go out whole.
    fn change_ink(&mut self, change: impl FnOnce(&mut [u16; 2])) {
        let dots = self.screen.graphics.dots_mut();
        let mut inked = dots.last_inked();
        change(&mut inked);
        dots.set_being_shown(inked);
    }
}
