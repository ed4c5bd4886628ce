use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use u8g2_fonts::{Error, FontRenderer, fonts, types::*};

const FONT: FontRenderer = FontRenderer::new::<fonts::u8g2_font_logisoso42_tn>();

pub struct Reading(pub i32);

impl Drawable for Reading {
    type Color = BinaryColor;
    type Output = ();

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        match FONT.render_aligned(
            format_args!("{}", self.0),
            Point::new(64, 32),
            VerticalPosition::Center,
            HorizontalAlignment::Center,
            FontColor::Transparent(BinaryColor::On),
            target,
        ) {
            Err(Error::DisplayError(error)) => Err(error),
            _ => Ok(()), // This font has every digit and the minus sign.
        }
    }
}
