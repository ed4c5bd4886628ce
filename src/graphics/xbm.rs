//! Pictures in the bit order of XBM files.

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use super::raster::{draw_area, part_of};

/// An image from an XBM array, as u8g2's `drawXBM` takes it. Draw it with embedded-graphics'
/// `Image`.
///
/// Each byte is eight dots of a row, unlike in [`VerticalBytes`](crate::VerticalBytes). The
/// leftmost dot is the **lowest** bit, and 1 is dark. The rows go from the top, and each is padded
/// to whole bytes.
///
/// ```
#[doc = doc_setup!()]
/// use embedded_graphics::image::Image;
/// use st7920_display::Xbm;
///
/// const LOGO: Xbm = Xbm::new(&[0x01, 0x02], 8);
/// Image::new(&LOGO, Point::zero()).draw(&mut lcd)?;
/// lcd.flush()?;
/// assert!(sim.pixel(Point::new(0, 0)).is_on() && sim.pixel(Point::new(1, 1)).is_on());
#[doc = doc_end!()]
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Xbm<'a> {
    data: &'a [u8],
    width: u32,
}

impl<'a> Xbm<'a> {
    /// Makes an image that is `width` dots wide. Its height is the number of whole rows in `data`.
    pub const fn new(data: &'a [u8], width: u32) -> Self {
        Self { data, width }
    }

    fn stride(&self) -> usize {
        usize::try_from(self.width.div_ceil(8)).unwrap_or(usize::MAX)
    }

    fn dot(&self, Point { x, y }: Point) -> BinaryColor {
        let byte = self.data.get(y as usize * self.stride() + (x / 8) as usize);
        byte.is_some_and(|byte| byte >> (x & 7) & 1 == 1).into()
    }
}

impl OriginDimensions for Xbm<'_> {
    fn size(&self) -> Size {
        let rows = self.data.len().checked_div(self.stride()).unwrap_or(0);
        Size::new(self.width, u32::try_from(rows).unwrap_or(u32::MAX))
    }
}

impl ImageDrawable for Xbm<'_> {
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
