//! A whole picture in memory.

use core::convert::Infallible;

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use super::{
    dots::{AllDots, DotStore},
    paint::Painter,
    raster::{draw_area, part_of},
    rotation::Rotation,
    scrolling::Scroll,
    shape::{Shape, locate},
    stamp::Stamp,
};
use crate::panel::Panel;

/// A picture of 1 KiB that you can draw on. The driver has its own, so you need one only to draw
/// off the screen or to test drawing code.
///
/// [`BinaryColor::On`] is a dark dot. The picture keeps its dots in *words*, which are groups of 16
/// along a row. A word counts as *dirty* once drawing has changed it.
///
/// Whatever falls outside the picture is clipped. [`fill_contiguous`](DrawTarget::fill_contiguous)
/// consumes the colours of clipped pixels too, with `Iterator::nth`, but no more than 2²⁰ after
/// the last visible one.
///
/// The type parameter is for the text-only driver's own use; always leave it out.
///
/// ```
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
/// use st7920_display::Framebuffer;
///
/// let mut picture = Framebuffer::new();
/// let Ok(()) = Pixel(Point::new(20, 3), BinaryColor::On).draw(&mut picture);
/// let Ok(()) = Pixel(Point::new(90, 3), BinaryColor::Off).draw(&mut picture);
/// assert_eq!(picture.pixel(Point::new(20, 3)), Some(BinaryColor::On));
/// assert_eq!(picture.dirty_words(), 1);
/// ```
#[derive(Clone, Debug)]
pub struct Framebuffer<D = AllDots> {
    shape: Shape,
    dots: D,
}

/// What every driver needs, also one that keeps no dots.
impl<D> Framebuffer<D> {
    #[inline]
    pub(crate) const fn of(panel: Panel, dots: D) -> Self {
        let rotation = Rotation::Deg0;
        let shape = Shape { panel, rotation };
        Self { shape, dots }
    }

    pub(crate) const fn shape(&self) -> Shape {
        self.shape
    }

    pub(crate) const fn dots(&self) -> &D {
        &self.dots
    }

    pub(crate) const fn dots_mut(&mut self) -> &mut D {
        &mut self.dots
    }

    /// Rotates all later drawing. What is already drawn stays where it is on the glass.
    pub const fn set_rotation(&mut self, rotation: Rotation) {
        self.shape.rotation = rotation;
    }
}

impl Framebuffer {
    /// A blank 128×64 picture with no dirty words.
    pub const fn new() -> Self {
        Self::with_panel(Panel::Size128x64)
    }

    /// A blank picture for another size of glass.
    #[inline]
    pub const fn with_panel(panel: Panel) -> Self {
        Self::of(panel, AllDots::BLANK)
    }

    /// The glass that this picture is for.
    pub const fn panel(&self) -> Panel {
        self.shape.panel
    }

    /// The rotation that applies to drawing and reading.
    pub const fn rotation(&self) -> Rotation {
        self.shape.rotation
    }

    /// The colour of a pixel, or `None` outside the picture.
    pub fn pixel(&self, point: Point) -> Option<BinaryColor> {
        let (x, y) = self.shape.place(point)?;
        let (row, word) = locate(x, y);
        Some((self.dots.word(row as u8, word as u8) & (0x8000 >> (x % 16)) != 0).into())
    }

    /// Replaces the picture with one that `draw` makes from blank, and returns what `draw`
    /// returns. Only the words that differ between the two become dirty.
    ///
    /// The canvas is a second framebuffer, which is on the stack during the call.
    pub fn redraw<R>(&mut self, draw: impl FnOnce(&mut Self) -> R) -> R {
        let mut canvas = Self::with_panel(self.panel());
        canvas.set_rotation(self.rotation());
        let result = draw(&mut canvas);
        self.dots.copy_from(&canvas.dots);
        result
    }

    /// Draws a packed 1-bit image, up to 16 pixels at a time.
    ///
    /// The layout is that of embedded-graphics' `ImageRaw<BinaryColor>`: rows from the top, each
    /// padded to whole bytes, the leftmost pixel in the highest bit, 1 for dark. The height is
    /// the number of whole rows in `data`. For the other bit order, see [`Xbm`](crate::Xbm).
    pub fn draw_packed(&mut self, top_left: Point, width: u32, data: &[u8]) {
        self.painter().packed(top_left, width, data);
    }

    /// Swaps dark and light in an area.
    pub fn invert(&mut self, area: &Rectangle) {
        self.painter().modify(area, 0, u16::MAX);
    }

    /// Moves the picture up by `dots` and leaves blank rows at the bottom.
    pub fn scroll_up(&mut self, dots: u32) {
        Scroll::up(self.shape, dots).apply(&mut self.dots);
    }

    /// Moves the picture down by `dots` and leaves blank rows at the top.
    pub fn scroll_down(&mut self, dots: u32) {
        Scroll::down(self.shape, dots).apply(&mut self.dots);
    }

    /// The number of words that a write has changed since [`Self::mark_clean`].
    pub fn dirty_words(&self) -> usize {
        (0..32)
            .map(|row| self.dots.dirty(row).count_ones() as usize)
            .sum()
    }

    /// Forgets which words were changed.
    pub fn mark_clean(&mut self) {
        self.dots.mark_clean();
    }

    pub(super) fn stamp(&mut self, stamp: &Stamp) {
        self.painter().stamp(stamp);
    }

    #[inline]
    fn painter(&mut self) -> Painter<'_, AllDots> {
        let (shape, rows) = (self.shape, &mut self.dots);
        Painter { shape, rows }
    }
}

impl Default for Framebuffer {
    fn default() -> Self {
        Self::new()
    }
}

impl OriginDimensions for Framebuffer {
    #[inline]
    fn size(&self) -> Size {
        self.shape.size()
    }
}

impl DrawTarget for Framebuffer {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        self.painter().pixels(pixels);
        Ok(())
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = BinaryColor>,
    {
        self.painter().colors(area, colors.into_iter());
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        self.painter().fill(area, color);
        Ok(())
    }
}

/// Draw one picture into another with embedded-graphics' `Image`, as it is seen at its rotation.
impl ImageDrawable for Framebuffer {
    type Color = BinaryColor;

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        self.draw_sub_image(target, &self.bounding_box())
    }

    fn draw_sub_image<D>(&self, target: &mut D, area: &Rectangle) -> Result<(), D::Error>
    where
        D: DrawTarget<Color = BinaryColor>,
    {
        let dot = |point| self.pixel(point).unwrap_or(BinaryColor::Off);
        draw_area(target, part_of(self.size(), area), area.top_left, dot)
    }
}
