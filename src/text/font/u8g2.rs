//! The fonts of the `u8g2-fonts` crate.

use core::convert::Infallible;

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*};
use u8g2_fonts::{
    FontRenderer,
    types::{FontColor, VerticalPosition::Baseline},
};

use super::Font;

impl Font for FontRenderer {
    fn draw<D>(&self, c: char, target: &mut D) -> Option<u32>
    where
        D: DrawTarget<Color = BinaryColor, Error = Infallible>,
    {
        let ink = FontColor::Transparent(BinaryColor::On);
        let drawn = self.render(c, Point::zero(), Baseline, ink, target).ok()?;
        // One that is set to ignore unknown characters reports them as having no width.
        u32::try_from(drawn.advance.x)
            .ok()
            .filter(|&width| width > 0)
    }
}
