//! Bytes from a UART on the text layer.

use proptest::{collection::vec, prelude::*, sample::select};
use st7920_display::{Panel, memory::TextOnly, text::Console};

use crate::support::{for_all, rig::Rig};

fn fed(mut console: Console, pieces: &[&[u8]]) -> (Vec<String>, (u8, u8)) {
    let mut rig = Rig::<TextOnly>::ready();
    for piece in pieces {
        // Other text in between must not move the console.
        rig.lcd.text().set_position(0, 5);
        console.feed(&mut rig.lcd.text(), piece);
    }
    (rig.show(""), rig.lcd.text().position())
}

/// The rows, with `|` between them.
fn shows(bytes: impl AsRef<[u8]>) -> String {
    let (rows, _) = fed(Console::new(), &[bytes.as_ref()]);
    rows.join("|").trim_end_matches('|').into()
}

#[test]
fn it_scrolls_when_full_and_keeps_the_prompt_on_the_last_row() {
    assert_eq!(shows("1\n2\n3\n4"), "1|2|3|4");
    assert_eq!(shows("1\r\n2\r\n3\r\n4\r\n5\r\n> "), "3|4|5|>");
    let full = "0123456789abcdef";
    assert_eq!(shows(format!("1\n2\n3\n{full}")), format!("1|2|3|{full}"));
    assert_eq!(
        shows(format!("1\n2\n3\n{full}\r\nx")),
        format!("2|3|{full}|x")
    );
    assert_eq!(
        shows(format!("1\n2\n3\n{}温", &full[1..])),
        format!("2|3|{}|温", &full[1..])
    );
}

#[test]
fn fixed_rows_stay_and_the_last_row_is_always_the_consoles() {
    for (panel, fixed, expected) in [
        (Panel::Size128x64, 2, &["A", "B", "3", "4"][..]),
        (Panel::Size128x64, 200, &["A", "B", "C", "4"]),
        (Panel::Size192x32, 1, &["A", "4"]),
    ] {
        let mut rig = Rig::of(panel);
        rig.show("A\nB\nC\nD");
        (Console::new().with_fixed_rows(fixed)).feed(&mut rig.lcd.text(), b"1\n2\n3\n4");
        assert_eq!(rig.show(""), expected);
    }
}

#[test]
fn it_moves_and_erases_as_a_terminal_does() {
    for (input, shown) in [
        ("10%\r9", "90%"),
        ("a\tb", "a       b"),
        ("abc\x08\x08x", "axc"),
        ("\x08ab\x08 \x08", "a"),
        ("0123456789abcdef\x08 \x08", "0123456789abcde"),
        ("温度\x08\x08  \x08\x08x", "温x"),
        ("abcd\x08\x08\x1B[K", "ab"),
        ("abcd\x08\x08\x1B[0Kx", "abx"),
        ("abcd\x08\x08\x1B[1K", "   d"),
        ("abcd\x1B[2Kx", "    x"),
        ("温度\x08\x1B[K", "温"),
        ("a\0\x07\x7Fb", "ab"),
    ] {
        assert_eq!(shows(input), shown, "{input:?}");
    }
}

#[test]
fn it_obeys_what_shells_and_clear_send() {
    for (input, shown) in [
        ("ab\x1B[2D\x1B[Jc", "c"),
        ("old\x1B[2J\x1B[Hnew", "new"),
        ("1\n2\n3\x1B[H\x1B[2J\x1B[3Jnew", "new"),
        ("loading\x1B[2K\x1B[1Gok", "ok"),
        ("a\x1B7\nb\x1B8c", "ac|b"),
        ("a\x1B[s\nb\x1B[uc", "ac|b"),
        ("ab\n\x1B8c", "cb"),
        ("a\x1B7\nb\x1Bcc\x1B8d", "d"),
        ("\x1B[999;999Hx", "|||               x"),
        ("one\ntwo\x1B[2A\rO\nT", "One|Two"),
    ] {
        assert_eq!(shows(input), shown, "{input:?}");
    }
}

#[test]
fn it_obeys_what_editors_and_pagers_send() {
    for (input, shown) in [
        ("abc\r\x1B[P", "bc"),
        ("a\x1B[2db", "a| b"),
        ("a\x1B[H\x1BMb", "b|a"),
        ("abc\r\x1B[2@x", "x abc"),
        ("abc\r\x1B[4hxy\x1B[4lz", "xyzbc"),
        ("abc\r\x1B[2X", "  c"),
        ("10\x1B[5b ms", "1000000 ms"),
        ("\x1B[3ba\x1B[b\r\x1B[3b", "aa"),
        ("a\x0Bb\x0Cc\u{85}d", "a|b|c|d"),
        // A line break must not take the rows that moved down for firmware's.
        ("a\x1B[H\x1B[2Lb\n\n", "b||a"),
    ] {
        assert_eq!(shows(input), shown, "{input:?}");
    }
}

#[test]
fn without_wrapping_a_long_line_keeps_to_its_row() {
    let long = "0123456789abcdefXYZ";
    let (cut, wrapped) = ("0123456789abcdeZ", "0123456789abcdef|XYZ");
    for (before, shown) in [
        ("\x1B[?7l", cut),
        ("\x1B[?25;7l", cut),
        ("\x1B[?1;3;7;25l", cut),
        ("\x1B[?7l\x1B[?7h", wrapped),
        ("\x1B[?7l\x1Bc", wrapped),
        ("\x1B[7l\x1B[?77l\x1B[?263l\x1B[?7$l", wrapped),
    ] {
        assert_eq!(shows(format!("{before}{long}")), shown, "{before:?}");
    }
    assert_eq!(
        shows(format!("\x1B[?7l{}", format!("\r{long}").repeat(9))),
        cut
    );
    assert_eq!(shows("\x1B[?7lused memory: 12345"), "used memory: 125");
    assert_eq!(shows(format!("\x1B[?7l{long}温")), "0123456789abcd温");
    assert_eq!(shows(format!("\x1B[?7l{long}ß")), "0123456789abcdss");
    assert_eq!(shows(format!("\x1B[?7l{long}e\u{301}")), "0123456789abcdé");

    for (before, next_row) in [("", ""), ("\x1B[?7h", "XYZ"), ("\x1B[?7h\x1Bc", "")] {
        let pieces = [before.as_bytes(), long.as_bytes()];
        assert_eq!(fed(Console::new().with_wrap(false), &pieces).0[1], next_row);
    }
}

#[test]
fn a_line_break_blanks_what_was_there_before_the_console() {
    let mut rig = Rig::new();
    rig.show("title\nsplash\nsplash\nsplash");
    (Console::new().with_fixed_rows(1)).feed(&mut rig.lcd.text(), b"1\n2\x1B[H\n");
    assert_eq!(rig.show(""), ["title", "1plash", "2", "splash"]);
}

#[test]
fn it_takes_little_ram() {
    assert!(size_of::<Console>() <= 48, "{}", size_of::<Console>());
}

#[test]
fn other_sequences_are_swallowed_whatever_their_length() {
    let long = "1;".repeat(50_000);
    for sequence in [
        "\x1B[1;32m",
        "\x1B[?25l",
        "\x1B[258K",
        "\x1B(B",
        "\x1B7",
        "\x1B#8",
        "\x1B(c",
        "\x1B[>1u",
        "\x1B[?u",
        "\x1B[1 D",
        "\x1B[1:2H",
        "\x1B[12\x18",
        "\x1B[1\x1B[m",
        "\x1B]0;温度\r\x07",
        &format!("\x1B[{long}m"),
        &format!("\x1B]8;;{long}\x1B\\"),
        &format!("\x1BP{long}\x1B\\"),
    ] {
        assert_eq!(shows(format!("a{sequence}b")), "ab");
    }
}

#[test]
fn invalid_bytes_show_a_question_mark_and_harm_nothing_after() {
    assert_eq!(shows(b"a\x1BPnoise\r\nok"), "a|ok");
    assert_eq!(shows(b"a\xFFb\x80c"), "a?b?c");
    assert_eq!(shows(b"\xE6\xB8a\xE6\nb"), "?a?|b");
    assert_eq!(shows(b"\xF0\x9F\x98\xE6\xB8\xA9\xC3\x1B[mx"), "? 温?x");
}

#[test]
fn accents_and_joined_pictures_show_as_in_one_string() {
    let text = "e\u{301}u\u{308}\u{304}o\u{308}🇨🇳👨\u{200D}👩か\u{3099}ß";
    assert_eq!(shows(text), Rig::new().show(text)[0]);
    assert_eq!(shows("0123456789abcdee\u{301}"), "0123456789abcde|é");
}

#[test]
fn any_bytes_show_the_same_wherever_they_are_cut() {
    let words = [
        "a", "温", "e", "\u{301}", "😀", "\u{200D}", "\n", "\r", "\t", "\x08", "\x1B[", "K",
    ];
    let word = select(words.map(|word| word.as_bytes().to_vec()).to_vec());
    let piece = prop_oneof![5 => word, 1 => vec(any::<u8>(), 1..3)];
    for_all(200, (vec(piece, 0..80), 1..5_usize), |(pieces, size)| {
        let bytes = pieces.concat();
        let cut: Vec<&[u8]> = bytes.chunks(size).chain([&[][..]]).collect();
        assert_eq!(fed(Console::new(), &cut), fed(Console::new(), &[&bytes]));
    });
}
