//! Text in small letters, drawn as graphics.

mod font;
mod layout;
mod letters;

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use self::layout::Layout;
use crate::{
    graphics::Paint,
    text::{Align, Content},
};

/// Text in cells of 6×8 dots, so that 8 rows of 21 letters fit a 128×64 panel. Scaled up, it gives
/// big digits.
///
/// It is a `Drawable` for any target, and takes any [`Content`], such as a string, a
/// [`Number`](crate::text::Number) or [`encode!`](crate::encode). It draws only the letters' own
/// dots. In [`show`](crate::St7920::show) and on a [`Framebuffer`](crate::Framebuffer), it is far
/// quicker than embedded-graphics' `Text`. On an AVR, its font stays in flash.
///
/// ```
#[doc = doc_setup!()]
/// use st7920_display::{SmallText, text::{Align, Content, Number}};
///
/// let volts = Number::from(1250).decimals(2).followed_by("V");
/// let reading = SmallText::new(Point::new(126, 8), volts).aligned(Align::Right).scaled(3);
/// assert_eq!(reading.bounding_box().top_left, Point::new(126 - 6 * 18, 8));
/// lcd.show(&reading)?;
/// # assert!(sim.pixel(Point::new(108, 8)).is_on());
#[doc = doc_end!()]
/// ```
///
/// The font has printable ASCII, `°`, `µ`, `Ω` and `±`, and shows `℃` as `°C`. Through `encode!`,
/// those signs need the default, GB2312. `\n` starts a new row and `\r` is left out. Any other
/// character shows as one `?`. What falls outside the target is clipped.
#[derive(Clone, Copy, Debug)]
pub struct SmallText<T> {
    layout: Layout,
    content: T,
}

impl<T: Content> SmallText<T> {
    /// Makes dark text with its top left corner at a point.
    #[must_use]
    pub const fn new(point: Point, content: T) -> Self {
        let layout = Layout {
            point,
            align: Align::Left,
            scale: 1,
            paint: Paint::Dark,
        };
        Self { layout, content }
    }

    /// Puts the left edge, the middle or the right edge of each row at the point. A row's last cell
    /// ends with a blank column.
    #[must_use]
    pub const fn aligned(mut self, align: Align) -> Self {
        self.layout.align = align;
        self
    }

    /// Draws each dot as a square with this side. A scale of 0 draws nothing.
    #[must_use]
    pub const fn scaled(mut self, scale: u8) -> Self {
        self.layout.scale = scale;
        self
    }

    /// Draws the letters light, for a dark background that you have drawn first.
    #[must_use]
    pub const fn light(mut self) -> Self {
        self.layout.paint = Paint::Light;
        self
    }
}

/// The box holds the whole cells of every row that has a letter or a space.
impl<T: Content> Dimensions for SmallText<T> {
    fn bounding_box(&self) -> Rectangle {
        self.layout.bounding_box(&self.content)
    }
}

impl<T: Content> Drawable for SmallText<T> {
    type Color = BinaryColor;
    type Output = ();

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        self.layout.draw(&self.content, target)
    }
}
