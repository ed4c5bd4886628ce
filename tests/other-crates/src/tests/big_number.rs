use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use st7920_display::text::Number;
use u8g2_fonts::{Error, FontRenderer, fonts, types::*};

const FONT: FontRenderer = FontRenderer::new::<fonts::u8g2_font_logisoso38_tn>();

pub fn draw<D: DrawTarget<Color = BinaryColor>>(n: Number, target: &mut D) -> Result<(), D::Error> {
    let width = |c| if c == '.' { 8 } else { 24 };
    let fits = n.chars().map(width).sum::<i32>() <= 128;
    let (mut x, ink) = (128, FontColor::Transparent(BinaryColor::On));
    for c in n.chars().rev() {
        x -= width(c);
        let shown = if fits && !matches!(c, '#' | 'A'..='F') {
            c
        } else {
            '-'
        };
        let at = Point::new(x, 44);
        let drawn = FONT.render(shown, at, VerticalPosition::Baseline, ink, target);
        if let Err(Error::DisplayError(error)) = drawn {
            return Err(error);
        }
    }
    Ok(())
}
