//! Letters that a font draws differently must still differ in their cells.

use std::{collections::BTreeMap, convert::Infallible};

use embedded_graphics::{
    mono_font::{self, MonoFont},
    pixelcolor::BinaryColor,
    prelude::*,
    primitives::Rectangle,
};
use st7920_display::{
    St7920,
    interface::Timing,
    sim::Simulator,
    text::{Font, Unifont},
};
use u8g2_fonts::{FontRenderer, fonts};
use unicode_normalization::is_nfc;

use crate::support::{any_bus::Wiring, area, is_thorough};

/// The dots that a font draws.
struct Dots(Vec<Point>);

impl Dimensions for Dots {
    fn bounding_box(&self) -> Rectangle {
        area(-32, -32, 64, 64)
    }
}

impl DrawTarget for Dots {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        let dark = pixels.into_iter().filter(|pixel| pixel.1.is_on());
        self.0.extend(dark.map(|pixel| pixel.0));
        Ok(())
    }
}

/// The pairs of characters that differ in the font, and not on the glass.
fn merged(font: impl Font, characters: impl Iterator<Item = char>, cells: u8) -> Vec<String> {
    let own_dots = |c| {
        let mut dots = Dots(Vec::new());
        font.draw(c, &mut dots)?;
        dots.0.sort();
        Some((c, dots.0))
    };
    let letters = characters.filter(|c| c.is_alphabetic() && is_nfc(&c.to_string()));
    let letters = Vec::from_iter(letters.filter_map(own_dots));
    assert!(letters.len() > 40);

    let sim = Simulator::new();
    let mut lcd = St7920::new(Wiring::Spi.connect(&sim, Timing::DATASHEET)).with_font(&font);
    lcd.init().unwrap();
    let (mut seen, mut pairs) = (BTreeMap::new(), Vec::new());
    for screenful in letters.chunks(usize::from(64 / cells)) {
        let text = String::from_iter(screenful.iter().map(|letter| letter.0));
        lcd.text().clear();
        lcd.text().write(text);
        assert!(!lcd.text().is_truncated());
        lcd.flush().unwrap();
        let glass = sim.graphics();
        for (cell, (c, own)) in (0..).step_by(cells.into()).zip(screenful) {
            let place = area(cell % 16 * 8, cell / 16 * 16, 8 * u32::from(cells), 16);
            let shown = Vec::from_iter(place.points().map(|dot| glass.pixel(dot).is_on()));
            let (first, its_own) = *seen.entry(shown).or_insert((c, own));
            if its_own != own {
                pairs.push(format!("{first}{c}"));
            }
        }
    }
    pairs
}

fn merged_letters(font: impl Font) -> Vec<String> {
    merged(font, ('À'..='ʯ').chain('Ͱ'..='ԯ').chain('Ḁ'..='ῼ'), 1)
}

macro_rules! every_size {
    ($($set:ident)*) => {
        [$({
            use mono_font::$set::*;
            [
                FONT_4X6, FONT_5X7, FONT_5X8, FONT_6X9, FONT_6X10, FONT_6X12, FONT_6X13,
                FONT_6X13_BOLD, FONT_6X13_ITALIC, FONT_7X13, FONT_7X13_BOLD, FONT_7X13_ITALIC,
                FONT_7X14, FONT_7X14_BOLD, FONT_8X13, FONT_8X13_BOLD, FONT_8X13_ITALIC, FONT_9X15,
                FONT_9X15_BOLD, FONT_9X18, FONT_9X18_BOLD, FONT_10X20,
            ]
        }),*]
    };
}

#[test]
fn no_two_letters_of_a_mono_font_become_one() {
    let sets = every_size!(
        iso_8859_1 iso_8859_2 iso_8859_3 iso_8859_4 iso_8859_5 iso_8859_7 iso_8859_9
        iso_8859_10 iso_8859_13 iso_8859_14 iso_8859_15 iso_8859_16
    );
    let is_tried = |font: &&MonoFont| is_thorough() || font.character_size.width > 8;
    let fonts = sets.as_flattened().iter().filter(is_tried);
    assert_eq!(Vec::from_iter(fonts.flat_map(merged_letters)), [""; 0]);
}

#[test]
fn no_two_letters_of_the_u8g2_fonts_in_the_manual_become_one() {
    let cyrillic = FontRenderer::new::<fonts::u8g2_font_8x13_t_cyrillic>();
    assert_eq!(merged_letters(cyrillic), [""; 0]);
    let vga = FontRenderer::new::<fonts::u8g2_font_pxplusibmvga8_t_all>();
    assert_eq!(merged_letters(vga), [""; 0]);
    let korean = FontRenderer::new::<fonts::u8g2_font_unifont_t_korean2>();
    let step = if is_thorough() { 1 } else { 7 };
    assert_eq!(merged(korean, ('가'..='힣').step_by(step), 2), [""; 0]);
}

#[test]
fn in_unifont_only_a_latin_letter_and_its_cyrillic_double_become_one() {
    assert_eq!(merged_letters(Unifont), ["\u{C8}\u{400}"]);
}
