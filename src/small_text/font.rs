//! The font, which is packed from `font.txt` at compile time.

use crate::flash::Flash;

pub(super) const WIDTH: u8 = 5;
pub(super) const HEIGHT: u8 = 8;

/// A letter's number is its ASCII code, and the signs come after `~`.
pub(super) const DEGREE: u8 = b'~' + 1;
pub(super) const MICRO: u8 = b'~' + 2;
pub(super) const OHM: u8 = b'~' + 3;
pub(super) const PLUS_MINUS: u8 = b'~' + 4;

const LEN: usize = first_row(PLUS_MINUS + 1);
/// A byte for each row of each letter, with the leftmost dot in the highest bit.
#[allow(unsafe_code)] // This is the macro's linker section, which `flash/avr.rs` explains.
pub(super) const ROWS: Flash = crate::__in_flash!(LEN; pack(include_bytes!("font.txt")));

/// Returns where a letter starts in [`ROWS`].
pub(super) const fn first_row(letter: u8) -> usize {
    (letter - b' ') as usize * HEIGHT as usize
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
