//! Pictures in the byte order of SSD1306 displays.

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use super::raster::{draw_area, part_of};

/// An image from a tool for SSD1306 displays, in what such tools call vertical mode. Draw it with
/// embedded-graphics' `Image`.
///
/// Each byte is eight dots of a column, unlike in [`Xbm`](crate::Xbm). The lowest bit is on top,
/// and 1 is dark. The first `width` bytes are the top eight rows from left to right, the next
/// `width` bytes the eight rows below, and so on.
///
/// ```
#[doc = doc_setup!()]
/// use embedded_graphics::image::Image;
/// use st7920_display::VerticalBytes;
///
/// const LOGO: VerticalBytes = VerticalBytes::new(&[3, 0, 0, 0, 0, 0, 0, 0], 8);
/// lcd.show(&Image::new(&LOGO, Point::zero()))?;
/// assert!(sim.pixel(Point::new(0, 0)).is_on() && sim.pixel(Point::new(0, 1)).is_on());
#[doc = doc_end!()]
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct VerticalBytes<'a> {
    data: &'a [u8],
    width: u32,
}

impl<'a> VerticalBytes<'a> {
    /// The picture is eight dots high for each `width` bytes in `data`. Bytes left over are ignored.
    pub const fn new(data: &'a [u8], width: u32) -> Self {
        Self { data, width }
    }

    fn stride(&self) -> usize {
        usize::try_from(self.width).unwrap_or(usize::MAX)
    }

    fn dot(&self, Point { x, y }: Point) -> BinaryColor {
        let byte = self.data.get((y / 8) as usize * self.stride() + x as usize);
        byte.is_some_and(|byte| byte >> (y & 7) & 1 == 1).into()
    }
}

impl OriginDimensions for VerticalBytes<'_> {
    fn size(&self) -> Size {
        let strips = self.data.len().checked_div(self.stride()).unwrap_or(0);
        let strips = u32::try_from(strips).unwrap_or(u32::MAX);
        Size::new(self.width, strips.saturating_mul(8))
    }
}

impl ImageDrawable for VerticalBytes<'_> {
    type Color = BinaryColor;

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        self.draw_sub_image(target, &self.bounding_box())
    }

    fn draw_sub_image<D>(&self, target: &mut D, area: &Rectangle) -> Result<(), D::Error>
    where
        D: DrawTarget<Color = BinaryColor>,
    {
        let part = part_of(self.size(), area);
        draw_area(target, part, area.top_left, |point| self.dot(point))
    }
}
