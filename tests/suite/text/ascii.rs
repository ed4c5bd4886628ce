//! The writer that knows only ASCII.

use std::fmt::Write;

use st7920_display::{
    encode,
    text::{Align, Console, Content, GlyphSlot, TextError},
};

use crate::support::{
    for_all,
    rig::{Lettered, Rig},
};

#[test]
fn ascii_is_laid_out_as_by_the_half_width_writer() {
    for_all(100, "[ -~\n\r\t]{0,24}", |typed| {
        let (mut ascii, mut half) = (Rig::new(), Rig::new());
        macro_rules! fill {
            ($text:expr) => {{
                let mut text = $text;
                text.write_row(0, Align::Center, &typed);
                text.write_pair(1, encode!("温度"), typed.as_str().followed_by(encode!("℃")));
                text.write_row_from(2, 3, &typed);
                write!(text, "{typed}").unwrap();
                (text.width(&typed), text.columns_of(Align::Right, &typed))
            }};
        }
        let measures = fill!(ascii.lcd.text().ascii());
        assert_eq!(measures, fill!(half.lcd.text().half_width()));
        assert_eq!(ascii.show(""), half.show(""));
    });
}

#[test]
fn every_other_character_is_one_question_mark_even_with_a_font() {
    let mut rig = Rig::<Lettered>::ready();
    let others = ('\0'..=char::MAX).filter(|c| !matches!(c, ' '..='~' | '\n' | '\r' | '\t'));
    let others = others.filter(|c| !('\u{FDD0}'..='\u{FDD3}').contains(c));
    for c in others.filter(|&c| c < '\u{3400}' || u32::from(c) % 97 == 0) {
        let text = rig.lcd.text().ascii();
        assert_eq!(text.width(format_args!("e{c}{c}")), 3, "{c:?}");
    }
    rig.lcd.text().ascii().write("ж°C e\u{301} m² →温😀\x7F");
    assert_eq!(rig.show("")[0], "??C e? m? ????");
}

#[test]
fn the_custom_glyphs_show() {
    let mut rig = Rig::new();
    let mut text = rig.lcd.text().ascii();
    text.write(
        GlyphSlot::A
            .followed_by("\u{FDD1}x")
            .followed_by(GlyphSlot::C),
    );
    text.write_strict("\u{FDD3}").unwrap();
    text.write("\u{FDCF}\u{FDD4}");
    assert_eq!(rig.show("")[0], "\u{FDD0}\u{FDD1}x \u{FDD2}\u{FDD3}??");
}

#[test]
fn strict_text_and_the_macro_take_only_ascii() {
    let mut rig = Rig::new();
    let mut text = rig.lcd.text().ascii();
    for (typed, character) in [("a→", '→'), ("a\u{301}", '\u{301}'), ("a’", '’')] {
        let error = TextError::UnknownCharacter {
            character,
            offset: 1,
        };
        assert_eq!(text.write_strict(typed), Err(error));
    }
    text.write_strict("ok\n").unwrap();
    text.write(encode!(Ascii, "a\tb"));
    assert_eq!(rig.show("")[..2], ["ok", "a       b"]);
}

#[test]
fn the_console_still_counts_the_senders_columns() {
    let mut rig = Rig::new();
    let stream = "温 10°C\x1B[4G20\n".as_bytes();
    Console::new().feed(&mut rig.lcd.text().ascii(), stream);
    let mut console = Console::new().with_fixed_rows(1).with_rom_encoding();
    console.feed(&mut rig.lcd.text().ascii(), b"\xCE\xC2 1");
    assert_eq!(rig.show("")[..2], ["? 20?C", "温 1"]);
}

#[test]
fn chinese_bytes_are_refused_with_the_cause_and_a_cure_that_works() {
    let (mut rig, bytes) = (Rig::new(), b"\xCE\xC2");
    let error = rig.lcd.text().ascii().write_bytes(bytes).unwrap_err();
    assert_eq!(rig.lcd.text().half_width().write_bytes(bytes), Err(error));
    assert_eq!(
        error.to_string(),
        "CEH at byte 0 starts no code that this writer takes: either it is Chinese, which needs \
         `lcd.text()` and not `ascii()` or `half_width()`, or it is in another encoding"
    );
    rig.lcd.text().write_bytes(bytes).unwrap();
    assert_eq!(rig.show("")[0], "温");
}
