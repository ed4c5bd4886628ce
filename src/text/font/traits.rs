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
/// The driver squeezes a letter that is over 8 dots wide or rises over 12 dots above the baseline,
/// so `Ö` may be hardly taller than `ö`. Within each font that `docs/text.md` in the source
/// compares, and each of embedded-graphics' ISO 8859 fonts, different letters stay different,
/// except for Unifont's Latin `È` and Cyrillic `Ѐ`.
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
