//! The console against an independent terminal emulator, the vt100 crate.

use proptest::{collection::vec, prelude::*, sample::select};
use st7920_display::{Panel, interface::Timing, memory::TextOnly, sim::Rom, text::Console};

use crate::support::{any_bus::Wiring, for_all, is_thorough, rig::Rig};

const PANELS: [Panel; 8] = [
    Panel::Size128x64,
    Panel::Size122x32,
    Panel::Size128x32,
    Panel::Size144x32,
    Panel::Size160x32,
    Panel::Size192x32,
    Panel::Size202x32,
    Panel::Size256x32,
];

/// In both ROMs. In Big5, their second bytes are `@`, `\`, `[` and one above 80H.
const WIDE: [&str; 4] = ["一", "功", "加", "中"];

/// The emulator, with the differences that the manual lists, and the codes that it lacks.
struct Terminal {
    parser: vt100::Parser,
    columns: u16,
    wraps: bool,
}

impl Terminal {
    fn new(rows: u8, columns: u8) -> Self {
        let size = |n| u16::from(n).try_into().unwrap();
        Self {
            parser: vt100::Parser::new(size(rows), size(columns), 0),
            columns: columns.into(),
            wraps: true,
        }
    }

    fn send(&mut self, text: &str) {
        self.parser.process(text.as_bytes());
    }

    fn column(&self) -> u16 {
        self.parser.screen().cursor_position().1
    }

    fn take(&mut self, word: &str) {
        match word {
            "\n" => self.send("\r\n"),
            "\t" if self.column() == self.columns => {}
            "\x1B[s" => self.send("\x1B7"),
            "\x1B[u" => self.send("\x1B8"),
            "\x1B[?7l" | "\x1B[?7h" => self.wraps = word.ends_with('h'),
            _ if word.starts_with(char::is_control) => {
                // After a full row, the emulator moves from past the last column. A VT100 does not.
                if self.column() == self.columns
                    && word.ends_with(['A', 'B', 'D'])
                    && word.contains('[')
                {
                    self.send(&format!("\x1B[{}G", self.columns));
                }
                self.wraps |= word == "\x1Bc";
                self.send(word);
            }
            _ => word.chars().for_each(|c| self.print(c)),
        }
    }

    fn print(&mut self, c: char) {
        let width = if c.is_ascii() { 1 } else { 2 };
        let start = self.column().next_multiple_of(width);
        if start + width <= self.columns {
            self.send(&" ".repeat((start - self.column()).into()));
        } else if !self.wraps {
            self.send(&format!("\x1B[{}G", (self.columns / width - 1) * width + 1));
        } else if self.column() + width <= self.columns {
            // The emulator would put a wide character in the last two of 15 or 25 columns.
            self.send("\r\n");
        }
        self.send(&c.to_string());
    }

    fn rows(&self) -> Vec<String> {
        let rows = self.parser.screen().rows(0, self.columns);
        rows.map(|row| row.trim_end().into()).collect()
    }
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
        4 => one_of(&WIDE),
        4 => one_of(&["\n", "\r", "\t", "\x08"]),
        6 => (number(), "[ABCDGHf]").prop_map(|(n, last)| format!("\x1B[{n}{last}")),
        2 => (number(), number(), "(;3)?[HHffAD]").prop_map(|(n, m, end)| format!("\x1B[{n};{m}{end}")),
        2 => "\x1B\\[[0-3]?[JKK]",
        2 => one_of(&["\x1B7", "\x1B8", "\x1B[s", "\x1B[u"]),
        1 => one_of(&["\x1B[?7l", "\x1B[?7h", "\x1B[?7h", "\x1Bc"]),
        1 => one_of(&["\x1B[1;32m", "\x1B[?25l", "\x1B(B", "\x1B[6n", "\x1B]0;功\x07", "\0", "\x07"]),
    ]
}

#[test]
fn seeded_streams_cut_anywhere_show_as_on_the_emulator() {
    let panel = prop_oneof![Just(Panel::Size128x64), select(&PANELS[..])];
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
        let mut terminal = Terminal::new(panel.text_rows() - top, panel.text_columns());

        for (words, sizes) in batches {
            words.iter().for_each(|word| terminal.take(word));
            let stream = words.concat();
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
            assert_eq!(rig.show(""), [titles.clone(), terminal.rows()].concat());
            let (row, column) = rig.lcd.text().position();
            let cursor = ((row - top).into(), column.into());
            assert_eq!(cursor, terminal.parser.screen().cursor_position());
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
