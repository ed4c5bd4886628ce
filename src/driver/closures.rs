//! Drawing a frame with a closure, on a canvas or in bands.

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
/// Prefer [`show`](Self::show), which works on every driver. Each of these works on only some.
impl<I, M: Memory> St7920<I, M> {
    /// Replaces the graphics with a frame that `draw` makes from blank, and returns what `draw`
    /// returns. The text layer stays.
    ///
    /// Unless the driver is [shadowed](Self::shadowed), clearing and drawing again makes every dark
    /// word dirty, even if the frame is the same. This marks only the words that differ. The canvas
    /// takes 1.1 KiB of stack during the call, which an Arduino Uno does not have.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// use embedded_graphics::primitives::{Circle, PrimitiveStyle};
    ///
    /// let ring = Circle::new(Point::new(40, 8), 48)
    ///     .into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 2));
    /// lcd.redraw(|canvas| ring.draw(canvas))?;
    /// lcd.flush()?;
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

    /// Replaces the graphics with what `draw` makes, sends them at once, and flushes the rest.
    /// [`show`](Self::show) does the same and sends less, so prefer that.
    ///
    /// `draw` is called 16 times, each with a blank [`Band`] that keeps a sixteenth of the screen,
    /// and must draw the same every time. What it returns is dropped, since drawing on a band cannot
    /// fail. Every word is sent, changed or not.
    ///
    /// # What is not kept
    ///
    /// The driver remembers only which blocks of 16×16 dots have ink. In those, until they are
    /// drawn again:
    ///
    /// - `invalidate`, self-healing and `repair` restore nothing of the graphics. They do restore
    ///   the blank blocks, and the ROM's text, glyphs and modes.
    /// - A change of [highlight](Self::set_highlight), or of a font's characters, does not show.
    ///
    /// `init` and `reset` blank the graphics. Page flip rests while any block has ink.
    ///
    /// # Errors
    ///
    /// The bus's. Draw again to finish the picture.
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
    pub fn draw_banded<R>(&mut self, draw: impl FnMut(&mut Band) -> R) -> Result<(), I::Error>
    where
        I: Interface,
        M: Unframed,
    {
        self.draw_banded_in(&self.bounding_box(), draw)
    }

    /// [`draw_banded`](Self::draw_banded) for an area. Only the words that it touches are sent, and
    /// `draw` is called only for the bands that have any.
    ///
    /// A word is 16 dots along the glass and is sent whole, so `draw` must also draw whatever
    /// shares one with the area.
    ///
    /// # Errors
    ///
    /// The bus's. Draw again to finish the picture.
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
            self.screen.graphics.dots_mut().inked = bands.inked_after(before);
        }
        Ok(())
    }
}

#[cfg(feature = "async")]
impl<I: crate::interface::AsyncInterface, M: Unframed> St7920<I, M> {
    /// [`draw_banded_in`](Self::draw_banded_in) over an async bus. For the whole screen, pass its
    /// `bounding_box()`.
    ///
    /// # Errors
    ///
    /// The bus's. After one, or if the future is dropped, draw again to finish the picture.
    pub async fn draw_banded_in_async<R>(
        &mut self,
        area: &Rectangle,
        draw: impl FnMut(&mut Band) -> R,
    ) -> Result<(), I::Error> {
        self.run_async(&mut Groundwork::new()).await?;
        if let Some(mut bands) = self.bands(area, draw) {
            let before = self.begin_bands(&bands);
            self.run_async(&mut bands).await?;
            self.screen.graphics.dots_mut().inked = bands.inked_after(before);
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
        let inked = &mut self.screen.graphics.dots_mut().inked;
        core::mem::replace(inked, bands.inked_meanwhile(*inked))
    }
}
