//! Exponents, indices, fractions, and the signs that Unicode spells with other characters.

use std::fmt::Write;

use embedded_graphics::mono_font::{iso_8859_1, iso_8859_7};
use st7920_display::{
    St7920, encode,
    interface::Serial,
    memory::Memory,
    sim::{Glass, Rom, Simulator},
    text::{Align, Charset, Console, Content, Font, MaybeFont, Number, Text},
};
use unicode_normalization::UnicodeNormalization;

use crate::support::{any_bus::AnyBus, rig::Rig};

/// Writes text in four ways, one to a row, and checks that it measures as it shows.
fn write_four_ways<C: Charset, F: MaybeFont>(mut text: Text<'_, C, F>, typed: &str) {
    text.clear();
    text.write_row(0, Align::Left, typed);
    let cells = text.position().1;
    assert_eq!(text.width(typed), cells.into(), "{typed}");
    assert_eq!(text.columns_of(Align::Left, typed), 0..cells, "{typed}");
    text.set_position(1, 0);
    write!(text, "{typed}").unwrap();
    text.set_position(2, 0);
    typed.chars().for_each(|c| text.write(c));
    let mut console = Console::new().with_fixed_rows(3);
    typed
        .bytes()
        .for_each(|byte| console.feed(&mut text, &[byte]));
}

type Writer = (Rom, fn(&mut St7920<AnyBus>, &str));

const GB2312: Writer = (Rom::Gb2312, |lcd, typed| write_four_ways(lcd.text(), typed));
const BIG5: Writer = (Rom::Big5, |lcd, typed| {
    write_four_ways(lcd.text().big5(), typed)
});
const HALF: Writer = (Rom::Gb2312, |lcd, typed| {
    write_four_ways(lcd.text().half_width(), typed)
});

#[track_caller]
fn assert_shown(writers: &[Writer], cases: &[(&str, &str)]) {
    for (rom, write) in writers {
        let mut rig = Rig::new();
        rig.sim.set_rom(*rom);
        for &(typed, shown) in cases {
            write(&mut rig.lcd, typed);
            assert_eq!(rig.show(""), [shown; 4], "{typed} on {rom:?}");
        }
    }
}

#[test]
fn no_exponent_index_or_fraction_reads_as_another_number() {
    let cases = [
        ("10²³ m⁻³", "10^23 m^-3"),
        ("x⁰¹²³⁴⁵⁶⁷⁸⁹", "x^0123456789"),
        ("x⁽ⁿ⁺ⁱ⁾⁼", "x^(n+i)="),
        ("x₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎", "x0123456789+-=()"),
        ("CO₂ C₆H₁₂O₆", "CO2 C6H12O6"),
        ("m²s² x₁²", "m^2s^2 x1^2"),
        ("x²₁", "x^2_1"),
        ("½ ¼ -¾", "1/2 1/4 -3/4"),
        ("1½ turns", "1 1/2 turns"),
        ("½½ ½2", "1/2 1/2 1/2 2"),
        ("2²3 101₂ x₁2", "2^2 3 101_2 x1 2"),
        ("1\u{200B}½", "1 1/2"),
    ];
    assert_shown(&[GB2312, BIG5, HALF], &cases);
}

#[test]
fn a_fraction_stands_apart_from_a_number_that_was_written_another_way() {
    let mut rig = Rig::new();
    let mut text = rig.lcd.text().half_width();
    text.write_pair(0, "Turns", 1.followed_by('½'));
    text.write_row(1, Align::Right, encode!("第1").followed_by("½"));
    text.set_position(2, 0);
    text.write_bytes(b"1").unwrap();
    text.write("½ １½");
    text.write_row(3, Align::Left, "10²");
    text.write('³');
    let rows = [
        "Turns      1 1/2",
        "        第1 1/2",
        "1 1/2 1 1/2",
        "10^23",
    ];
    assert_eq!(rig.show(""), rows);
}

#[test]
fn every_kind_of_digits_stands_apart_from_the_numeral_before_it() {
    let ways: [fn(&mut Text<'_>, &str); 9] = [
        |text, numeral| text.write(numeral.followed_by(encode!("21"))),
        |text, numeral| text.write_row(0, Align::Left, numeral.followed_by(&encode!("21"))),
        |text, numeral| text.write(numeral.followed_by(encode!("").followed_by(encode!("21")))),
        |text, numeral| text.write(numeral.followed_by(encode!("2")).followed_by(1)),
        |text, numeral| text.write(numeral.followed_by(Number::from(21))),
        |text, numeral| text.write(numeral.followed_by('2'.followed_by("1"))),
        |text, numeral| text.write_pair(0, numeral.followed_by(encode!("21")), ""),
        |text, numeral| {
            text.write(numeral);
            text.write(encode!("21"));
        },
        |text, numeral| {
            text.write(numeral);
            text.write_bytes(b"21").unwrap();
        },
    ];
    let mut rig = Rig::new();
    for (numeral, shown) in [("10²", "10^2 21"), ("x₁", "x1 21"), ("⅓", "1/3 21")] {
        for (way, write) in ways.iter().enumerate() {
            rig.lcd.text().clear();
            write(&mut rig.lcd.text(), numeral);
            assert_eq!(rig.show("")[0], shown, "way {way}");
        }
        let width = rig.lcd.text().width(numeral.followed_by(encode!("21")));
        assert_eq!(width, shown.len());
    }
    let unit = "10²".followed_by(encode!("m"));
    rig.lcd.text().write_row(0, Align::Left, unit);
    assert_eq!(rig.show("")[0], "10^2m");
}

#[test]
fn the_console_keeps_numbers_apart_and_counts_one_column_for_each() {
    for (stream, shown) in [
        ("10²³ 5\x1B[6G7", "10^23 7"),
        ("10²\x1B[1m³\u{FE0F}⁴", "10^234"),
        ("1½ 5\x1B[4G7", "1 1/2 7"),
        ("x½\r1", "1 1/2"),
        ("1x\x08½", "1 1/2"),
        ("㎏㎡ 5\x1B[6G7", "kgm^2 7"),
    ] {
        let mut rig = Rig::new();
        Console::new().feed(&mut rig.lcd.text(), stream.as_bytes());
        assert_eq!(rig.show("")[0], shown, "{stream:?}");
    }
}

#[test]
fn the_writers_with_a_table_spell_units_ligatures_and_other_signs() {
    let cases = [
        ("2⅓ ⅒ ⅟8", "2 1/3 1/10 1/8"),
        ("oﬃce™ ⁉", "officeTM !?"),
        ("5㎯ ㎑", "5rad/s^2 kHz"),
        ("ⅻ ǉ", "xii lj"),
    ];
    assert_shown(&[GB2312, BIG5], &cases);
    assert_shown(
        &[GB2312],
        &[("85㎡ 3㎏", "85m^2 3kg"), ("1㏀ ︵︐", "1kΩ (,")],
    );
    // A ROM's own character comes first.
    assert_shown(&[BIG5], &[("85㎡", "85㎡")]);
    assert_shown(&[HALF], &[("㎡™ﬁ⅓", "????")]);
}

#[test]
fn every_unit_sign_and_ligature_shows_its_decomposition() {
    let mut rig = Rig::new();
    for c in ('㎀'..='㏟').chain('ﬀ'..='ﬆ').chain('⅐'..='⅟') {
        GB2312.1(&mut rig.lcd, &c.to_string());
        let rows = rig.show("");
        let plain = String::from_iter(c.nfkc()).replace(['⁄', '∕'], "/");
        assert_eq!(rows[0].replace(['^', ' '], ""), plain);
        assert_eq!(rows, [&*rows[0]; 4]);
    }
}

#[test]
fn strict_text_refuses_every_spelling() {
    let mut rig = Rig::new();
    for typed in ["²", "⁻", "₂", "½", "⅓", "㎡", "™", "ﬁ"] {
        assert!(rig.lcd.text().write_strict(typed).is_err(), "{typed}");
    }
    assert_eq!(rig.lcd.text().big5().write_strict("㎡"), Ok(()));
}

/// The glass and the ROM's text, and whether `write_strict` takes the text.
fn with_font(font: impl Font, typed: &str) -> (Glass, String, bool) {
    fn strictly<I, M: Memory>(lcd: &mut St7920<I, M>, typed: &str) -> bool {
        lcd.text().write_strict(typed).is_ok()
    }
    let sim = Simulator::new();
    let bus = Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay());
    let mut lcd = St7920::new(bus).with_font(font);
    let is_strict = strictly(&mut lcd, typed);
    write_four_ways(lcd.text(), typed);
    lcd.flush().unwrap();
    let rows = sim.text();
    assert_eq!(rows, [&*rows[0]; 4], "{typed}");
    (sim.glass(), rows[0].clone(), is_strict)
}

#[test]
fn a_fonts_own_numerals_show_and_an_exponent_goes_on_as_it_began() {
    let latin = |typed| with_font(iso_8859_1::FONT_7X13_BOLD, typed);
    for (typed, rom_text, is_strict) in [
        ("1½ m²³|", "1  m  |", true),
        ("m⁻³ 10⁴²|", "m^-3 10^42|", false),
        ("10²⁴|", "10  |", true),
    ] {
        let (_, shown, is_taken) = latin(typed);
        assert_eq!((&*shown, is_taken), (rom_text, is_strict), "{typed}");
    }
    let mut seen = vec![latin("² ").0];
    for c in "⁰⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁱⁿ".chars() {
        let (glass, ..) = with_font(iso_8859_1::FONT_7X13_BOLD, &format!("²{c}"));
        assert!(!seen.contains(&glass), "{c}");
        seen.push(glass);
    }
}

#[test]
fn a_font_is_tried_for_a_look_alike() {
    for font in [iso_8859_1::FONT_7X13_BOLD, iso_8859_7::FONT_7X13_BOLD] {
        let (micro, mu) = (with_font(font, "5\u{B5}F"), with_font(font, "5\u{3BC}F"));
        assert_eq!((&*micro.1, micro.2), ("5 F", true));
        assert_eq!(micro, mu);
        assert_ne!(micro.0, with_font(font, "5 F").0);
    }
}
