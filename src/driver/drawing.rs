//! The driver's methods for drawing on its framebuffer.

use core::convert::Infallible;

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use super::St7920;
use crate::{
    graphics::{Framebuffer, Rotation, Scroll},
    memory::{Framed, Memory},
};

/// # Working on the graphics
///
/// A driver with a framebuffer is an embedded-graphics `DrawTarget`, so you can also draw on it
/// piece by piece and then flush. All of these calls but `set_rotation` need a framebuffer.
impl<I, M: Memory> St7920<I, M> {
    /// Rotates everything that you draw from now on. What is already drawn stays as it is. So does
    /// the text, because the controller cannot turn its characters.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// lcd.set_rotation(st7920_display::Rotation::Deg90);
    /// assert_eq!(lcd.size(), Size::new(64, 128));
    /// Pixel(Point::zero(), BinaryColor::On).draw(&mut lcd)?;
    /// lcd.flush()?;
    /// assert!(sim.pixel(Point::new(127, 0)).is_on());
    #[doc = doc_end!()]
    /// ```
    pub const fn set_rotation(&mut self, rotation: Rotation) {
        self.screen.graphics.set_rotation(rotation);
    }

    /// Moves the graphics up by `dots` and leaves blank rows at the bottom. The text stays in
    /// place; [`Text::scroll_rows`](crate::text::Text::scroll_rows) moves that.
    ///
    /// Where it is quicker, the controller moves the picture itself, and only the rows that come
    /// into view are sent. It cannot do so while the screen has text, a highlight, a reversed line
    /// or the cursor, at a rotation of 90° or 270°, or with page flip. A printer's touchscreen can
    /// never do so, and needs [emulator mode](Self::set_emulator_mode).
    ///
    /// The call takes about 0.5 KiB of stack.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// Pixel(Point::new(5, 40), BinaryColor::On).draw(&mut lcd)?;
    /// lcd.scroll_up(10);
    /// lcd.flush()?;
    /// assert!(sim.pixel(Point::new(5, 30)).is_on());
    #[doc = doc_end!()]
    /// ```
    pub fn scroll_up(&mut self, dots: u32)
    where
        M: Framed,
    {
        let scroll = Scroll::up(self.screen.graphics.shape(), dots);
        self.plan.scroll(&mut self.screen, scroll);
    }

    /// Like [`scroll_up`](Self::scroll_up), but moves the graphics down and leaves blank rows at
    /// the top.
    pub fn scroll_down(&mut self, dots: u32)
    where
        M: Framed,
    {
        let scroll = Scroll::down(self.screen.graphics.shape(), dots);
        self.plan.scroll(&mut self.screen, scroll);
    }

    /// Swaps dark and light in an area of the graphics.
    pub fn invert(&mut self, area: &Rectangle)
    where
        M: Framed,
    {
        self.edit().graphics.invert(area);
    }

    /// Draws an image that has one bit for each dot. This is the fast way to play full-screen
    /// animation. [`Framebuffer::draw_packed`] describes the layout of `data`.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// let frame = [0b1010_1010; 1024];
    /// lcd.draw_packed(Point::zero(), 128, &frame);
    /// lcd.flush()?;
    /// assert!(sim.pixel(Point::new(126, 63)).is_on());
    #[doc = doc_end!()]
    /// ```
    pub fn draw_packed(&mut self, top_left: Point, width: u32, data: &[u8])
    where
        M: Framed,
    {
        self.edit().graphics.draw_packed(top_left, width, data);
    }

    /// Returns the colour that a pixel was drawn in, or `None` if it is off the screen.
    pub fn pixel(&self, point: Point) -> Option<BinaryColor>
    where
        M: Framed,
    {
        self.screen.graphics.pixel(point)
    }

    /// Returns the graphics that you have drawn so far.
    pub const fn framebuffer(&self) -> &Framebuffer
    where
        M: Framed,
    {
        &self.screen.graphics
    }
}

impl<I, M: Memory> OriginDimensions for St7920<I, M> {
    fn size(&self) -> Size {
        self.screen.graphics.shape().size()
    }
}

/// Draws on the graphics. `clear` fills only those, and leaves the text and the highlight, where
/// [`clear_screen`](St7920::clear_screen) blanks all three.
impl<I, M: Framed> DrawTarget for St7920<I, M> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<P>(&mut self, pixels: P) -> Result<(), Infallible>
    where
        P: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        self.edit().graphics.draw_iter(pixels)
    }

    fn fill_contiguous<C>(&mut self, area: &Rectangle, colors: C) -> Result<(), Infallible>
    where
        C: IntoIterator<Item = BinaryColor>,
    {
        self.edit().graphics.fill_contiguous(area, colors)
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        self.edit().graphics.fill_solid(area, color)
    }
}
