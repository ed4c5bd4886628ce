//! What the writer's calls promise holds for any bytes, as ROM codes or as UTF-8.

#![no_main]

mod support;

use core::fmt::{self, Debug, Display};

use st7920_display::{
    Panel,
    text::{Align, Charset, MaybeFont, Text},
};
use support::{cells, cells_but, fill, with_writer};

/// A string that is delivered in pieces. Each starts with ASCII, so no accent is cut off.
struct Pieces<'a>(&'a str);

impl Display for Pieces<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut start = 0;
        for (end, _) in self.0.match_indices(|c: char| c.is_ascii()) {
            f.write_str(&self.0[start..end])?;
            start = end;
        }
        f.write_str(&self.0[start..])
    }
}

fn check<C: Charset + Debug, F: MaybeFont + Debug>(
    text: &mut Text<'_, C, F>,
    panel: Panel,
    call: u8,
    place: u8,
    bytes: &[u8],
) {
    let string = &*String::from_utf8_lossy(bytes);
    let (row, column) = (place % 5, place / 7);
    let start = |text: &mut Text<'_, C, F>| {
        fill(text, panel);
        text.set_position(row, column);
    };
    start(text);
    match call % 7 {
        // Pieces show as the whole does.
        0 => {
            text.write(string);
            let whole = cells(text);
            start(text);
            text.write(Pieces(string));
            assert_eq!(cells(text), whole);
        }
        // A call that replaces a row touches no other.
        kind @ (1 | 2) => {
            let others = cells_but(text, row..row + 1);
            start(text);
            if kind == 1 {
                let align = [Align::Left, Align::Center, Align::Right][usize::from(column % 3)];
                text.write_row(row, align, Pieces(string));
            } else {
                let (label, value) = string.split_once('=').unwrap_or((string, string));
                text.write_pair(row, Pieces(label), Pieces(value));
            }
            assert_eq!(cells_but(text, row..row + 1), others);
        }
        5 => {
            let others = cells_but(text, row..row + 1);
            start(text);
            text.write_row_from(row, column.into(), Pieces(string));
            assert_eq!(cells_but(text, row..row + 1), others);
            assert!(text.columns_of(Align::Center, string).end <= panel.text_columns());
        }
        // A strict write is a plain one, or writes nothing.
        3 => {
            let outcome = text.write_strict(string);
            let strict = cells(text);
            start(text);
            if outcome.is_ok() {
                text.write(string);
            }
            assert_eq!(cells(text), strict);
        }
        // Refused codes write nothing.
        4 => {
            let before = cells(text);
            if text.write_bytes(bytes).is_err() {
                assert_eq!(cells(text), before);
            }
        }
        // A line ends where its width says, or wraps if that is beyond the row.
        _ => {
            let line = string.replace(['\n', '\r', '\t', '\u{85}', '\u{2028}', '\u{2029}'], "");
            let width = text.width(&line);
            assert_eq!(text.width(Pieces(&line)), width);
            text.set_position(0, 0);
            text.write(&line);
            match text.position() {
                (0, end) => assert_eq!(usize::from(end), width),
                _ => assert!(width > panel.text_columns().into()),
            }
        }
    }
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [panel, writer, call, place, ref bytes @ ..] = *input else {
        return;
    };
    let panel = support::panel(panel);
    with_writer!(writer, panel, check(panel, call, place, bytes));
});
