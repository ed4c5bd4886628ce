//! Spellings that Unicode calls equivalent, with the `unicode-normalization` crate as the judge.

use std::{convert::Infallible, fmt::Write};

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use proptest::{collection::vec, prelude::*, sample::select};
use st7920_display::{
    St7920,
    interface::Timing,
    memory::{Buffered, Memory, WithFont},
    sim::{Glass, Simulator},
    text::{Align, Charset, Console, Font, MaybeFont, Text, Unifont},
};
use unicode_normalization::{UnicodeNormalization, char::canonical_combining_class as class};

use crate::support::{
    any_bus::{AnyBus, Wiring},
    for_all,
    rig::Rig,
};

/// Has every character, and draws its number, so that no two look alike.
struct Numbers;

impl Font for Numbers {
    fn draw<D>(&self, c: char, target: &mut D) -> Option<u32>
    where
        D: DrawTarget<Color = BinaryColor, Error = Infallible>,
    {
        let bits = (0..24).filter(|bit| c as i32 >> bit & 1 == 1);
        let dots = bits.map(|bit| Pixel(Point::new(bit % 8, -1 - bit / 8), BinaryColor::On));
        let Ok(()) = target.draw_iter(dots);
        Some(8)
    }
}

fn with_font<F: Font>(font: F) -> Rig<WithFont<Buffered, F>> {
    let (sim, wiring) = (Simulator::new(), Wiring::Spi);
    let mut lcd = St7920::new(wiring.connect(&sim, Timing::DATASHEET)).with_font(font);
    lcd.init().unwrap();
    Rig { sim, lcd, wiring }
}

#[derive(Clone, Copy, Debug)]
enum Way {
    Whole,
    Pieces,
    Row,
    Console,
}

/// Writes on a blank screen. Returns the width, and whether `write_strict` takes the text.
fn put<C: Charset, F: MaybeFont>(mut text: Text<'_, C, F>, way: Way, s: &str) -> (usize, bool) {
    let is_exact = text.write_strict(s).is_ok();
    text.clear();
    let pieces = Pieces(s);
    match way {
        Way::Whole => text.write(s),
        Way::Pieces => write!(text, "{pieces}").unwrap(),
        Way::Row => text.write_row(0, Align::Right, &pieces),
        Way::Console => Console::new().feed(&mut text, s.as_bytes()),
    }
    (text.width(pieces), is_exact)
}

/// Delivers one character at a time.
struct Pieces<'a>(&'a str);

impl std::fmt::Display for Pieces<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.chars().try_for_each(|c| f.write_char(c))
    }
}

type Outcome = ((usize, bool), Vec<Vec<u8>>, Glass);

fn outcome<M: Memory>(rig: &mut Rig<M>, writer: usize, way: Way, s: &str) -> Outcome {
    let lcd: &mut St7920<AnyBus, M> = &mut rig.lcd;
    let measured = match writer {
        0 => put(lcd.text(), way, s),
        1 => put(lcd.text().big5(), way, s),
        _ => put(lcd.text().half_width(), way, s),
    };
    lcd.flush().unwrap();
    (measured, rig.sim.text_codes(), rig.sim.graphics())
}

/// With each of the three writers.
fn assert_alike<M: Memory>(rig: &mut Rig<M>, way: Way, spellings: &[String]) {
    for writer in 0..3 {
        let first = outcome(rig, writer, way, &spellings[0]);
        for other in &spellings[1..] {
            assert!(
                outcome(rig, writer, way, other) == first,
                "writer {writer}, {way:?}: {} and {}",
                spellings[0].escape_default(),
                other.escape_default()
            );
        }
    }
}

fn with_normal_forms(text: &str) -> Vec<String> {
    vec![text.into(), text.nfc().collect(), text.nfd().collect()]
}

/// The characters with another spelling in Latin, Greek, Cyrillic, the signs and kana.
fn respelled() -> impl Iterator<Item = char> {
    let scripts = ('\u{A0}'..='\u{2FF}')
        .chain('\u{370}'..='\u{52F}')
        .chain('\u{1E00}'..='\u{23FF}')
        .chain('\u{3000}'..='\u{30FF}');
    scripts.filter(|&c| !c.nfd().eq([c]))
}

#[test]
fn every_character_shows_as_its_normal_forms_do() {
    // Big5 has a code of its own for U+FA0C. A table's results end at U+FFFF.
    let ideographs = ('\u{F900}'..='\u{FAD9}')
        .chain('\u{2F800}'..='\u{2FA1D}')
        .filter(|&c| c != '\u{FA0C}' && c.nfc().all(|same| same <= '\u{FFFF}'));
    let hangul = ('가'..='힣').step_by(97);
    let all = Vec::from_iter(respelled().chain(ideographs).chain(hangul));
    let (mut plain, mut lettered) = (Rig::new(), with_font(Numbers));
    for screenful in all.chunks(24) {
        // Only a font's table has the ideographs beyond U+FFFF.
        let common = String::from_iter(screenful.iter().filter(|&&c| c <= '\u{FFFF}'));
        assert_alike(&mut plain, Way::Whole, &with_normal_forms(&common));
        let spellings = with_normal_forms(&String::from_iter(screenful));
        assert_alike(&mut lettered, Way::Whole, &spellings);
    }
}

/// Another spelling: some marks change places, and some of each letter's are composed.
fn respell(text: &str, choices: &[usize]) -> String {
    let mut parts = Vec::from_iter(text.nfd());
    for choice in choices {
        let at = choice % parts.len();
        if let [a, b, ..] = &mut parts[at..] {
            if class(*a) != class(*b) && class(*a).min(class(*b)) > 0 {
                std::mem::swap(a, b);
            }
        }
    }
    let pieces = parts.chunks(1 + choices[0] % 3);
    pieces
        .flat_map(|piece| piece.iter().copied().nfc())
        .collect()
}

#[test]
fn any_marks_on_any_letter_show_alike_in_any_equivalent_order() {
    let common = "aeouAOCcrsиеіαωυ=<↔°かウ한\u{212B}\u{2126}êüǖйё≠が";
    let letter = prop_oneof![
        select(Vec::from_iter(common.chars())),
        select(Vec::from_iter(respelled()))
    ];
    let composing = "\u{300}\u{301}\u{302}\u{304}\u{306}\u{308}\u{313}\u{31B}\u{323}\u{327}\
                     \u{328}\u{338}\u{340}\u{341}\u{342}\u{343}\u{344}\u{345}\u{3099}";
    let mark = prop_oneof![
        4 => select(Vec::from_iter(composing.chars())),
        1 => proptest::char::range('\u{300}', '\u{36F}'),
    ];
    let marks = prop_oneof![4 => vec(mark.clone(), 0..3), 1 => vec(mark, 3..7)];
    let way = select(vec![Way::Whole, Way::Pieces, Way::Row, Way::Console]);
    let rigs = std::cell::RefCell::new((Rig::new(), with_font(Numbers)));
    let cases = (vec((letter, marks), 1..8), vec(0..999_usize, 30), way);
    for_all(400, cases, |(letters, choices, way)| {
        let parts = (letters.into_iter()).flat_map(|(c, marks)| [c].into_iter().chain(marks));
        let text = String::from_iter(parts);
        let mut spellings = with_normal_forms(&text);
        spellings.push(respell(&text, &choices));
        assert!(spellings[3].nfd().eq(text.nfd()));
        let (plain, lettered) = &mut *rigs.borrow_mut();
        assert_alike(plain, way, &spellings);
        assert_alike(lettered, way, &spellings);
    });
}

#[test]
fn a_letter_with_a_cedilla_after_the_degree_sign_shows_alike() {
    for way in [Way::Whole, Way::Pieces, Way::Console] {
        assert_alike(&mut Rig::new(), way, &with_normal_forms("5°Ç 5°Ḟ"));
    }
}

#[test]
fn a_vietnamese_menu_shows_alike_as_each_keyboard_spells_it() {
    // Written by a model.
    let menu = [
        "Cài đặt",
        "Nhiệt độ bàn in",
        "Tốc độ quạt",
        "Trở về màn chính",
        "Tạm dừng",
        "Tiếp tục",
        "Hủy bản in",
        "Thẻ nhớ bị lỗi",
        "Đổi sợi nhựa",
        "Cân bằng tự động",
        "Lưu thiết lập",
        "KHỞI ĐỘNG LẠI",
    ];
    let is_tone = |c: &char| "\u{300}\u{301}\u{303}\u{309}\u{323}".contains(*c);
    // Windows-1258 has the vowels composed, and their tones as marks.
    let tone_last = |c: char| {
        let vowel = c.nfd().filter(move |c| !is_tone(c)).nfc();
        vowel.chain(c.nfd().filter(is_tone))
    };
    let (mut plain, mut lettered) = (Rig::new(), with_font(Unifont));
    for item in menu {
        let mut spellings = with_normal_forms(item);
        let typed = String::from_iter(item.chars().flat_map(tone_last));
        spellings.push((typed.replace('\u{300}', "\u{340}")).replace('\u{301}', "\u{341}"));
        spellings.push(typed);
        assert_alike(&mut plain, Way::Pieces, &spellings);
        assert_alike(&mut lettered, Way::Pieces, &spellings);
        let (measured, ..) = outcome(&mut lettered, 0, Way::Whole, &spellings[3]);
        assert_eq!(measured, (item.chars().count(), true), "{item}");
    }
}

#[test]
fn a_mark_in_a_later_piece_joins_its_letter() {
    let mut rig = Rig::new();
    let (a, e) = (String::from("a"), String::from("e"));
    write!(rig.lcd.text(), "{a}\u{340}{e}\u{341}u\u{344}").unwrap();
    assert_eq!(rig.show("")[0], "àéǘ");
}
