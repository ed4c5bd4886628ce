//! The driver's face to the graphics layer.

use core::{
    convert::Infallible,
    ops::{Bound, RangeBounds},
};

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use super::St7920;
use crate::{
    graphics::{Framebuffer, Picture, Rotation, Scroll},
    memory::{Framed, Memory},
    screen::Place,
};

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

    /// The graphics as drawn so far.
    pub const fn framebuffer(&self) -> &Framebuffer
    where
        M: Framed,
    {
        &self.screen.graphics
    }

    /// The colour that a pixel was drawn in, or `None` off the screen.
    pub fn pixel(&self, point: Point) -> Option<BinaryColor>
    where
        M: Framed,
    {
        self.screen.graphics.pixel(point)
    }

    /// Swaps dark and light in an area of the graphics.
    pub fn invert(&mut self, area: &Rectangle)
    where
        M: Framed,
    {
        self.edit().graphics.invert(area);
    }

    /// Draws a packed 1-bit image; see [`Framebuffer::draw_packed`] for the layout. This is the
    /// fast way to play full-screen animation.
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

    /// Moves the graphics up by `dots` and leaves blank rows at the bottom. Text stays in place.
    ///
    /// Where it is cheaper, the controller does the moving and only the rows that come into view
    /// are sent. It cannot while the text layer is in use, at 90° and 270°, or with page flip.
    /// A printer's touchscreen cannot at all, and needs [emulator mode](Self::set_emulator_mode).
    /// Takes about 0.5 KiB of stack during the call.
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

    /// Like [`scroll_up`](Self::scroll_up), with the blank rows at the top.
    pub fn scroll_down(&mut self, dots: u32)
    where
        M: Framed,
    {
        let scroll = Scroll::down(self.screen.graphics.shape(), dots);
        self.plan.scroll(&mut self.screen, scroll);
    }
}

impl<I, M: Memory> St7920<I, M> {
    /// Blanks the text, the graphics and the highlight, as for a new page of a UI. `DrawTarget`'s
    /// `clear` blanks only the graphics.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// lcd.clear(BinaryColor::On)?;
    /// lcd.text().write("温度");
    /// lcd.set_highlight(Some(1));
    /// lcd.clear_screen();
    /// lcd.flush()?;
    /// assert!(sim.glass().is_blank());
    #[doc = doc_end!()]
    /// ```
    pub fn clear_screen(&mut self) {
        for row in 0..32 {
            let inked = self.screen.graphics.dots().unkept(row);
            self.plan.mark(Place::Graphics(row), inked);
        }
        let screen = self.edit();
        screen.graphics.dots_mut().blank();
        screen.text.clear();
        screen.settings.highlight = None;
    }

    /// Where some cells of a text row are, for drawing behind or around them. The area is clipped
    /// to the glass and follows the rotation.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// let label = lcd.cell_area(1, 2..6);
    /// assert_eq!((label.top_left, label.size), (Point::new(16, 16), Size::new(32, 16)));
    /// lcd.fill_solid(&label, BinaryColor::On)?; // Text there is now light on dark.
    #[doc = doc_end!()]
    /// ```
    pub fn cell_area(&self, row: u8, columns: impl RangeBounds<u8>) -> Rectangle {
        let start = match columns.start_bound() {
            Bound::Included(&first) => first,
            Bound::Excluded(before) => before.saturating_add(1),
            Bound::Unbounded => 0,
        };
        let end = match columns.end_bound() {
            Bound::Included(last) => last.saturating_add(1),
            Bound::Excluded(&end) => end,
            Bound::Unbounded => u8::MAX,
        };
        let end = end.min(self.panel().text_columns());
        if row >= self.panel().text_rows() || start >= end {
            return Rectangle::zero();
        }
        let (shape, top) = (self.screen.graphics.shape(), i32::from(row) * 16);
        let first = shape.turn_back(i32::from(start) * 8, top);
        Rectangle::with_corners(first, shape.turn_back(i32::from(end) * 8 - 1, top + 15))
    }

    /// Rotates all later drawing. What is already drawn stays, and so does the text layer: the
    /// controller cannot turn its ROM characters.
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
}

impl<I, M: Memory> OriginDimensions for St7920<I, M> {
    fn size(&self) -> Size {
        self.screen.graphics.shape().size()
    }
}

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
