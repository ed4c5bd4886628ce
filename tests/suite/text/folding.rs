//! What shows, with no font, for the characters that the ROMs lack.

use st7920_display::{
    St7920, encode,
    sim::Rom,
    text::{Align, TextError},
};
use unicode_normalization::UnicodeNormalization;

use crate::support::{any_bus::AnyBus, rig::Rig};

type Writer = fn(&mut St7920<AnyBus>, u8, &str);

const GB2312: Writer = |lcd, row, text| lcd.text().write_row(row, Align::Left, text);
const BIG5: Writer = |lcd, row, text| lcd.text().big5().write_row(row, Align::Left, text);
const HALF: Writer = |lcd, row, text| lcd.text().half_width().write_row(row, Align::Left, text);

#[track_caller]
fn assert_shown(write: Writer, cases: &[(&str, &str)]) {
    let mut rig = Rig::new();
    for &(text, shown) in cases {
        write(&mut rig.lcd, 0, text);
        assert_eq!(rig.show("")[0], shown, "for {text}");
    }
}

#[test]
fn a_missing_letter_shows_as_the_nearest() {
    assert_shown(
        GB2312,
        &[
            ("Größe", "Grosse"),
            ("Düse", "D üse"),
            ("Łożysko źle", "Lozysko zle"),
            ("İşlem ığ", "Islem ig"),
            ("Tiếng Việt", "Tieng Viet"),
            ("ărți Ștefan", "arti Stefan"),
            ("Ærø Œuvre", "AEro OEuvre"),
            ("άςΐΏ", "ασιΩ"),
            ("іїЄґўЋ", "iiЕгуЧ"),
            ("コピー", "コピ—"),
            ("ゔゕｰ", "うか—"),
            ("1m² 5€ ©", "1m^2 5E c"),
        ],
    );
}

#[test]
fn the_half_width_writer_folds_latin_letters_and_the_degree_sign() {
    assert_shown(
        HALF,
        &[
            ("Düse Réglages", "Duse Reglages"),
            ("Größe łąka Đà", "Grosse laka Da"),
            ("205°C 20℃ ±1", "205'C 20'C +-1"),
            ("5µF «ok»…", "5uF \"ok\".."),
            ("α温ж⅓", "????"),
        ],
    );
}

#[test]
fn no_letter_of_the_alphabets_that_the_manual_lists_is_a_question_mark() {
    let latin = || {
        ('À'..='ſ')
            .chain('Ș'..='ț')
            .chain('Ạ'..='ỹ')
            .chain("ƠơƯư".chars())
    };
    let greek = || ('Ά'..='ώ').chain('ἀ'..='ῼ');
    let others = ('Ѐ'..='џ')
        .chain("ҐґҒғҚқҢңҮүҰұҺһӘәӨөƏə".chars())
        .chain(('ぁ'..='ゞ').chain('ァ'..='ヾ'));
    let cases: [(Writer, Rom, Vec<char>); 3] = [
        (HALF, Rom::Gb2312, latin().collect()),
        (BIG5, Rom::Big5, latin().chain(greek()).collect()),
        (
            GB2312,
            Rom::Gb2312,
            latin().chain(greek()).chain(others).collect(),
        ),
    ];
    for (write, rom, letters) in cases {
        let mut rig = Rig::new();
        rig.sim.set_rom(rom);
        for letter in letters.into_iter().filter(|c| c.is_alphabetic()) {
            write(&mut rig.lcd, 0, &letter.to_string());
            assert!(
                !["?", ""].contains(&&*rig.show("")[0]),
                "{letter} on {rom:?}"
            );
        }
    }
}

#[test]
fn composed_and_decomposed_spellings_show_the_same() {
    let is_composed = |c: &char| c.nfd().count() > 1 && c.nfc().eq([*c]);
    let hangul = ('가'..='힣').step_by(97);
    let characters = ('\u{A0}'..='\u{52F}')
        .chain('\u{1E00}'..='\u{30FF}')
        .chain(hangul);
    for (write, rom) in [
        (GB2312, Rom::Gb2312),
        (HALF, Rom::Gb2312),
        (BIG5, Rom::Big5),
    ] {
        let mut rig = Rig::new();
        rig.sim.set_rom(rom);
        for c in characters.clone().filter(is_composed) {
            write(&mut rig.lcd, 0, &format!("{c}|"));
            write(&mut rig.lcd, 1, &format!("{}|", c.nfd()));
            let rows = rig.show("");
            assert_eq!(rows[0], rows[1], "{c} on {rom:?}");
        }
    }
}

#[test]
fn marks_in_any_order_show_the_same() {
    assert_shown(
        GB2312,
        &[("ệ ê\u{323} e\u{302}\u{323} ẹ\u{302}", "e e e e")],
    );
}

#[test]
fn strict_text_takes_look_alikes_but_loses_no_accent() {
    let mut rig = Rig::new();
    let mut text = rig.lcd.text();
    for (spelling, character) in [("aö", 'ö'), ("ao\u{308}", 'o'), ("aß", 'ß'), ("aї", 'ї')] {
        let error = TextError::UnknownCharacter {
            character,
            offset: 1,
        };
        assert_eq!(text.write_strict(spelling), Err(error));
    }
    text.write_strict("іーe\u{301}\n").unwrap();
    text.write(encode!("іーe\u{301}"));
    assert!(text.half_width().write_strict("°").is_err());
    assert_eq!(rig.show("")[..2], ["i —é", "i —é"]);
}

/// In a constant, this panic is the compiler's error.
#[test]
#[should_panic(expected = "the display's ROM has no such accented o")]
fn the_macro_refuses_to_drop_an_accent() {
    st7920_display::text::__private::encoded_len::<st7920_display::text::Gb2312>("o\u{308}");
}
