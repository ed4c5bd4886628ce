//! The font, which is packed from `font.txt` at compile time.

use crate::{
    flash::Flash,
    text::{Ascii, Glyph, NoFont, Sink, Source, Symbol, UNKNOWN},
};

pub(super) const WIDTH: u8 = 5;
pub(super) const HEIGHT: u8 = 8;

/// A letter's number is its ASCII code, and the signs come after `~`.
const DEGREE: u8 = b'~' + 1;
const MICRO: u8 = b'~' + 2;
const OHM: u8 = b'~' + 3;
const PLUS_MINUS: u8 = b'~' + 4;

const LEN: usize = first_row(PLUS_MINUS + 1);
/// A byte for each row of each letter, with the leftmost dot in the highest bit.
#[allow(unsafe_code)] // This is the macro's linker section, which `flash/avr.rs` explains.
pub(super) const ROWS: Flash = crate::__in_flash!(LEN, pack(include_bytes!("font.txt")));

/// Returns where a letter starts in [`ROWS`].
pub(super) const fn first_row(letter: u8) -> usize {
    (letter - b' ') as usize * HEIGHT as usize
}

/// Any `Content`. It shares the ASCII writer's code, which most programs have anyway.
pub(super) type Text<'a> = &'a dyn Source<Ascii, NoFont>;

/// Calls `take` with each letter of a text, and with `\n` for each line break.
pub(super) fn for_each_letter(text: Text<'_>, take: impl FnMut(u8)) {
    text.feed(&NoFont, &mut Letters(take));
}

/// The codes that `encode!` gives the signs.
const DEGREE_CODE: u16 = 0xA1E3;
const CELSIUS_CODE: u16 = 0xA1E6;
const MICRO_CODE: u16 = 0xA6CC;
const OHM_CODE: u16 = 0xA6B8;
const PLUS_MINUS_CODE: u16 = 0xA1C0;

struct Letters<F>(F);

impl<F: FnMut(u8)> Sink for Letters<F> {
    fn put(&mut self, symbol: Symbol, _: Option<&Glyph>) {
        let letter = match symbol {
            Symbol::Narrow(code @ b' '..=b'~') => code,
            Symbol::Newline => b'\n',
            Symbol::Return | Symbol::Nothing => return,
            Symbol::Wide(DEGREE_CODE) => DEGREE,
            Symbol::Wide(CELSIUS_CODE) => {
                self.put(Symbol::Wide(DEGREE_CODE), None);
                b'C'
            }
            Symbol::Wide(MICRO_CODE) => MICRO,
            Symbol::Wide(OHM_CODE) => OHM,
            Symbol::Wide(PLUS_MINUS_CODE) => PLUS_MINUS,
            _ => b'?',
        };
        (self.0)(letter);
    }

    fn stand_in(&self, c: char) -> Symbol {
        Symbol::Wide(match u16::try_from(c) {
            Ok(0xB0) => DEGREE_CODE,
            Ok(0xB1) => PLUS_MINUS_CODE,
            Ok(0x2103) => CELSIUS_CODE,
            // Unicode has each of these as a sign and as a Greek letter.
            Ok(0xB5 | 0x3BC) => MICRO_CODE,
            Ok(0x2126 | 0x3A9) => OHM_CODE,
            _ => return UNKNOWN,
        })
    }
}

/// Reads bands of letters that stand side by side. A line that starts with `;` is a comment.
const fn pack(mut art: &[u8]) -> [u8; LEN] {
    let (width, height) = (WIDTH as usize, HEIGHT as usize);
    let mut rows = [0; LEN];
    let (mut band, mut row, mut dots, mut is_comment) = (0, 0, 0, false);
    while let [c, rest @ ..] = art {
        match *c {
            b'\n' => {
                row += (dots > 0) as usize;
                if row == height {
                    assert!(dots % width == 0, "a letter has the wrong width");
                    (band, row) = (band + dots / width * height, 0);
                }
                (dots, is_comment) = (0, false);
            }
            b';' => is_comment = true,
            b'#' | b'.' if !is_comment => {
                rows[band + dots / width * height + row] |=
                    ((*c == b'#') as u8) << (7 - dots % width);
                dots += 1;
            }
            _ => {}
        }
        art = rest;
    }
    assert!(band == LEN, "the font lacks a letter");
    rows
}
