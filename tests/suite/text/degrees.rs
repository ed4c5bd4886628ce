//! `°C` as the ROM's `℃`, and the degree sign with a font.

use std::fmt::Write;

use embedded_graphics::mono_font::iso_8859_5;
use st7920_display::{
    Panel, St7920, encode,
    sim::Rom,
    text::{Align, Charset, Console, Content, Text},
};

use crate::support::{
    any_bus::AnyBus,
    rig::{Lettered, Rig, crop},
};

type Way<C> = fn(&mut Text<'_, C>, &str, &str);

/// Each way to write a text that comes in two pieces.
fn ways<C: Charset>() -> [Way<C>; 11] {
    [
        |text, a, b| write!(text, "{a}{b}").unwrap(),
        |text, a, b| text.write(format_args!("{a}{b}")),
        |text, a, b| text.write(a.followed_by(b)),
        |text, a, b| [a, "", b].iter().for_each(|piece| text.write(piece)),
        |text, a, b| (a.chars().chain(b.chars())).for_each(|c| text.write_char(c).unwrap()),
        |text, a, b| [a, b].iter().for_each(|s| text.write_strict(s).unwrap()),
        |text, a, b| text.write_strict(&[a, b].concat()).unwrap(),
        |text, a, b| {
            for piece in [a, b] {
                let Ok(()) = ufmt_write::uWrite::write_str(text, piece);
            }
        },
        |text, a, b| write!(Console::new().writer(text), "{a}{b}").unwrap(),
        |text, a, b| text.write_row(0, Align::Left, format_args!("{a}{b}")),
        |text, a, b| text.write_pair(0, a.followed_by(b), ""),
    ]
}

fn check_every_way<C: Charset>(rom: Rom, writer: fn(&mut St7920<AnyBus>) -> Text<'_, C>) {
    for panel in [Panel::Size128x64, Panel::Size122x32, Panel::Size202x32] {
        let mut rig = Rig::of(panel);
        rig.sim.set_rom(rom);
        for (number, way) in ways::<C>().into_iter().enumerate() {
            for digits in 0..=usize::from(panel.text_columns()) {
                let digits = "1".repeat(digits);
                let mut outcome = |a: &str, b| {
                    let mut text = writer(&mut rig.lcd);
                    text.clear();
                    way(&mut text, &format!("{digits}{a}"), b);
                    let width = text.width(format_args!("{digits}{a}{b}"));
                    (width, text.position(), text.is_truncated(), rig.show(""))
                };
                let context = (panel, number, &digits);
                assert_eq!(outcome("°", "C"), outcome("℃", ""), "{context:?}");
            }
        }
    }
}

#[test]
fn celsius_is_one_character_however_and_wherever_it_is_written() {
    check_every_way(Rom::Gb2312, |lcd| lcd.text());
    check_every_way(Rom::Big5, |lcd| lcd.text().big5());
}

#[test]
fn a_value_and_a_constant_have_it_too() {
    let mut rig = Rig::new();
    let unit = String::from("C");
    (rig.lcd.text()).write_pair(0, "Nozzle", format_args!("{}°{unit}", 205));
    rig.lcd.text().write(encode!("20°C 5°\n"));
    rig.lcd.text().write("20°");
    rig.lcd.text().write("C");
    assert_eq!(rig.show("")[..3], ["Nozzle     205℃", "20℃ 5°", "20℃"]);
    assert_eq!(encode!(Big5, "°C°F"), encode!(Big5, "℃℉"));
}

#[test]
fn only_a_capital_right_after_the_sign_joins_it() {
    for (text, shown) in [
        ("°Celsius", "℃elsius"),
        ("ºC˚C", "℃℃"),
        ("°°CC", "°℃C"),
        ("° C", "° C"),
        ("°c", "°c"),
        ("°F", "°F"),
    ] {
        assert_eq!(Rig::new().show(text)[0], shown);
    }
}

#[test]
fn moving_the_position_parts_the_pieces() {
    let moves: [fn(&mut Text<'_>); 5] = [
        |text| text.set_position(0, 8),
        |text| text.write("\r\t"),
        |text| text.write("\r123456\t"),
        |text| text.write_bytes(b"\r\t").unwrap(),
        |text| {
            text.write_row(1, Align::Left, "123456°");
            text.set_position(0, 8);
        },
    ];
    for go in moves {
        let mut rig = Rig::new();
        rig.show("123456°");
        go(&mut rig.lcd.text());
        assert_eq!(rig.show("C")[0], "123456°C");
    }
}

#[test]
fn a_sign_that_did_not_fit_changes_no_other() {
    let mut rig = Rig::new();
    let rows = rig.show("\n\n\n12345678901234°°");
    assert_eq!(rig.show("C"), rows);
    assert!(rig.lcd.text().is_truncated());
}

#[test]
fn with_a_font_the_sign_takes_one_cell_even_if_the_font_lacks_it() {
    let mut cyrillic = St7920::new(()).with_font(iso_8859_5::FONT_8X13_BOLD);
    assert_eq!(cyrillic.text().width("205°C"), 5);
    assert_eq!(cyrillic.text().big5().width("205°F"), 5);

    let mut rig = Rig::<Lettered>::ready();
    rig.lcd.text().write("205°");
    rig.lcd.text().half_width().write_strict("C°").unwrap();
    assert_eq!(rig.show("")[0], "205 C");
    let ring = [
        "........", "..###...", ".##.##..", ".##.##..", "..###...", "........",
    ];
    for x in [24, 40] {
        assert_eq!(crop(&rig.sim.glass(), x, 2, 8, 6), ring);
    }
}

#[test]
fn a_degree_sign_is_not_written_again_after_a_row_that_was_cut() {
    let mut rig = Rig::new();
    rig.lcd
        .text()
        .write_row(0, st7920_display::text::Align::Left, "°a\n温");
    assert_eq!(rig.show("C")[0], "°aC");
}
