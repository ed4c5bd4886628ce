//! The datasheet's half-width shapes on the glass, and the font that is nearest to them.

use core::convert::Infallible;

use embedded_graphics::{mono_font::ascii::*, pixelcolor::BinaryColor, prelude::*};
use st7920_display::{
    Panel, St7920,
    interface::Timing,
    sim::{Glass, Simulator},
    text::{Font, Glyph, GlyphSlot, Unifont},
};
use u8g2_fonts::{FontRenderer, fonts};

use crate::support::{
    any_bus::Wiring,
    rig::{Rig, crop, dark_dots},
};

/// The first and last characters of the ROM, a capital, and a letter that hangs below the baseline.
const SAMPLE: &str = "☻Ag⌂";
const SAMPLE_DOTS: [&str; 16] = [
    "................................",
    "................................",
    "................................",
    ".######.....#...................",
    "########...###..................",
    "##.##.##..##.##.............#...",
    "########.##...##..###.##...###..",
    "########.##...##.##..##...##.##.",
    "##....##.#######.##..##..##...##",
    "###..###.##...##.##..##..##...##",
    "########.##...##..#####..#######",
    ".######..##...##.....##.........",
    ".................##..##.........",
    "..................####..........",
    "................................",
    "................................",
];

fn write_sample(rig: &mut Rig, row: u8) {
    let mut text = rig.lcd.text().half_width();
    text.set_position(row, 0);
    text.write(SAMPLE);
    rig.lcd.flush().unwrap();
}

#[test]
fn half_width_text_has_the_dots_of_table_6() {
    for (panel, row) in [(Panel::Size128x64, 3), (Panel::Size122x32, 1)] {
        let mut rig = Rig::of(panel);
        rig.sim.set_rom_glyphs(true);
        write_sample(&mut rig, row);
        let top = 16 * usize::from(row);
        assert_eq!(crop(&rig.sim.glass(), 0, top, 32, 16), SAMPLE_DOTS);
        assert_eq!(rig.sim.text()[usize::from(row)], SAMPLE);
    }
}

#[test]
fn the_default_is_still_unifont_and_the_baseline_switch_raises_it() {
    let unifont_a = [
        "...##...", "..#..#..", "..#..#..", ".#....#.", ".#....#.", ".######.", ".#....#.",
        ".#....#.", ".#....#.", ".#....#.",
    ];
    let mut rig = Rig::new();
    write_sample(&mut rig, 0);
    assert_eq!(crop(&rig.sim.glass(), 8, 4, 8, 10), unifont_a);

    rig.sim.set_rom_baseline(true);
    rig.sim.set_rom_glyphs(true);
    assert_eq!(crop(&rig.sim.glass(), 0, 0, 32, 16), SAMPLE_DOTS);
    rig.sim.set_rom_glyphs(false);
    assert_eq!(crop(&rig.sim.glass(), 8, 2, 8, 10), unifont_a);
}

#[test]
fn wide_characters_and_codes_outside_the_rom_keep_their_stand_ins() {
    let mut rig = Rig::new();
    rig.lcd
        .set_glyph(GlyphSlot::B, &Glyph::from_rows([0x0FF0; 16]));
    let mut text = rig.lcd.text();
    text.write(format_args!("温→{}", GlyphSlot::B));
    text.write_code(0x0101);
    text.write_code(0x2080);
    rig.lcd.flush().unwrap();

    let before = rig.sim.glass();
    rig.sim.set_rom_glyphs(true);
    assert!(!before.is_blank());
    assert_eq!(rig.sim.glass(), before);
}

#[test]
fn an_emulator_shows_them_whenever_they_are_switched_on() {
    let drawn = |is_emulator, has_glyphs| {
        let mut rig = Rig::unstarted(Wiring::Spi, Panel::Size128x64, Timing::DATASHEET);
        rig.sim.set_emulator(is_emulator);
        rig.sim.set_rom_glyphs(has_glyphs);
        rig.lcd.set_emulator_mode(true);
        rig.lcd
            .set_glyph(GlyphSlot::B, &Glyph::from_rows([0x0FF0; 16]));
        rig.lcd.text().write(format_args!("\nok{}", GlyphSlot::B));
        rig.lcd.set_highlight(Some(1));
        write_sample(&mut rig, 2);
        rig.sim
    };
    let early = drawn(true, true);
    assert_eq!(early.text()[2], "*Ag^");
    let letters = SAMPLE_DOTS.map(|row| &row[8..24]);
    assert_eq!(crop(&early.glass(), 8, 32, 16, 16), letters);
    assert_eq!(early.glass(), drawn(false, true).glass());

    let late = drawn(true, false);
    late.set_rom_glyphs(true);
    assert_eq!(late.glass(), early.glass());
    late.set_rom_glyphs(false);
    assert_eq!(late.glass(), drawn(false, false).glass());
}

/// The driver takes ASCII from the ROM, so this font draws it when asked for Cyrillic.
struct Disguised<F>(F);

const DISGUISE: u32 = 'а' as u32 - 'P' as u32;

impl<F: Font> Font for Disguised<F> {
    fn draw<D>(&self, c: char, target: &mut D) -> Option<u32>
    where
        D: DrawTarget<Color = BinaryColor, Error = Infallible>,
    {
        let ascii = char::from_u32(u32::from(c).checked_sub(DISGUISE)?)?;
        self.0.draw(ascii, target)
    }
}

/// Of the dots that the font or the ROM inks for the letters and digits, the percentage that both do.
fn overlap(font: impl Font) -> usize {
    let sim = Simulator::new();
    sim.set_rom_glyphs(true);
    let bus = Wiring::Spi.connect(&sim, Timing::DATASHEET);
    let mut lcd = St7920::new(bus).with_font(Disguised(font));
    let [rom, drawn]: [Glass; 2] = [0, DISGUISE].map(|offset| {
        let ascii = ('A'..='Z').chain('a'..='z').chain('0'..='9');
        let text = String::from_iter(ascii.flat_map(|c| char::from_u32(u32::from(c) + offset)));
        lcd.clear_screen();
        lcd.text().write(text.as_str());
        lcd.flush().unwrap();
        sim.glass()
    });
    assert_eq!(drawn, sim.graphics(), "the font drew them all");

    let (rom, drawn) = (dark_dots(&rom), dark_dots(&drawn));
    let both = rom.iter().filter(|dot| drawn.contains(dot)).count();
    let either = rom.len() + drawn.len() - both;
    (100 * both + either / 2) / either
}

#[test]
fn the_manual_recommends_the_font_that_is_nearest_to_the_rom() {
    let best = overlap(FONT_7X13_BOLD);
    let other_bold_fonts = [
        FONT_6X13_BOLD,
        FONT_7X14_BOLD,
        FONT_8X13_BOLD,
        FONT_9X15_BOLD,
        FONT_9X18_BOLD,
    ];
    for font in other_bold_fonts {
        assert!(overlap(font) <= best, "{:?}", font.character_size);
    }

    let vga = FontRenderer::new::<fonts::u8g2_font_pxplusibmvga8_t_all>();
    for (name, percent) in [
        ("`FONT_7X13_BOLD`", best),
        ("`FONT_8X13_BOLD`", overlap(FONT_8X13_BOLD)),
        ("`u8g2_font_pxplusibmvga8_t_all`", overlap(vga)),
        ("`Unifont`", overlap(Unifont)),
    ] {
        let row = format!("| {name} | {percent}% |");
        assert!(
            include_str!("../../../src/text/font/traits.rs").contains(&row),
            "{row}"
        );
    }
}
