//! embedded-graphics' mono fonts.

use core::convert::Infallible;

use embedded_graphics::{
    mono_font::{MonoFont, MonoTextStyle},
    pixelcolor::BinaryColor,
    prelude::*,
    text::{Baseline, renderer::TextRenderer},
};

use super::Font;

impl Font for MonoFont<'_> {
    fn draw<D>(&self, c: char, target: &mut D) -> Option<u32>
    where
        D: DrawTarget<Color = BinaryColor, Error = Infallible>,
    {
        // It has the same replacement for all that it lacks, and U+FFFF is never a character.
        if self.glyph_mapping.index(c) == self.glyph_mapping.index('\u{FFFF}') {
            return None;
        }
        let (style, mut utf8) = (MonoTextStyle::new(self, BinaryColor::On), [0; 4]);
        let (text, lowest_row) = (c.encode_utf8(&mut utf8), Point::new(0, -1));
        let Ok(_) = style.draw_string(text, lowest_row, Baseline::Alphabetic, target);
        Some(self.character_size.width)
    }
}
