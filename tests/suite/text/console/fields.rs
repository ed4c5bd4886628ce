//! Overwriting drops no character while its row has blank cells, and moves no field behind a gap.

use proptest::{collection::vec, prelude::*, sample::select};
use st7920_display::text::{Align, Console};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use crate::support::{for_all, is_thorough, rig::Rig};

fn feed(rig: &mut Rig, console: &mut Console, stream: &str) {
    (stream.bytes()).for_each(|byte| console.feed(&mut rig.lcd.text(), &[byte]));
}

/// The rows with `|` between them, if the firmware has put a field at the right of the first.
fn shows(field: &str, stream: &str) -> String {
    let mut rig = Rig::new();
    rig.lcd.text().write_row(0, Align::Right, field);
    feed(&mut rig, &mut Console::new(), stream);
    rig.show("").join("|").trim_end_matches('|').into()
}

#[test]
fn a_field_behind_a_gap_stays_in_its_cells() {
    for (field, stream, shown) in [
        ("", "T 21°C  rpm 1234\rT 22°C", "T 22℃  rpm 1234"),
        ("", "\x1B[1;13H1234\x1B[HЖук", "Жук      1234"),
        ("", "Жук\x1B[1;13H1234", "Жук      1234"),
        ("", "\x1B[9G1234\rЖук\ra\x1B[2X", "a       1234"),
        ("", "\x1B[10G999\rЖук\x1B[9G1000", "Жук  1000"),
        ("", "\x1B[9G1000\rЖук\x1B[9G 999", "Жук   999"),
        ("12:3", "°éé\x1B[7G°7C7", "°éé°7C7 12:3"),
        ("12:34", "Düse", "D üse     12:34"),
        ("12:34", "Düse\rDuse 😀", "Duse ?     12:34"),
    ] {
        assert_eq!(shows(field, stream), shown, "{stream:?}");
    }
}

#[test]
fn the_example_at_the_head_of_line_rs_holds() {
    let mut rig = Rig::new();
    let stream = "Mase   123\x1B[3Gß".as_bytes();
    Console::new().feed(&mut rig.lcd.text().half_width(), stream);
    assert_eq!(rig.show("")[0], "Masse  123");
}

#[test]
fn a_code_that_leaves_the_cursor_in_place_does_not_change_the_layout() {
    assert_eq!(shows("", "\r\nGröße  1234 6789"), "|Grosse  1234 678|9");
    let anywhere = [
        "\x1B[K",
        "\x1B[J",
        "\x1B[X",
        "\x1B[P",
        "\x1B[@",
        "\x1B[?7h",
        "\x1B[4l",
        "\x1B7",
        "\x1B7\x1B8", //
        "\x1B[m",
        "\x07",
    ];
    let at_start = [
        "\r", "\x08", "\x1B[G", "\x1B[D", "\x1B[Z", "\x1B[2H", "\x1B[2d", "\x1B[2K", "\x1B[L",
    ];
    let pieces = [
        "Größe", "  ", " ", "1234", "°", "C", "²", "½", "e", "\u{301}", "温", "Ж",
    ];
    let lines = vec((select(pieces.to_vec()), select(anywhere.to_vec())), 1..12);
    for_all(600, (select(at_start.to_vec()), lines), |(first, line)| {
        let plain = String::from_iter(line.iter().map(|&(piece, _)| piece));
        let coded = String::from_iter(line.iter().flat_map(|&(piece, code)| [code, piece]));
        let expected = shows("", &format!("\r\n{plain}"));
        assert_eq!(shows("", &format!("\r\n{first}{coded}")), expected);
    });
}

#[test]
fn a_passing_state_costs_nothing() {
    for (stream, shown) in [
        ("T 21°C rpm 12345\rT 22°C", "T 22℃ rpm 12345"),
        ("T=21°C,rpm=12345\rT=22°C", "T=22℃,rpm=12345"),
        ("abЖЖ  12\rЖЖab", "ЖЖab  12"),
        ("\x1B[7G12\rЖa\rabЖЖ\rЖЖab", "ЖЖab 12"),
        ("abcß12345678901\rßabc", "ssabc12345678901"),
    ] {
        assert_eq!(shows("", stream), shown, "{stream:?}");
    }
}

#[test]
fn a_field_gives_way_before_a_character_is_dropped() {
    for (stream, shown) in [
        ("abc  12\rЖук", "Жук 12"),
        ("\x1B[4Gabc 123456789\x1B[4GЖ", "  Жbc 123456789"),
        ("abc 123456789012\rЖ", "Жbc123456789012"),
        ("abc 123456789012\rЖ\ra", "abc 123456789012"),
        ("\x1B[?7lGröße  123456789", "Grosse 123456789"),
    ] {
        assert_eq!(shows("", stream), shown, "{stream:?}");
    }
}

#[test]
fn the_firmware_can_add_a_field_to_a_row_of_wide_letters() {
    let (mut rig, mut console) = (Rig::new(), Console::new());
    feed(&mut rig, &mut console, "Жук");
    rig.lcd.text().set_position(0, 11);
    rig.lcd.text().write("12:34");
    feed(&mut rig, &mut console, "\rabcdefghij");
    assert_eq!(rig.show("")[0], "abcdefghij 12:34");
}

/// Words whose cells and columns differ in each way that they can.
fn any_word() -> impl Strategy<Value = String> {
    let parts = [
        "a", "k", "7", "Ж", "ü", "u\u{308}", "ß", "°C", "温", "😀", "…",
    ];
    vec(select(parts.to_vec()), 1..4).prop_map(|parts| parts.concat())
}

/// The cells that the writer fills with some text, and what it shows there without any blanks.
fn written(rig: &mut Rig, text: &str) -> (usize, String) {
    rig.lcd.text().write_row(3, Align::Left, text);
    (rig.lcd.text().width(text), rig.show("")[3].replace(' ', ""))
}

/// What a terminal's row holds after `new` is written over its start.
fn overwritten(old: &str, new: &str) -> String {
    let mut column = 0;
    let rest = old.chars().filter(|c| {
        let (start, width) = (column, c.width().unwrap());
        column += width;
        // A mark belongs to the column before it.
        start >= new.width() + usize::from(width == 0)
    });
    let rest = String::from_iter(rest);
    let blanks = old.width().saturating_sub(new.width() + rest.width());
    format!("{new}{}{rest}", " ".repeat(blanks))
}

/// The text from a cell of a row on.
fn from_cell(row: &str, cell: usize) -> String {
    let mut cells = 0;
    String::from_iter(row.chars().skip_while(|c| {
        cells += if c.is_ascii() { 1 } else { 2 };
        cells <= cell
    }))
}

#[test]
fn seeded_labels_lose_nothing_and_leave_the_field_alone() {
    let label = vec(any_word(), 1..3).prop_map(|words| words.join(" "));
    let field = ("[0-9:]{1,5}( 1|温)?", 0..4_usize, any::<bool>());
    let cases = if is_thorough() { 20_000 } else { 500 };
    for_all(
        cases,
        (field, vec(label, 1..5)),
        |((field, margin, is_firmwares), labels)| {
            let (mut rig, mut console) = (Rig::new(), Console::new());
            // An even cell suits the field's wide character as well as the column does.
            let field = if field.ends_with('温') {
                format!("温{}", field.replace('温', ""))
            } else {
                field
            };
            let cell = (16 - field.width() - margin) & !1;
            if is_firmwares {
                rig.lcd.text().set_position(0, cell as u8);
                rig.lcd.text().write(&field);
            } else {
                feed(
                    &mut rig,
                    &mut console,
                    &format!("\x1B[{}G{field}", cell + 1),
                );
            }
            let (mut left, mut has_had_room) = (String::new(), true);
            for label in labels.iter().filter(|label| label.width() + 2 <= cell) {
                left = overwritten(&left, label);
                // The sender's `°` and `C` are one character here only if it sends them together.
                let (tight, marks) = written(&mut rig, &format!("{left} {field}").replace(' ', ""));
                if tight > 16 || left.contains("° ") || left.contains(" C") {
                    return;
                }
                has_had_room &= written(&mut rig, left.trim_end()).0 < cell;

                feed(&mut rig, &mut console, &format!("\r{label}"));
                let rows = rig.show("");
                assert_eq!((rows[0].replace(' ', ""), &*rows[1]), (marks, ""));
                if has_had_room {
                    assert_eq!(from_cell(&rows[0], cell), field, "{:?}", rows[0]);
                }
            }
        },
    );
}
