//! Text with a fallback font. The state machine covers erasing, shifting, highlight and faults.

use embedded_graphics::{
    mono_font::{iso_8859_1, iso_8859_5, iso_8859_7},
    pixelcolor::BinaryColor::On,
    prelude::*,
};
use st7920_display::{
    St7920,
    interface::Timing,
    sim::Simulator,
    text::{Align, Console, Font, Unifont},
};
use u8g2_fonts::{FontRenderer, fonts};
use unicode_normalization::UnicodeNormalization;

use crate::support::{
    any_bus::Wiring,
    area,
    blocks::Blocks,
    rig::{Lettered, Rig, crop, dark_dots},
};

fn shown(font: impl Font, text: &str) -> Simulator {
    let sim = Simulator::new();
    sim.set_rom_glyphs(true);
    let mut lcd = St7920::new(Wiring::Spi.connect(&sim, Timing::DATASHEET)).with_font(font);
    lcd.text().write(text);
    lcd.init().unwrap();
    assert_eq!(sim.violations(), []);
    sim
}

fn width(font: impl Font, text: &str) -> usize {
    St7920::new(()).with_font(font).text().width(text)
}

const U8G2_CYRILLIC: FontRenderer = FontRenderer::new::<fonts::u8g2_font_8x13_t_cyrillic>();
const U8G2_CHINESE: FontRenderer = FontRenderer::new::<fonts::u8g2_font_wqy12_t_gb2312>();

#[test]
fn letters_take_one_cell_and_ideographs_two() {
    for (text, cells) in [
        ("Réglages", 8),
        ("Düse", 4),
        ("d’été", 5),
        ("Настройки", 9),
        ("Ρυθμίσεις", 9),
        ("205°C", 5),
        ("«5€»", 4),
        ("溫度喆", 6),
        ("설정", 4),
        ("コピー", 6),
        ("a설", 4),
    ] {
        assert_eq!(width(Unifont, text), cells, "{text}");
    }
    assert_eq!(width(iso_8859_5::FONT_10X20, "Жюри"), 4);
    assert_eq!(width(U8G2_CHINESE, "Жαé"), 3);
}

#[test]
fn ascii_and_chinese_still_come_from_the_rom() {
    assert_eq!(shown(Unifont, "Aé温溫℃♥").text()[0], "A 温  ℃♥");
    let drawn = dark_dots(&shown(Unifont, "A 温℃♥\n\u{FDD0}\u{200B}\t").graphics());
    assert_eq!(drawn, []);
}

#[test]
fn what_the_font_lacks_falls_back_as_without_one() {
    let text = "жяłά😀\u{1}";
    assert_eq!(shown(iso_8859_1::FONT_8X13, text).text()[0], "жяl α??");
    assert_eq!(shown(Blocks, text).text()[0], "  яl α??");
    let ignoring = U8G2_CYRILLIC.with_ignore_unknown_chars(true);
    assert_eq!(shown(ignoring, text).text()[0], "  l α??");
}

#[test]
fn every_font_stands_on_the_baseline_of_the_rom() {
    fn lowest_rows(font: impl Font, text: &str) -> Vec<i32> {
        let dots = dark_dots(&shown(font, text).glass());
        let lowest = |cell| {
            dots.iter()
                .filter(|dot| dot.0 / 8 == cell)
                .map(|dot| dot.1)
                .max()
        };
        (0..3).filter_map(lowest).collect()
    }
    // Table 6 of the datasheet has H in rows 3 to 11.
    assert_eq!(lowest_rows(Unifont, "HЙÉ"), [11; 3]);
    assert_eq!(lowest_rows(U8G2_CYRILLIC, "HЙн"), [11; 3]);
    assert_eq!(lowest_rows(iso_8859_1::FONT_6X10, "HÉä"), [11; 3]);
    assert_eq!(lowest_rows(iso_8859_5::FONT_8X13_BOLD, "HЙн"), [11; 3]);
    assert_eq!(lowest_rows(iso_8859_7::FONT_10X20, "HΏπ"), [11; 3]);
}

#[test]
fn a_tall_letter_keeps_its_accent() {
    let expected = [
        "..#..#..", "........", "...##...", "..#..#..", "..#..#..", ".#....#.", ".#....#.",
        ".######.", ".#....#.", ".#....#.", ".#....#.", ".#....#.", "........",
    ];
    assert_eq!(crop(&shown(Unifont, "Ä").glass(), 0, 0, 8, 13), expected);
}

#[test]
fn a_drawn_ideograph_is_the_fonts_picture() {
    let big5 = Simulator::new();
    big5.set_rom(st7920_display::sim::Rom::Big5);
    let mut lcd = St7920::new(Wiring::Spi.connect(&big5, Timing::DATASHEET));
    lcd.text().big5().write("溫濕");
    lcd.init().unwrap();
    assert_eq!(shown(Unifont, "溫濕").graphics(), big5.glass());
}

#[test]
fn composed_and_decomposed_spellings_are_drawn_the_same() {
    let text = "ÄéłșệờǖЙїўΐώᾷ설정값がゔ≠";
    let decomposed = String::from_iter(text.nfd());
    assert_eq!(
        shown(Unifont, &decomposed).glass(),
        shown(Unifont, text).glass()
    );
    assert_eq!(
        shown(Unifont, "ê\u{323}").glass(),
        shown(Unifont, "ệ").glass()
    );
}

#[test]
fn a_drawn_character_aligns_scrolls_and_is_accepted_as_exact() {
    let mut rig = Rig::<Lettered>::ready();
    rig.lcd.text().write_row(3, Align::Right, "ж");
    Console::new()
        .with_fixed_rows(2)
        .feed(&mut rig.lcd.text(), b"\r");
    rig.lcd.text().scroll_rows(0);
    rig.flush();
    let block = area(121, 39, 5, 5).points().map(|dot| (dot.x, dot.y));
    assert_eq!(dark_dots(&rig.sim.glass()), Vec::from_iter(block));

    assert!(rig.lcd.text().write_strict("한").is_ok());
    assert!(rig.lcd.text().write_strict("ж\u{301}").is_err());
}

#[test]
fn only_the_rows_of_dots_that_differ_are_sent() {
    let mut rig = Rig::<Lettered>::ready();
    rig.lcd.text().write("жж");
    assert_eq!(rig.flush(), 5 * 4);
    rig.lcd.clear_screen();
    rig.lcd.redraw(|_| ());
    rig.lcd.text().write("жж");
    assert_eq!(rig.flush(), 0);
}

#[test]
fn the_text_only_driver_takes_a_font_and_bands_keep_its_characters() {
    let sim = Simulator::new();
    let mut lcd = St7920::text_only(Wiring::Spi.connect(&sim, Timing::DATASHEET)).with_font(Blocks);
    lcd.text().write("ж");
    lcd.draw_banded(|band| Pixel(Point::zero(), On).draw(band))
        .unwrap();
    assert_eq!(dark_dots(&sim.glass()).len(), 26);
}

#[test]
fn any_character_of_any_size_of_font_stays_in_its_cells() {
    fn check(font: impl Font + Copy, text: &str) {
        for c in text.chars() {
            let cells = area(16, 16, 8 * width(font, &c.to_string()) as u32, 16);
            let dots = dark_dots(&shown(font, &format!("\n  {c}")).graphics());
            assert!(!dots.is_empty(), "{c}");
            assert!(dots.iter().all(|&dot| cells.contains(dot.into())), "{c}");
        }
    }
    check(Unifont, "Ǆǻᾯ╬█喆");
    check(iso_8859_1::FONT_4X6, "ÿ©");
    check(iso_8859_1::FONT_10X20, "ÆÅÿ¼");
    check(&FontRenderer::new::<fonts::u8g2_font_inb33_mf>(), "Æ¼");
}
