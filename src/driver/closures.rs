//! Drawing a frame with a closure, on a canvas or in bands.
//!
//! The calls that draw in bands are hidden from the docs, because `show` does their job. Released
//! programs rely on their 16 calls of the closure and on the rows that they send.

use embedded_graphics_core::{prelude::*, primitives::Rectangle};

use super::St7920;
use crate::{
    flush::{Bands, Groundwork},
    graphics::{Band, Framebuffer},
    interface::Interface,
    memory::{Framed, Memory, Unframed},
};

/// # Drawing with a closure
///
/// Prefer [`show`](Self::show), which works on every driver. This needs a framebuffer.
impl<I, M: Memory> St7920<I, M> {
    /// Replaces the graphics with what `draw` draws on a blank canvas, and returns what `draw`
    /// returns. The text stays. Unlike [`show`](Self::show), it sends nothing until you flush.
    ///
    /// Only the groups of 16 dots that differ from the last frame are then sent, even on the driver
    /// from [`new`](Self::new). The canvas is a second framebuffer on the stack, for which an Arduino
    /// Uno has no room.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// use embedded_graphics::primitives::{Circle, PrimitiveStyle};
    ///
    /// let ring = Circle::new(Point::new(40, 8), 48)
    ///     .into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 2));
    /// lcd.redraw(|canvas| ring.draw(canvas))?;
    /// lcd.flush()?;
    /// # assert!(!sim.glass().is_blank());
    ///
    /// lcd.redraw(|canvas| ring.draw(canvas))?;
    /// assert_eq!(lcd.pending_cost(), 0);
    #[doc = doc_end!()]
    /// ```
    pub fn redraw<R>(&mut self, draw: impl FnOnce(&mut Framebuffer) -> R) -> R
    where
        M: Framed,
    {
        self.edit().graphics.redraw(draw)
    }

    /// Replaces the graphics of a [`text_only`](Self::text_only) driver with what `draw` draws, and
    /// flushes. Unlike [`show`](Self::show), it sends the whole picture even if nothing has
    /// changed.
    ///
    /// `draw` is called 16 times, and must draw the same every time. Each time it gets a blank
    /// [`Band`], which is a canvas that keeps a sixteenth of the screen. What `draw` returns is
    /// dropped, because drawing on a band cannot fail.
    ///
    /// ```
    /// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
    /// # let sim = st7920_display::sim::Simulator::new();
    /// # let bus = st7920_display::interface::Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay());
    ///
    /// let mut lcd = st7920_display::St7920::text_only(bus);
    /// let disc = Circle::new(Point::new(40, 8), 48)
    ///     .into_styled(PrimitiveStyle::with_fill(BinaryColor::On));
    /// lcd.draw_banded(|band| {
    ///     let Ok(()) = disc.draw(band);
    /// })?;
    /// assert!(sim.pixel(Point::new(64, 32)).is_on());
    #[doc = doc_end!()]
    /// ```
    ///
    /// # What is not kept
    ///
    /// The driver remembers only which blocks of 16×16 dots have a dark dot in them. Until you draw
    /// such a block again, two limits hold in it:
    ///
    /// - `invalidate`, self-healing and `repair` cannot restore its graphics. They do restore the
    ///   blank blocks, the ROM's text, the custom glyphs and the settings.
    /// - A change of the [highlight](Self::set_highlight), or of a font's characters, does not
    ///   show.
    ///
    /// `init` and `reset` blank the graphics. Page flip has no effect while any block has a dark
    /// dot.
    ///
    /// # Errors
    ///
    /// If the bus fails, this returns its error. Draw again to finish the picture.
    #[doc(hidden)]
    pub fn draw_banded<R>(&mut self, draw: impl FnMut(&mut Band) -> R) -> Result<(), I::Error>
    where
        I: Interface,
        M: Unframed,
    {
        self.draw_banded_in(&self.bounding_box(), draw)
    }

    /// Like [`draw_banded`](Self::draw_banded), but sends only an area. `draw` is called only for
    /// the bands that the area touches.
    ///
    /// The controller takes dots in groups of 16 along a row of the panel, and each group that the
    /// area touches is sent whole. So `draw` must also draw whatever else lies in those groups.
    ///
    /// # Errors
    ///
    /// If the bus fails, this returns its error. Draw again to finish the picture.
    #[doc(hidden)]
    pub fn draw_banded_in<R>(
        &mut self,
        area: &Rectangle,
        mut draw: impl FnMut(&mut Band) -> R,
    ) -> Result<(), I::Error>
    where
        I: Interface,
        M: Unframed,
    {
        self.run(&mut Groundwork::new())?;
        self.send_bands(area, &mut |band| drop(draw(band)))?;
        self.flush()
    }
}

impl<I: Interface, M: Unframed> St7920<I, M> {
    #[inline(never)] // The band leaves the stack before the flush needs it.
    fn send_bands(
        &mut self,
        area: &Rectangle,
        draw: &mut dyn FnMut(&mut Band),
    ) -> Result<(), I::Error> {
        if let Some(mut bands) = self.bands(area, draw) {
            let before = self.begin_bands(&bands);
            self.run(&mut bands)?;
            self.replace_ink(bands.inked_after(before));
        }
        Ok(())
    }
}

#[cfg(feature = "async")]
impl<I: crate::interface::AsyncInterface, M: Unframed> St7920<I, M> {
    /// Like [`draw_banded_in`](Self::draw_banded_in), over an async bus. For the whole screen, pass
    /// the driver's `bounding_box()`.
    ///
    /// # Errors
    ///
    /// If the bus fails, this returns its error. After that, or if the future is dropped, call it
    /// again to finish the picture.
    #[doc(hidden)]
    pub async fn draw_banded_in_async<R>(
        &mut self,
        area: &Rectangle,
        draw: impl FnMut(&mut Band) -> R,
    ) -> Result<(), I::Error> {
        self.run_async(&mut Groundwork::new()).await?;
        if let Some(mut bands) = self.bands(area, draw) {
            let before = self.begin_bands(&bands);
            self.run_async(&mut bands).await?;
            self.replace_ink(bands.inked_after(before));
        }
        self.flush_async().await
    }
}

impl<I, M: Unframed> St7920<I, M> {
    fn bands<R, F: FnMut(&mut Band) -> R>(
        &self,
        area: &Rectangle,
        mut draw: F,
    ) -> Option<Bands<impl FnMut(&mut Band) + use<I, M, R, F>>> {
        let shape = self.screen.graphics.shape();
        let draw = move |band: &mut Band| drop(draw(band));
        Some(Bands::new(shape, shape.on_glass(area)?, draw))
    }

    /// Returns the blocks that had ink before.
    fn begin_bands<F>(&mut self, bands: &Bands<F>) -> [u16; 2] {
        let before = [0, 16].map(|row| self.screen.inked(row));
        self.replace_ink(bands.inked_meanwhile(before));
        before
    }
}
