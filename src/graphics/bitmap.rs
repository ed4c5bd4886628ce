//! A picture that is known at compile time.

use core::ops::Range;

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use super::{
    stamp::{Paint, Stamp, reach_of},
    stroke::mixed,
};
use crate::flash::Flash;

/// A logo or an icon, which you make with [`bitmap!`](crate::bitmap).
///
/// It draws the same dots as embedded-graphics' `ImageRaw`, light ones too, on any target. In
/// [`show`](crate::St7920::show) and on a [`Framebuffer`](crate::Framebuffer), it goes a word at a time
/// and so is far quicker. On an AVR, its bytes stay in flash.
///
/// ```
#[doc = doc_setup!()]
/// use st7920_display::{Bitmap, bitmap};
///
/// const ARROW: Bitmap = bitmap!(&[0b0010_0000, 0b1111_0000, 0b0010_0000], 4);
/// lcd.show(&ARROW.at(Point::new(10, 20)))?;
/// assert!(sim.pixel(Point::new(13, 21)).is_on() && sim.pixel(Point::new(13, 20)).is_off());
#[doc = doc_end!()]
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Bitmap(Stamp);

/// Makes a [`Bitmap`] from a constant `&[u8; N]` and its width in dots.
///
/// The bytes are laid out as for embedded-graphics' `ImageRaw`. Rows go from the top, and each is
/// padded to whole bytes. The leftmost dot is in the highest bit, and 1 is dark. The checkout's
/// `image` example makes such bytes from a PNG, for `bitmap!(include_bytes!("logo.bin"), 48)`.
///
/// On an AVR, the bytes cannot be named through `Self`. A length that is not a whole number of rows
/// fails the build.
///
/// ```compile_fail,E0080
/// const ODD: st7920_display::Bitmap = st7920_display::bitmap!(&[0; 5], 16);
/// ```
#[macro_export]
macro_rules! bitmap {
    ($bytes:expr, $width:expr $(,)?) => {
const { $crate::__private::bitmap($crate::__in_flash!($bytes.len(); *$bytes), $bytes, $width) }
    };
}

/// Panics if the bytes do not fit the width, which in a constant fails the build.
pub const fn bitmap(bytes: Flash, mut content: &[u8], width: u32) -> Bitmap {
    let (len, stride) = (content.len() as u32, width.div_ceil(8));
    assert!(
        width > 0 && len % stride == 0,
        "the bitmap's length does not fit its width: each row takes the width divided by 8, rounded up"
    );
    assert!(width < 1 << 15, "a bitmap must be under 32,768 dots wide");
    let mut id = mixed(0, width);
    while let [byte, rest @ ..] = content {
        (id, content) = (mixed(id, *byte as u32), rest);
    }
    let area = Rectangle::new(Point::zero(), Size::new(width, len / stride));
    Bitmap(Stamp {
        area,
        bytes,
        first: 0,
        stride: stride as usize,
        paint: Paint::Both,
        id,
    })
}

impl Bitmap {
    /// Returns the bitmap with its top left corner at this point, where it was at (0, 0).
    #[must_use]
    pub const fn at(mut self, top_left: Point) -> Self {
        self.0.area.top_left = top_left;
        self
    }
}

impl Dimensions for Bitmap {
    fn bounding_box(&self) -> Rectangle {
        self.0.area
    }
}

impl Drawable for Bitmap {
    type Color = BinaryColor;
    type Output = ();

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        let ([xs, ys], Rectangle { top_left, size }) = (reach_of(target), self.0.area);
        let touches = |reach: Range<i32>, start: i32, len: u32| {
            start < reach.end && start.wrapping_add_unsigned(len) > reach.start
        };
        if touches(xs, top_left.x, size.width) && touches(ys, top_left.y, size.height) {
            self.0.draw(target, 1)?;
        }
        Ok(())
    }
}
