//! From colours to ink.

use embedded_graphics::{
    image::GetPixel,
    pixelcolor::{BinaryColor, Rgb888},
    prelude::*,
    primitives::Rectangle,
};

use super::{
    BmpError,
    header::{self, Pixels},
};
use crate::graphics::raster::{draw_area, edges, surroundings, within};

/// A BMP file as a black-and-white image. Dark pixels are dark dots, and light or transparent ones
/// are blank.
///
/// It borrows the file and needs no other memory. Draw it with embedded-graphics' `Image`.
///
/// ```standalone_crate
#[doc = doc_setup!()]
/// use embedded_graphics::image::Image;
/// use st7920_display::bmp::MonoBmp;
///
/// let logo = MonoBmp::from_slice(include_bytes!("../../assets/thermometer.bmp"))?;
/// Image::new(&logo, Point::new(0, 0)).draw(&mut lcd)?;
/// Image::new(&logo.inverted(), Point::new(32, 0)).draw(&mut lcd)?;
/// lcd.flush()?;
/// assert!(sim.pixel(Point::new(0, 0)).is_off());
/// assert!(sim.pixel(Point::new(32, 0)).is_on());
#[doc = doc_end!()]
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MonoBmp<'a> {
    size: Size,
    pixels: Pixels<'a>,
    /// `None` to dither.
    threshold: Option<u8>,
    is_inverted: bool,
}

impl<'a> MonoBmp<'a> {
    /// Checks a whole file, so that drawing it cannot fail.
    ///
    /// # Errors
    ///
    /// If the file is damaged or of a kind that cannot be drawn, this returns a [`BmpError`].
    pub fn from_slice(file: &'a [u8]) -> Result<Self, BmpError> {
        let (size, pixels) = header::parse(file)?;
        Ok(Self {
            size,
            pixels,
            threshold: Some(128),
            is_inverted: false,
        })
    }

    /// Draws the pixels that are darker than `luma`, which goes from 0 for black to 255 for white.
    /// The default is 128.
    #[must_use]
    pub const fn with_threshold(mut self, luma: u8) -> Self {
        self.threshold = Some(luma);
        self
    }

    /// Shows greys as an ordered pattern of 65 densities, instead of using a threshold.
    #[must_use]
    pub const fn dithered(mut self) -> Self {
        self.threshold = None;
        self
    }

    /// Swaps dark and light, except where the file is transparent.
    #[must_use]
    pub const fn inverted(mut self) -> Self {
        self.is_inverted = !self.is_inverted;
        self
    }

    fn ink(&self, point: Point, pixel: Option<(Rgb888, u8)>) -> BinaryColor {
        let Some((color, alpha @ 1..)) = pixel else {
            return BinaryColor::Off;
        };
        // The weights of Rec. 601, in 256ths.
        let luma =
            (77 * u32::from(color.r()) + 150 * u32::from(color.g()) + 29 * u32::from(color.b()))
                / 256;
        // What shows through is whatever makes no ink.
        let behind = if self.is_inverted { 0 } else { 255 };
        let alpha = u32::from(alpha);
        let seen = (luma * alpha + behind * (255 - alpha)) / 255;
        let threshold = self.threshold.unwrap_or_else(|| bayer(point));
        ((seen < threshold.into()) != self.is_inverted).into()
    }

    /// Fills the part of `area` that is in view.
    fn fill<D: DrawTarget<Color = BinaryColor>>(
        &self,
        target: &mut D,
        area: Rectangle,
        view: &View,
        pixel: impl Fn(Point) -> Option<(Rgb888, u8)>,
    ) -> Result<(), D::Error> {
        let dot = |point| self.ink(point, pixel(point));
        draw_area(target, area.intersection(&view.visible), view.origin, dot)
    }
}

/// The part of an image that is being drawn.
struct View {
    /// The pixel that goes to the target's origin.
    origin: Point,
    visible: Rectangle,
}

impl View {
    fn new(image: Size, area: &Rectangle, target: &Rectangle) -> Self {
        let ((start, end), (first, last)) = (edges(area), surroundings(target));
        let from = [0, 1].map(|i| start[i] + first[i].max(0));
        let to = [0, 1].map(|i| end[i].min(start[i] + last[i]));
        Self {
            origin: area.top_left,
            visible: within(image, from, to),
        }
    }
}

/// The threshold of an 8×8 Bayer matrix, from 2 to 254.
fn bayer(point: Point) -> u8 {
    let (x, y) = (point.x as u8, point.y as u8);
    let rank = (0..3).fold(0, |rank, bit| {
        (rank << 2) | ((((x ^ y) >> bit) & 1) << 1) | ((y >> bit) & 1)
    });
    rank * 4 + 2
}

impl OriginDimensions for MonoBmp<'_> {
    fn size(&self) -> Size {
        self.size
    }
}

impl ImageDrawable for MonoBmp<'_> {
    type Color = BinaryColor;

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        self.draw_sub_image(target, &self.bounding_box())
    }

    fn draw_sub_image<D>(&self, target: &mut D, area: &Rectangle) -> Result<(), D::Error>
    where
        D: DrawTarget<Color = BinaryColor>,
    {
        let view = View::new(self.size, area, &target.bounding_box());
        let opaque = |color| (color, u8::MAX);
        match &self.pixels {
            Pixels::Plain(bmp) => self.fill(target, view.visible, &view, |point| {
                Some(opaque(bmp.pixel(point).unwrap_or(Rgb888::BLACK)))
            }),
            Pixels::Masked(masked) => {
                self.fill(target, view.visible, &view, |point| masked.pixel(point))
            }
            Pixels::Rle(rle) => rle.spans().try_for_each(|span| {
                let area = Rectangle::new(span.start, Size::new(span.len, 1));
                self.fill(target, area, &view, |point| {
                    rle.color(&span, (point.x - span.start.x) as u32)
                        .map(opaque)
                })
            }),
        }
    }
}
