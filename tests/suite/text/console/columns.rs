//! The console counts the sender's columns, however many cells their characters fill.

use st7920_display::{St7920, text::Console};
use unicode_width::UnicodeWidthChar;

use crate::support::rig::{Lettered, Rig};

/// The rows, with `|` between them. Each byte is fed by itself.
fn shows(input: &str) -> String {
    let (mut rig, mut console) = (Rig::new(), Console::new());
    (input.bytes()).for_each(|byte| console.feed(&mut rig.lcd.text(), &[byte]));
    rig.show("").join("|").trim_end_matches('|').into()
}

#[track_caller]
fn check(cases: &[(&str, &str)]) {
    for (input, shown) in cases {
        assert_eq!(shows(input), *shown, "{input:?}");
    }
}

#[test]
fn a_move_finds_the_senders_column() {
    check(&[
        ("Bed 100°C 50%\x1B[11G75", "Bed 100 ℃ 75%"),
        ("A温度 21\x1B[7G22", "A 温度 22"),
        ("Größe 10\x1B[7G20", "Grosse 20"),
        ("a温\x08\x08  \x08\x08b", "ab"),
        ("Да 10\x1B[2D20", "Да 20"),
        ("😀 10\x1B[4G20", "? 20"),
        ("e\u{301}x\u{301} 10\x1B[4G20", "éx 20"),
        ("ß\t1", "ss       1"),
        ("ß1\x1B7\rs\x1B82", "s12"),
    ]);
}

#[test]
fn the_columns_move_with_their_row() {
    check(&[
        (
            "1\n2\n3\nGröße 10\n\x1B[3;7H20\x1B[4;7Hx",
            "2|3|Grosse 20|      x",
        ),
        ("Größe 10\x1BM\x1B[2;7H20\x1B[1;7Hx", "      x|Grosse 20"),
        ("Größe 10\x1B[2J\x1B[7Gx", "      x"),
    ]);
}

#[test]
fn the_rest_of_a_row_follows_an_edit_of_another_width() {
    check(&[
        ("Größe 10\rWeite\x1B[7G20", "Weite 20"),
        ("Weite 10\rGröße", "Grosse 10"),
        ("a温度\r\x1B[P", "温度"),
        ("温度\r\x1B[@a", "a 温度"),
        ("😀1\x1B[2Gx", " x1"),
    ]);
}

#[test]
fn either_character_of_degrees_celsius_can_change() {
    check(&[
        ("21°C\x08\x1B[K", "21°"),
        ("21°C!\x1B[4GF", "21°F!"),
        ("21°C!\x1B[3G ", "21 C!"),
    ]);
}

#[test]
fn a_row_wraps_when_its_cells_or_the_senders_columns_run_out() {
    check(&[
        ("Größe 1234567890", "Grosse 123456789|0"),
        ("😀😀😀😀😀😀😀😀x", "????????|x"),
        ("0123456789abcd温\x1B[16G度", "0123456789abcd温|度"),
    ]);
}

#[test]
fn a_pair_that_the_rom_lacks_is_two_columns() {
    let mut rig = Rig::new();
    (Console::new().with_rom_encoding()).feed(&mut rig.lcd.text(), b"\xAA\xB0 10\x1B[4G20");
    assert_eq!(rig.show("")[0], "? 20");
}

#[test]
fn a_fonts_characters_move_with_an_edit() {
    for (input, text) in [
        ("aж한ж\r\x1B[P", "ж한ж"),
        ("ж한ж\r\x1B[@a", "aж한ж"),
        ("ж한ж\x1B[3Gx", "ж xж"),
        ("ж한\r\x1BM", "\nж한"),
    ] {
        let (mut fed, mut written) = (Rig::<Lettered>::ready(), Rig::<Lettered>::ready());
        Console::new().feed(&mut fed.lcd.text(), input.as_bytes());
        fed.flush();
        written.show(text);
        assert_eq!(fed.sim.glass(), written.sim.glass(), "{input:?}");
    }
}

#[test]
fn letters_ideographs_and_emoji_are_as_wide_as_unicode_says() {
    let blocks = [
        '\u{A1}'..='\u{AC}',
        '®'..='ʯ',
        'Ͱ'..='ҁ',
        '‐'..='‧',
        '℀'..='⯿',
        '、'..='〩',
        'ぁ'..='ゖ',
        '一'..='鿿',
        '가'..='힣',
        '！'..='ﾝ',
        '🌀'..='🏺',
        '🐀'..='🛘',
        '🤀'..='🧿',
    ];
    let mut lcd = St7920::text_only(());
    for c in blocks.into_iter().flatten() {
        // The space blanks the character, which leaves one cell for each of its columns.
        let mut text = lcd.text().half_width();
        let mut console = Console::new();
        console.feed(&mut text, format!("\x1Bc{c}\x08 ").as_bytes());
        assert_eq!(Some(text.position().1.into()), c.width(), "{c}");
    }
}
