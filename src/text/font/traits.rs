//! What the text layer asks of a font.

use core::convert::Infallible;

use embedded_graphics_core::{draw_target::DrawTarget, pixelcolor::BinaryColor};

/// A font that draws the characters that the controller's ROM lacks. Pass one to
/// [`with_font`](crate::St7920::with_font).
///
/// | Feature | Implements it for |
/// |---|---|
/// | `mono-font` | embedded-graphics' `MonoFont` |
/// | `u8g2-fonts` | `u8g2_fonts::FontRenderer` |
/// | `unifont` | `text::Unifont` |
///
/// These fonts suit the ROM's letters. The overlap compares the ASCII letters and digits: of the dots
/// that are dark in either the font or the ROM, it is the share that is dark in both.
///
/// | Font | Overlap | Compared with the ROM |
/// |---|---|---|
/// | `FONT_7X13_BOLD` | 58% | The same height and weight |
/// | `u8g2_font_pxplusibmvga8_t_all` | 35% | A dot taller; has Latin, Greek and Cyrillic |
/// | `FONT_8X13_BOLD` | 32% | Taller, and a dot further left |
/// | `Unifont` | 32% | Much thinner; nearly every character |
///
/// The driver squeezes a letter that is over 8 dots wide or rises over 12 dots above the baseline,
/// so `Ö` may be hardly taller than `ö`. Within each of those fonts, and each of
/// embedded-graphics' ISO 8859 fonts, different letters stay different, except for Unifont's Latin
/// `È` and Cyrillic `Ѐ`.
///
/// A pair or an array of fonts is a font too. The first of them that has a character draws it. You
/// can also write a font of your own:
///
/// ```
/// use core::convert::Infallible;
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
/// use st7920_display::text::Font;
///
/// struct Degree;
///
/// impl Font for Degree {
///     fn draw<D>(&self, c: char, target: &mut D) -> Option<u32>
///     where
///         D: DrawTarget<Color = BinaryColor, Error = Infallible>,
///     {
///         let ring = (c == '°').then_some(Circle::new(Point::new(2, -9), 4))?;
///         let Ok(()) = ring.draw_styled(&PrimitiveStyle::with_stroke(BinaryColor::On, 1), target);
///         Some(8)
///     }
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a font for the text layer",
    note = "`MonoFont` needs feature `mono-font`, and `FontRenderer` feature `u8g2-fonts`; for others, implement `text::Font`"
)]
pub trait Font {
    /// Draws a character and returns its width in dots, or `None` if the font lacks it.
    ///
    /// The origin is the left end of the baseline: a capital's lowest dots are at y = -1.
    fn draw<D>(&self, c: char, target: &mut D) -> Option<u32>
    where
        D: DrawTarget<Color = BinaryColor, Error = Infallible>;
}

impl<F: Font> Font for &F {
    fn draw<D>(&self, c: char, target: &mut D) -> Option<u32>
    where
        D: DrawTarget<Color = BinaryColor, Error = Infallible>,
    {
        F::draw(self, c, target)
    }
}

impl<A: Font, B: Font> Font for (A, B) {
    fn draw<D>(&self, c: char, target: &mut D) -> Option<u32>
    where
        D: DrawTarget<Color = BinaryColor, Error = Infallible>,
    {
        self.0.draw(c, target).or_else(|| self.1.draw(c, target))
    }
}

impl<F: Font, const N: usize> Font for [F; N] {
    fn draw<D>(&self, c: char, target: &mut D) -> Option<u32>
    where
        D: DrawTarget<Color = BinaryColor, Error = Infallible>,
    {
        self.iter().find_map(|font| font.draw(c, target))
    }
}
