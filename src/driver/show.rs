//! Showing a picture, with or without a framebuffer.

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*};

use super::St7920;
use crate::{
    flush::ChangedBands,
    graphics::{Band, Picture},
    interface::Interface,
    memory::Memory,
};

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
    /// [`new`](Self::new) borrows 1.1 KiB of stack to find them, which an Arduino Uno does not
    /// have. On that driver, [`clear_screen`](Self::clear_screen) wipes the only copy of the
    /// picture, so the dark parts are sent again. Use `text().clear()` before `show` there.
    ///
    /// # Without a framebuffer
    ///
    /// The [`text_only`](Self::text_only) driver draws the picture 16 times, and keeps a sixteenth
    /// of the screen, called a band, each time. So the picture must draw the same every time. A
    /// band is sent if its 32-bit checksum has changed. The checksum catches every change within
    /// one group of 16 dots. It misses about one in four billion of the other changes, and that
    /// band then stays wrong until it changes again or [self-healing](Self::set_self_healing)
    /// reaches it.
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
        let inked = self.send_changed_bands(&mut |band| drop(picture.draw(band)))?;
        self.flush()?;
        self.screen.graphics.dots_mut().set_unkept(inked);
        Ok(())
    }

    /// Returns the blocks that have ink.
    #[inline(never)] // The band leaves the stack before the flush needs it.
    fn send_changed_bands(
        &mut self,
        draw: &mut dyn FnMut(&mut Band),
    ) -> Result<[u16; 2], I::Error> {
        let mut bands = self.begin_changed_bands(draw);
        self.run(&mut bands)?;
        Ok(bands.inked)
    }
}

impl<I, M: Memory> St7920<I, M> {
    /// Until the call ends, any block counts as inked. That also keeps its flush from flipping pages.
    pub(super) fn begin_changed_bands<F: FnMut(&mut Band)>(&mut self, draw: F) -> ChangedBands<F> {
        self.screen.graphics.dots_mut().set_unkept([u16::MAX; 2]);
        ChangedBands::new(self.screen.graphics.shape(), draw)
    }
}
