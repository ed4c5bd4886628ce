//! The console against an independent terminal emulator, the vt100 crate.

use proptest::{collection::vec, prelude::*, sample::select};
use st7920_display::{Panel, interface::Timing, memory::TextOnly, sim::Rom, text::Console};

use crate::{
    driver::panels::PANELS,
    support::{any_bus::Wiring, for_all, is_thorough, rig::Rig},
};

/// In both ROMs. In Big5, their second bytes are `@`, `\`, `[` and one above 80H.
const WIDE: [&str; 4] = ["一", "功", "加", "中"];

/// Characters whose cells and columns differ, and what shows for them. They are sent only as UTF-8.
const UNEVEN: [(&str, &str); 3] = [("é", "é"), ("ß", "ss"), ("😀", "?")];

/// The emulator, with the differences that the manual lists, and the codes that it lacks.
struct Terminal {
    parser: vt100::Parser,
    size: (u8, u8),
    wraps: bool,
    inserts: bool,
    words: Vec<String>,
    /// Whether each character so far has filled as many cells as columns.
    is_even: bool,
}

impl Terminal {
    fn new(size: (u8, u8)) -> Self {
        let side = |n| u16::from(n).try_into().unwrap();
        Self {
            parser: vt100::Parser::new(side(size.0), side(size.1), 0),
            size,
            wraps: true,
            inserts: false,
            words: vec![],
            is_even: true,
        }
    }

    /// Takes a word, unless a row would then need more cells than it has and so wrap early.
    fn take_if_it_fits(&mut self, word: &str) -> bool {
        let fits = self.take(word);
        if fits {
            self.words.push(word.into());
        } else {
            let old = std::mem::replace(self, Self::new(self.size));
            assert!(old.words.iter().all(|word| self.take_if_it_fits(word)));
        }
        fits
    }

    fn take(&mut self, word: &str) -> bool {
        if let Some((_, count)) = word.split_once("\x1B[").filter(|_| word.ends_with('b')) {
            let (c, count) = (word.chars().next().unwrap(), count.trim_end_matches('b'));
            return (0..=count.parse().unwrap_or(1).max(1)).all(|_| self.print(c));
        }
        if !word.starts_with(char::is_control) {
            return word.chars().all(|c| self.print(c));
        }
        let (last, columns) = (word.chars().last().unwrap(), self.columns());
        let number = word.trim_matches(|c: char| !c.is_ascii_digit());
        let count = number.parse().unwrap_or(1).max(1);
        // After a full row, the emulator moves from past the last column. A VT100 does not.
        let is_move = word.starts_with("\x1B[") && "ABDdeZ".contains(last);
        if self.column() == columns && (is_move || ["\x1BD", "\x1BM"].contains(&word)) {
            self.send(&format!("\x1B[{columns}G"));
        }
        match (word, last) {
            ("\n" | "\x1BE", _) => self.send("\r\n"),
            ("\x1BD", _) => self.send("\n"),
            ("\x1B[s", _) => self.send("\x1B7"),
            ("\x1B[u", _) => self.send("\x1B8"),
            ("\x1B[?7l" | "\x1B[?7h", _) => self.wraps = last == 'h',
            ("\x1B[4l" | "\x1B[4h", _) => self.inserts = last == 'h',
            (_, '\t' | 'I') if self.column() == columns => {}
            (_, 'I') => self.send(&"\t".repeat(count)),
            (_, 'Z') => (0..count).for_each(|_| {
                let stop = self.column().saturating_sub(1) / 8 * 8;
                self.send(&format!("\x1B[{}G", stop + 1));
            }),
            (_, 'a') => self.send(&word.replace('a', "C")),
            (_, 'e') => self.send(&word.replace('e', "B")),
            (_, '@') => self.insert(count),
            _ => self.send(word),
        }
        if word == "\x1Bc" {
            (self.wraps, self.inserts) = (true, false);
        }
        self.fits()
    }

    fn print(&mut self, c: char) -> bool {
        let width = if c.is_ascii() || "éß".contains(c) {
            1
        } else {
            2
        };
        if self.column() + width > self.columns() {
            match self.wraps {
                true => self.send("\r\n"),
                false => self.send(&format!("\x1B[{}G", self.columns() - width + 1)),
            }
        }
        if self.inserts {
            self.insert(width.into());
        }
        self.send(&c.to_string());
        let row = self.parser.screen().cursor_position().0;
        self.fits() && cells(&self.shown(row, self.column())) <= self.columns()
    }

    /// The emulator would part the halves of a wide character. xterm blanks them.
    fn insert(&mut self, count: usize) {
        let (row, column) = self.parser.screen().cursor_position();
        let cell = self.parser.screen().cell(row, column);
        if cell.is_some_and(vt100::Cell::is_wide_continuation) {
            self.send("\x1B[X");
        }
        self.send(&format!("\x1B[{count}@"));
    }

    fn send(&mut self, text: &str) {
        self.parser.process(text.as_bytes());
    }

    fn column(&self) -> u16 {
        self.parser.screen().cursor_position().1
    }

    fn columns(&self) -> u16 {
        self.size.1.into()
    }

    /// What the display shows for the first columns of a row.
    fn shown(&self, row: u16, columns: u16) -> String {
        let mut shown = String::new();
        for cell in (0..columns).filter_map(|column| self.parser.screen().cell(row, column)) {
            let text = match UNEVEN.iter().find(|(sent, _)| *sent == cell.contents()) {
                Some((_, stand_in)) => stand_in,
                None if cell.has_contents() || cell.is_wide_continuation() => cell.contents(),
                None => " ",
            };
            if !text.is_ascii() && cells(&shown) % 2 == 1 {
                shown.push(' ');
            }
            shown.push_str(text);
        }
        shown
    }

    fn rows(&self) -> Vec<String> {
        let row = |row| self.shown(row, self.columns()).trim_end().into();
        (0..self.size.0.into()).map(row).collect()
    }

    fn fits(&mut self) -> bool {
        let mut sent = self
            .parser
            .screen()
            .rows(0, self.columns())
            .zip(self.rows());
        self.is_even &= sent.all(|(sent, shown)| sent.trim_end() == shown && !shown.contains('é'));
        // With an emoji in the last cell, the console takes its second column for a blank.
        let room = |row: &str| self.columns() - u16::from(row.ends_with('?'));
        self.rows().iter().all(|row| cells(row) <= room(row))
    }

    /// The cell at which the cursor is, if the character there starts in it and is not padded.
    fn cursor(&self) -> Option<(u16, u16)> {
        let (row, column) = self.parser.screen().cursor_position();
        let cell = self.parser.screen().cell(row, column);
        let is_plain =
            cell.is_none_or(|cell| cell.contents().is_ascii() && !cell.is_wide_continuation());
        let before = cell.map_or(column, |_| cells(&self.shown(row, column)));
        is_plain.then_some((row, before.min(self.columns())))
    }
}

fn cells(shown: &str) -> u16 {
    shown
        .chars()
        .map(|c| if c.is_ascii() { 1 } else { 2 })
        .sum()
}

fn any_word() -> impl Strategy<Value = String> {
    let number = || {
        prop_oneof![
            1 => Just(String::new()),
            4 => (0..5_u8).prop_map(|n| n.to_string()),
            3 => (0..35_u8).prop_map(|n| n.to_string()),
            1 => select(&["007", "255", "256", "258", "999"][..]).prop_map(String::from),
        ]
    };
    let one_of = |words: &'static [&'static str]| select(words).prop_map(String::from);
    prop_oneof![
        10 => "[a-zA-Z0-9 ;?\\[]{1,12}",
        1 => "[a-z]\x1B\\[1?[0-9]?b",
        4 => one_of(&WIDE),
        3 => select(&UNEVEN[..]).prop_map(|(sent, _)| sent.into()),
        4 => one_of(&["\n", "\r", "\t", "\x08"]),
        8 => (number(), "[ABCDEFGHIZ`adef]").prop_map(|(n, last)| format!("\x1B[{n}{last}")),
        4 => (number(), "[@@PPXXLMST]").prop_map(|(n, last)| format!("\x1B[{n}{last}")),
        2 => one_of(&["\x1BD", "\x1BE", "\x1BM", "\x1BM", "\x1B[4h", "\x1B[4l", "\x1B[4l"]),
        2 => (number(), number(), "(;3)?[HHffAD]").prop_map(|(n, m, end)| format!("\x1B[{n};{m}{end}")),
        2 => "\x1B\\[[0-3]?[JKK]",
        2 => one_of(&["\x1B7", "\x1B8", "\x1B[s", "\x1B[u"]),
        1 => one_of(&["\x1B[?7l", "\x1B[?7h", "\x1B[?7h", "\x1Bc"]),
        1 => one_of(&["\x1B[1;32m", "\x1B[?25l", "\x1B(B", "\x1B[6n", "\x1B]0;功\x07", "\0", "\x07"]),
    ]
}

#[test]
fn seeded_streams_cut_anywhere_show_as_on_the_emulator() {
    let panel = prop_oneof![Just(Panel::Size128x64), select(PANELS)];
    let encoding = select(vec![
        encoding_rs::UTF_8,
        encoding_rs::GBK,
        encoding_rs::BIG5,
    ]);
    let batches = vec((vec(any_word(), 1..8), vec(1..9_usize, 1..4)), 1..12);
    let cases = if is_thorough() { 20_000 } else { 400 };
    let strategy = (panel, 0..3_u8, encoding, batches);
    for_all(cases, strategy, |(panel, fixed, encoding, batches)| {
        let mut rig = Rig::<TextOnly>::wired(Wiring::Spi, panel, Timing::DATASHEET).started();
        let mut console = Console::new().with_fixed_rows(fixed);
        if encoding != encoding_rs::UTF_8 {
            console = console.with_rom_encoding();
        }
        let is_big5 = encoding == encoding_rs::BIG5;
        if is_big5 {
            rig.sim.set_rom(Rom::Big5);
        }
        let top = fixed.min(panel.text_rows() - 1);
        let titles = vec!["#".repeat(panel.text_columns().into()); top.into()];
        rig.show(&titles.concat());
        let mut terminal = Terminal::new((panel.text_rows() - top, panel.text_columns()));

        for (mut words, sizes) in batches {
            words.retain(|word| {
                let is_uneven = UNEVEN.iter().any(|(sent, _)| sent == word);
                (encoding == encoding_rs::UTF_8 || !is_uneven) && terminal.take_if_it_fits(word)
            });
            // With the NUL, the console is fed and sets the position even if no word is left.
            let stream = words.concat() + "\0";
            let (bytes, mut sizes) = (encoding.encode(&stream).0, sizes.iter().cycle());
            let mut rest = &bytes[..];
            while !rest.is_empty() {
                let piece;
                (piece, rest) = rest.split_at(rest.len().min(*sizes.next().unwrap()));
                match is_big5 {
                    true => console.feed(&mut rig.lcd.text().big5(), piece),
                    false => console.feed(&mut rig.lcd.text(), piece),
                }
            }
            let (shown, expected) = (rig.show(""), [titles.clone(), terminal.rows()].concat());
            if !terminal.is_even {
                // Gaps now keep fields in their cells, which `fields.rs` tests.
                let marks = |rows: Vec<String>| rows.join("|").replace(' ', "");
                assert_eq!(marks(shown), marks(expected));
                continue;
            }
            assert_eq!(shown, expected);
            let (row, column) = rig.lcd.text().position();
            if let Some(cursor) = terminal.cursor() {
                assert_eq!(((row - top).into(), column.into()), cursor);
            }
        }
    });
}

#[test]
fn after_a_full_row_a_move_starts_from_the_last_column() {
    for (moves, rows) in [
        ("\x1B[A", ["               X", "0123456789abcdef", ""]),
        ("\x1B[B", ["", "0123456789abcdef", "               X"]),
        ("\x1B[2D", ["", "0123456789abcXef", ""]),
    ] {
        let (mut rig, stream) = (Rig::new(), format!("\n0123456789abcdef{moves}X"));
        Console::new().feed(&mut rig.lcd.text(), stream.as_bytes());
        assert_eq!(rig.show("")[..3], rows);
    }
}
