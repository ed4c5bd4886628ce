//! `write_wrapped`.

use proptest::{collection::vec, sample::select};
use st7920_display::{
    encode,
    sim::Rom,
    text::{Content, Number},
};

use crate::{
    driver::panels::PANELS,
    support::{
        for_all,
        rig::{Lettered, Rig},
    },
};

/// Returns the rows with `|` between them, and `…` at the end if text was dropped.
fn wrapped_from(column: u8, text: impl Content) -> String {
    let mut rig = Rig::new();
    rig.lcd.text().set_position(0, column);
    rig.lcd.text().write_wrapped(text);
    let end = if rig.lcd.text().is_truncated() {
        "…"
    } else {
        ""
    };
    rig.show("").join("|").trim_end_matches('|').to_owned() + end
}

#[test]
fn it_breaks_between_words_and_cuts_only_what_no_row_holds() {
    for (text, rows) in [
        ("Load the new filament", "Load the new|filament"),
        ("Sixteen  letters   then more", "Sixteen  letters|then more"),
        (
            "Sixteen  letters \r\n  indented\n\nx",
            "Sixteen  letters|  indented||x",
        ),
        (
            "Use Donaudampfschiffahrt now",
            "Use|Donaudampfschiff|ahrt now",
        ),
        ("Sixteen_letters_!", "Sixteen_letters|_!"),
        ("Voulez-vous ceci ?", "Voulez-vous|ceci ?"),
        ("Sixteen_letters_ .gcode", "Sixteen_letters_|.gcode"),
        ("!!!!!!!!!!!!!!!!!!", "!!!!!!!!!!!!!!!!|!!"),
        ("a\tb", "a b"),
        ("喷嘴温度过高请等，待冷却", "喷嘴温度过高请|等，待冷却"),
        ("喷嘴温度（很高了）。", "喷嘴温度（很高|了）。"),
        ("喷嘴温度过高请等\u{3000}待", "喷嘴温度过高请等|待"),
        ("Heat it up to 215℃", "Heat it up to|215 ℃"),
        ("Нет нового", "Нет|нового"),
        ("1\n2\n3\nSixteen  letters  \n ", "1|2|3|Sixteen  letters"),
        ("1\n2\n3\nSixteen  letters x", "1|2|3|Sixteen  letters…"),
        ("1\n2\n3\n4\n\n5", "1|2|3|4…"),
    ] {
        assert_eq!(wrapped_from(0, text), rows);
    }
}

#[test]
fn it_starts_at_the_position_and_takes_any_content() {
    assert_eq!(wrapped_from(12, "Heat bed"), "            Heat|bed");
    assert_eq!(wrapped_from(12, "Nozzle"), "|Nozzle");
    assert_eq!(wrapped_from(16, " ok"), "|ok");
    let content = encode!("Bed is at only ")
        .followed_by(Number::from(60))
        .followed_by(encode!("°C，请等"));
    assert_eq!(wrapped_from(0, content), "Bed is at only|60℃，请等");
}

#[test]
fn big5s_punctuation_and_a_fonts_letters_are_known() {
    let mut rig = Rig::new();
    rig.sim.set_rom(Rom::Big5);
    rig.lcd.text().big5().write_wrapped("噴嘴溫度過高一下，待");
    assert_eq!(rig.show("")[..2], ["噴嘴溫度過高一", "下，待"]);

    let mut rig = Rig::<Lettered>::ready();
    rig.lcd.text().write_wrapped("Twelve cells aжжжb");
    assert_eq!(rig.show("")[..2], ["Twelve cells", "a   b"]);
}

#[test]
fn any_message_fills_each_row_as_far_as_whole_words_go() {
    let words = vec("[a-z]{1,14}[,.!]?", 0..16);
    for_all(300, (select(PANELS), words), |(panel, words)| {
        let mut rows = vec![String::new()];
        for word in &words {
            match rows.last_mut().unwrap() {
                row if row.is_empty() => *row += word,
                row if row.len() + word.len() < panel.text_columns().into() => {
                    *row += &format!(" {word}")
                }
                _ => rows.push(word.clone()),
            }
        }
        let mut rig = Rig::of(panel);
        rig.lcd.text().write_wrapped(words.join(" "));
        assert_eq!(
            rig.lcd.text().is_truncated(),
            rows.len() > panel.text_rows().into()
        );
        rows.resize(panel.text_rows().into(), String::new());
        assert_eq!(rig.show(""), rows);
    });
}
