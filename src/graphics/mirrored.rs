//! Swapping left and right.

use embedded_graphics_core::{prelude::*, primitives::Rectangle};

use super::raster::{edges, surroundings};

/// Swaps left and right in an image, or in everything that is drawn on a target.
///
/// Use `Mirrored(&image)` for the first, and `Mirrored(&mut target)` for the second. The
/// controller's own text cannot be mirrored.
///
/// ```
#[doc = doc_setup!()]
/// use embedded_graphics::image::Image;
/// use st7920_display::{Mirrored, Xbm};
///
/// let arrow = Xbm::new(&[0x01], 8);
/// Image::new(&Mirrored(&arrow), Point::zero()).draw(&mut lcd)?;
/// Image::new(&arrow, Point::zero()).draw(&mut Mirrored(&mut lcd))?;
/// lcd.flush()?;
/// assert!(sim.pixel(Point::new(7, 0)).is_on() && sim.pixel(Point::new(127, 0)).is_on());
#[doc = doc_end!()]
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Mirrored<T>(pub T);

/// The area's mirror image in a frame. One that is out of the range of a point becomes empty.
fn reflect(area: &Rectangle, frame: &Rectangle) -> Rectangle {
    let right = |area: &Rectangle| i64::from(area.top_left.x) + i64::from(area.size.width);
    let left = i64::from(frame.top_left.x) + right(frame) - right(area);
    let first = left.max(i32::MIN.into());
    let width = u32::try_from(left + i64::from(area.size.width) - first);
    match (i32::try_from(first), width) {
        (Ok(x), Ok(width)) => Rectangle::new(
            Point::new(x, area.top_left.y),
            Size::new(width, area.size.height),
        ),
        _ => Rectangle::zero(),
    }
}

/// A target that is mirrored within a frame.
struct Mirror<'a, D>(&'a mut D, Rectangle);

impl<D: DrawTarget> Dimensions for Mirror<'_, D> {
    fn bounding_box(&self) -> Rectangle {
        reflect(&self.0.bounding_box(), &self.1)
    }
}

impl<D: DrawTarget> DrawTarget for Mirror<'_, D> {
    type Color = D::Color;
    type Error = D::Error;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), D::Error>
    where
        I: IntoIterator<Item = Pixel<D::Color>>,
    {
        let (frame, (start, end)) = (self.1, surroundings(&self.0.bounding_box()));
        self.0
            .draw_iter(pixels.into_iter().filter_map(|Pixel(point, color)| {
                let dot = reflect(&Rectangle::new(point, Size::new(1, 1)), &frame);
                let (at, _) = edges(&dot);
                let is_near =
                    (start[0]..end[0]).contains(&at[0]) && (start[1]..end[1]).contains(&at[1]);
                (is_near && !dot.is_zero_sized()).then_some(Pixel(dot.top_left, color))
            }))
    }

    /// The default would work out points beyond the range of `i32`.
    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), D::Error>
    where
        I: IntoIterator<Item = D::Color>,
    {
        let Rectangle { top_left, size } = *area;
        let point = move |x, y| {
            let x = top_left.x.checked_add_unsigned(x)?;
            Some(Point::new(x, top_left.y.checked_add_unsigned(y)?))
        };
        let height = if size.width == 0 { 0 } else { size.height };
        let points = (0..height).flat_map(|y| (0..size.width).map(move |x| point(x, y)));
        self.draw_iter(
            points
                .zip(colors)
                .filter_map(|(point, color)| Some(Pixel(point?, color))),
        )
    }

    fn fill_solid(&mut self, area: &Rectangle, color: D::Color) -> Result<(), D::Error> {
        self.0.fill_solid(&reflect(area, &self.1), color)
    }
}

impl<D: DrawTarget> Mirrored<&mut D> {
    fn mirror(&mut self) -> Mirror<'_, D> {
        let frame = self.0.bounding_box();
        Mirror(self.0, frame)
    }
}

impl<D: DrawTarget> Dimensions for Mirrored<&mut D> {
    fn bounding_box(&self) -> Rectangle {
        self.0.bounding_box()
    }
}

impl<D: DrawTarget> DrawTarget for Mirrored<&mut D> {
    type Color = D::Color;
    type Error = D::Error;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), D::Error>
    where
        I: IntoIterator<Item = Pixel<D::Color>>,
    {
        self.mirror().draw_iter(pixels)
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), D::Error>
    where
        I: IntoIterator<Item = D::Color>,
    {
        self.mirror().fill_contiguous(area, colors)
    }

    fn fill_solid(&mut self, area: &Rectangle, color: D::Color) -> Result<(), D::Error> {
        self.mirror().fill_solid(area, color)
    }
}

impl<P: ImageDrawable> OriginDimensions for Mirrored<&P> {
    fn size(&self) -> Size {
        self.0.size()
    }
}

impl<P: ImageDrawable> ImageDrawable for Mirrored<&P> {
    type Color = P::Color;

    fn draw<D: DrawTarget<Color = P::Color>>(&self, target: &mut D) -> Result<(), D::Error> {
        self.0.draw(&mut Mirror(target, self.bounding_box()))
    }

    fn draw_sub_image<D>(&self, target: &mut D, area: &Rectangle) -> Result<(), D::Error>
    where
        D: DrawTarget<Color = P::Color>,
    {
        let mut mirror = Mirror(target, Rectangle::new(Point::zero(), area.size));
        (self.0).draw_sub_image(&mut mirror, &reflect(area, &self.bounding_box()))
    }
}
