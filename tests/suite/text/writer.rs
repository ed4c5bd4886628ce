//! Text, by what ends up on the glass.

use std::fmt::Write;

use proptest::{collection::vec, prelude::*};
use st7920_display::{
    encode,
    sim::Rom,
    text::{Align, Encoded, TextError},
};
use unicode_normalization::UnicodeNormalization;

use crate::support::{for_all, rig::Rig};

#[track_caller]
fn shows(text: &str) -> Vec<String> {
    Rig::new().show(text)
}

#[test]
fn rows_are_at_80_90_88_and_98() {
    let mut rig = Rig::new();
    rig.show("x");
    for (row, address) in [(0, 0x80), (1, 0x90), (2, 0x88), (3, 0x98)] {
        rig.lcd.text().set_position(row, 0);
        rig.sim.start_recording();
        assert_eq!(rig.show("温")[usize::from(row)], "温");
        let bytes: Vec<u8> = rig
            .sim
            .stop_recording()
            .iter()
            .map(|event| event.byte)
            .collect();
        assert_eq!(bytes, [address, 0xCE, 0xC2]);
    }
}

#[test]
fn only_changed_pairs_are_sent() {
    let mut rig = Rig::new();
    rig.show("温度 21.5 ok");
    rig.lcd.text().clear();
    write!(rig.lcd.text(), "温度 21.6 ok").unwrap();
    assert_eq!(rig.flush(), 3);
}

#[test]
fn a_wide_character_moves_to_an_even_column() {
    assert_eq!(shows("a温b度")[0], "a 温b 度");
    assert_eq!(shows("123456789012345温")[..2], ["123456789012345", "温"]);
}

#[test]
fn text_wraps_and_a_line_break_after_a_full_row_counts_once() {
    assert_eq!(
        shows("1234567890123456x"),
        ["1234567890123456", "x", "", ""]
    );
    assert_eq!(
        shows("1234567890123456\nx"),
        ["1234567890123456", "x", "", ""]
    );
    assert_eq!(
        shows("一二三四五六七八\r\n\nx"),
        ["一二三四五六七八", "", "x", ""]
    );
    assert_eq!(shows("a\u{85}b\u{2028}c\u{2029}d"), ["a", "b", "c", "d"]);
}

#[test]
fn overwriting_half_of_a_wide_character_blanks_the_other_half() {
    for (column, expected) in [(0, "x 度"), (1, " x度")] {
        for wide in ["温度", "\u{FDD1}度"] {
            let mut rig = Rig::new();
            rig.show(wide);
            rig.lcd.text().set_position(0, column);
            assert_eq!(rig.show("x")[0], expected);
        }
    }
}

#[test]
fn return_and_tab_act_as_in_a_terminal() {
    assert_eq!(shows("abc\rX")[0], "Xbc");
    assert_eq!(shows("a\tb")[0], "a       b");
    assert_eq!(shows("0123456789\r\tX")[0], "01234567X9");
    assert_eq!(shows("\t\t\tX")[0], "               X");
    assert_eq!(shows("1234567890123456\tX")[..2], ["1234567890123456", "X"]);
    assert_eq!(shows("1234567890123456\rX")[..2], ["X234567890123456", ""]);
}

#[test]
fn half_width_symbols_work_and_gb2312_wins() {
    let symbols = "☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼⌂";
    let mut rig = Rig::new();
    rig.lcd.text().half_width().write(symbols);
    rig.flush();
    let codes: Vec<u8> = (0x02..=0x1F).chain([0x7F]).collect();
    assert_eq!(rig.sim.text_codes().concat()[..31], codes);

    rig.lcd.text().clear();
    rig.show("→♥♪");
    assert_eq!(rig.sim.text_codes()[0][..4], [0xA1, 0xFA, 0x03, 0x0D]);
}

#[test]
fn the_half_width_writer_narrows_what_it_can() {
    let mut rig = Rig::new();
    rig.lcd
        .text()
        .half_width()
        .write("Ａｚ！～，“温”—。\n‘·’、〈×〉∕│∶∗〜\u{37E}\u{212A}\u{3000}▶");
    rig.flush();
    assert_eq!(rig.sim.text()[..2], ["Az!~,\"?\"-.", "'•',<x>/|:*~;K ►"]);
}

#[test]
fn invisible_characters_vanish() {
    let text = "\u{FEFF}a\u{200B}\u{200D}b\u{2060}\u{AD}♥\u{FE0F}\u{202A}温\u{E0100}c\u{20DD}";
    assert_eq!(shows(text)[0], "ab♥ 温c");
    assert_eq!(shows("👍🏽!")[0], "?!");
}

#[test]
fn look_alikes_map_to_the_rom() {
    let cases: [(&str, u16); 14] = [
        ("\u{B7}\u{30FB}\u{2027}\u{FF65}", 0xA1A4),
        ("\u{2014}\u{2015}", 0xA1AA),
        ("\u{FF5E}\u{301C}", 0xA1AB),
        ("\u{2016}", 0xA1AC),
        ("\u{2225}", 0xA1CE),
        ("\u{3BC}\u{B5}", 0xA6CC),
        ("\u{3A9}\u{2126}", 0xA6B8),
        ("￥¥", 0xA3A4),
        ("￡£", 0xA1EA),
        ("〇○", 0xA1F0),
        ("\u{65E5}\u{2F47}", 0xC8D5), // 日 and its Kangxi radical
        ("\u{5EA6}\u{FA01}", 0xB6C8), // 度 and its compatibility ideograph
        ("カｶ", 0xA5AB),
        ("，﹐", 0xA3AC),
    ];
    let mut rig = Rig::new();
    for (spellings, code) in cases {
        for c in spellings.chars() {
            rig.lcd.text().write_row(0, Align::Left, c);
            rig.flush();
            assert_eq!(rig.sim.text_codes()[0][..2], code.to_be_bytes(), "{c:?}");
        }
    }
    assert_eq!(
        shows("1\u{A0}2\u{202F}3\u{2009}\u{2212}4\u{2013}5")[0],
        "1 2 3 -4-5"
    );
}

#[test]
fn decomposed_letters_are_put_together() {
    assert_eq!(
        shows("e\u{301}u\u{308}\u{304}か\u{3099}ﾊﾟ=\u{338}и\u{306}")[0],
        "éǖがパ≠й"
    );
    assert_eq!(shows("a\u{300}x\u{301}𐁥\u{300}")[0], "àx?");
}

#[test]
fn anything_else_is_one_question_mark() {
    assert_eq!(
        shows("a😀\0\u{1}\u{3}\u{1B}\u{7F}\u{80}溫한\u{E000}\u{10FFFF}z")[0],
        "a???????????z"
    );
}

#[test]
fn no_character_can_inject_a_code_or_shift_later_text() {
    let mut rig = Rig::new();
    let everything = ('\0'..='\u{FFFF}').chain(('\u{10000}'..=char::MAX).step_by(97));
    let characters: Vec<char> = everything
        .filter(|c| !"\n\r\t\u{85}\u{2028}\u{2029}".contains(*c))
        .collect();
    for chunk in characters.chunks(8) {
        rig.lcd.text().clear();
        for (i, c) in (0..).zip(chunk) {
            rig.lcd.text().set_position(i / 2, i % 2 * 8);
            write!(rig.lcd.text(), "{c}").unwrap();
            // Only a sign that Unicode spells with other characters may take more than a pair.
            let most = if c.nfkd().eq(c.nfd()) { 2 } else { 8 };
            assert_eq!(rig.lcd.text().position().0, i / 2);
            assert!(rig.lcd.text().position().1 <= i % 2 * 8 + most, "{c:?}");
        }
        // The simulator objects to any code that is not a character.
        rig.flush();
    }
}

#[test]
fn a_strict_write_names_the_character_and_writes_nothing() {
    let mut rig = Rig::new();
    let error = rig.lcd.text().write_strict("温a溫한").unwrap_err();
    assert_eq!(
        error,
        TextError::UnknownCharacter {
            character: '溫',
            offset: 4
        }
    );
    assert_eq!((rig.lcd.text().position(), rig.flush()), ((0, 0), 0));
    rig.lcd.text().write_strict("温?\n\u{B5}").unwrap();
    assert_eq!(rig.show(""), ["温?", "μ", "", ""]);
}

#[test]
fn text_past_the_last_row_is_dropped_and_reported() {
    let mut rig = Rig::new();
    rig.show(&"x".repeat(64));
    assert!(!rig.lcd.text().is_truncated());
    assert_eq!(rig.show(&"温\n".repeat(300)), vec!["x".repeat(16); 4]);
    assert!(rig.lcd.text().is_truncated());
    rig.lcd.text().set_position(255, 255);
    assert_eq!(
        (rig.lcd.text().position(), rig.lcd.text().is_truncated()),
        ((4, 16), false)
    );
    rig.lcd.text().write_row(9, Align::Right, "lost");
    assert_eq!((rig.lcd.text().is_truncated(), rig.flush()), (true, 0));
}

#[test]
fn the_macro_writes_what_the_writer_would() {
    const SAMPLE: &str = "♪◙○ a温\u{FEFF}\r\n\u{FDD2}\u{B5}\tx\rZ";
    const ENCODED: Encoded = encode!(SAMPLE);
    let mut rig = Rig::new();
    for part in &[ENCODED, encode!("")] {
        rig.lcd.text().write(part);
    }
    assert_eq!(rig.show(""), ["♪◙○ a温", "Z μ    x", "", ""]);
    assert_eq!(rig.sim.text(), shows(SAMPLE));

    rig.lcd
        .text()
        .write_row(3, Align::Right, encode!(HalfWidth, "♪◙○"));
    assert_eq!(rig.show("")[3], "             ♪◙○");
}

#[test]
fn big5_is_limited_to_its_rom() {
    let mut rig = Rig::new();
    rig.sim.set_rom(Rom::Big5);
    // 功 has the trail byte 5CH; 龘 is F9D5H, beyond the ROM.
    writeln!(rig.lcd.text().big5(), "a功溫龘这").unwrap();
    rig.lcd.text().write(encode!(Big5, "十溫"));
    rig.lcd.text().big5().write_bytes(b"\xA5\x5C").unwrap();
    assert_eq!(rig.show("")[..2], ["a 功溫??", "十溫功"]);
    assert_eq!(rig.sim.text_codes()[1][..2], [0xA4, 0x51]);
    rig.lcd.text().set_position(0, 3);
    assert_eq!(rig.show("x")[0], "a  x溫??");
    assert!(rig.lcd.text().big5().write_bytes(b"\xD7\x5F").is_ok());
    assert!(rig.lcd.text().big5().write_bytes(b"\xD7\x60").is_err());
    assert_eq!(
        rig.lcd.text().big5().write_bytes(b"\xD7"),
        Err(TextError::CutPair { offset: 0 })
    );
}

#[test]
fn encoded_bytes_are_checked_before_any_is_written() {
    let mut rig = Rig::new();
    let invalid = |byte, offset| Err(TextError::InvalidCode { byte, offset });
    assert_eq!(
        rig.lcd.text().write_bytes(b"ab\xCE"),
        Err(TextError::CutPair { offset: 2 })
    );
    assert_eq!(
        rig.lcd.text().write_bytes(b"ab\0"),
        Err(TextError::CutPair { offset: 2 })
    );
    assert_eq!(
        rig.lcd.text().write_bytes(b"\xCE\xC2\xCEa"),
        invalid(0xCE, 2)
    );
    assert_eq!(rig.lcd.text().write_bytes(b"a\x01b"), invalid(0x01, 1));
    assert_eq!(rig.lcd.text().write_bytes(b"\0\x03"), invalid(0x00, 0));
    assert_eq!(rig.lcd.text().write_bytes(b"\xAA\xA1"), invalid(0xAA, 0));
    assert_eq!(rig.lcd.text().write_bytes(b"a\xFF"), invalid(0xFF, 1));
    assert_eq!(
        rig.lcd.text().half_width().write_bytes(b"\xCE\xC2"),
        invalid(0xCE, 0)
    );
    assert_eq!(rig.flush(), 0);
    rig.lcd
        .text()
        .write_bytes(b"\x03\xCE\xC2\r\n\0\x06\tx\rab")
        .unwrap();
    assert_eq!(rig.show("")[..2], ["♥ 温", "ab      x"]);
}

#[test]
fn errors_say_what_and_where() {
    let cut = TextError::CutPair { offset: 7 }.to_string();
    let invalid = TextError::InvalidCode {
        byte: 0xE6,
        offset: 3,
    }
    .to_string();
    assert_eq!(cut, "the text ends inside a two-byte code at byte 7");
    assert!(
        invalid.starts_with("E6H at byte 3 starts no code"),
        "{invalid}"
    );
}

#[test]
fn any_bytes_are_refused_whole_or_shown_without_violation() {
    let byte = prop_oneof![0..8_u8, 0x20..0x7F_u8, 0xA1..=0xF7_u8, any::<u8>()];
    for_all(300, vec(vec(byte, 0..6), 1..30), |pieces| {
        let mut rig = Rig::new();
        for piece in pieces {
            let is_refused = rig.lcd.text().write_bytes(&piece).is_err();
            let sent = rig.flush();
            assert!(!is_refused || sent == 0);
        }
    });
}

#[test]
fn a_flag_or_a_joined_emoji_is_one_question_mark() {
    let text = "👨\u{200D}👩\u{200D}👧|🇨🇳🇯🇵|🤷🏽\u{200D}♀\u{FE0F}♥|😀\u{200D}a😀😀";
    assert_eq!(shows(text)[0], "?|??|?♥|?a??");
}
