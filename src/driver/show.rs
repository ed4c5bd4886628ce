//! Showing a picture, with or without a framebuffer.

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*};

use super::St7920;
use crate::{
    flush::Tiles,
    graphics::{DotStore, Sheet, Tile},
    interface::Interface,
    memory::Memory,
};

/// The user's picture with its type hidden, so that the code which sends it is compiled only once.
pub(super) trait Picture {
    fn draw_on(&self, sheet: &mut Sheet);
}

impl<P: Drawable<Color = BinaryColor> + ?Sized> Picture for &P {
    #[inline(never)] // Or else each pass has a copy of the user's drawing code.
    fn draw_on(&self, sheet: &mut Sheet) {
        let Ok(_) = self.draw(sheet);
    }
}

/// # Showing a picture
impl<I: Interface, M: Memory> St7920<I, M> {
    /// Replaces the graphics with a picture, and then sends everything that has changed, as
    /// [`flush`](Self::flush) does. The text stays. This works on all three drivers.
    ///
    /// The picture is any embedded-graphics `Drawable`: a shape, an image, or a type of your own
    /// that draws your whole screen. If nothing has changed, nothing is sent.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// use embedded_graphics::primitives::{Circle, PrimitiveStyle};
    ///
    /// let disc = Circle::new(Point::new(48, 24), 32)
    ///     .into_styled(PrimitiveStyle::with_fill(BinaryColor::On));
    /// lcd.text().write("Ready");
    /// lcd.show(&disc)?;
    /// assert!(sim.pixel(Point::new(64, 40)).is_on());
    #[doc = doc_end!()]
    /// ```
    ///
    /// With a framebuffer, only the groups of 16 dots that differ are sent. The driver from
    /// [`new`](Self::new) finds them with a second framebuffer on the stack, for which an Arduino Uno
    /// has no room. On that driver, [`clear_screen`](Self::clear_screen) wipes the only copy of the
    /// picture, so the dark parts are sent again. Use `text().clear()` before `show` there.
    ///
    /// # Without a framebuffer
    ///
    /// The [`text_only`](Self::text_only) driver divides the screen into 32 blocks of 16×16 dots.
    /// It draws the picture once, to make a 32-bit checksum of the drawing operations in each
    /// block. Then it draws the picture again for every four blocks whose checksum has changed, and
    /// sends those. So an unchanged picture is drawn once, and a wholly new one nine times. If the
    /// picture changes between those passes, the next `show` puts it right.
    ///
    /// About one in four billion changes to a block leaves its checksum the same. That block then
    /// stays wrong until it changes again or [self-healing](Self::set_self_healing) reaches it. A
    /// block is also sent if other operations draw the same dots in it.
    ///
    /// That driver cannot keep the picture for later. Call `show` and not `flush` to change the
    /// [highlight](Self::set_highlight) or a [font's](Self::with_font) characters, to heal, and
    /// after [`invalidate`](Self::invalidate) or [`init`](Self::init). Page flip has no effect on
    /// its `show`, and a changed picture interrupts standby while it is sent.
    ///
    /// # Errors
    ///
    /// If the bus fails, this returns its error. Call `show` again to finish the picture.
    pub fn show(
        &mut self,
        picture: &(impl Drawable<Color = BinaryColor> + ?Sized),
    ) -> Result<(), I::Error> {
        if M::Dots::IS_KEPT {
            M::keep(&mut self.edit().graphics, picture);
            return self.flush();
        }
        self.with_sheet(|lcd, sheet| lcd.send_changed_blocks(&picture, sheet))?;
        self.flush()?;
        self.end_picture();
        Ok(())
    }

    /// Lends out a blank sheet, which leaves the stack before the flush needs that. `work` should
    /// only call a function that is not inlined, because an AVR needs five times the code to reach
    /// a variable beyond the sheet.
    #[inline(never)]
    pub(super) fn with_sheet<R>(&mut self, work: impl FnOnce(&mut Self, &mut Sheet) -> R) -> R {
        work(self, &mut Sheet::new(self.screen.graphics.shape()))
    }

    #[inline(never)] // See `with_sheet`.
    fn send_changed_blocks(
        &mut self,
        picture: &dyn Picture,
        sheet: &mut Sheet,
    ) -> Result<(), I::Error> {
        picture.draw_on(sheet);
        let mut most = self.begin_picture(sheet);
        // The first turn has no tiles. It recovers and lets self-healing choose its slice, both of
        // which can make more blocks due.
        loop {
            self.send_tiles(sheet.tiles())?;
            if !self.choose_tiles(sheet, most) {
                return Ok(());
            }
            picture.draw_on(sheet);
            most = Sheet::TILES;
        }
    }

    pub(super) fn send_tiles(&mut self, tiles: &[Tile]) -> Result<(), I::Error> {
        self.begin_tiles(tiles);
        self.run(&mut Tiles::new(tiles))?;
        self.confirm_tiles(tiles);
        Ok(())
    }
}
