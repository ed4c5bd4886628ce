//! What the codes of the character ROMs mean, and the glyphs of GNU Unifont that stand in for them.

use bitvec::prelude::*;
use unifont::Glyph;

/// Half-width codes 00H to 1FH. The first two are not characters.
const SYMBOLS: &str = "\u{FFFD}\u{FFFD}☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";

/// Which wide-character ROM the modelled chip has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rom {
    /// The ST7920-0B.
    #[default]
    Gb2312,
    /// The ST7920-0A.
    Big5,
}

/// What a DDRAM word shows.
pub(super) enum Shown {
    Glyph(u8),
    Wide(char),
    Pair(char, char),
}

impl Rom {
    fn holds(self, code: u16) -> bool {
        match self {
            Self::Gb2312 => (0xA1A0..=0xF7FF).contains(&code) && code & 0xFF >= 0xA0,
            Self::Big5 => (0xA140..=0xD75F).contains(&code),
        }
    }

    pub(super) fn problem_with(self, code: u16) -> Option<&'static str> {
        match code.to_be_bytes() {
            [0, 0 | 2 | 4 | 6] | [0x02..=0x7F, 0x02..=0x7F] => None,
            [0x02..=0x7F, 0x80..=0xFF] => {
                Some("starts a wide character in an odd cell; put a space before it")
            }
            _ if self.holds(code) => None,
            _ if self.holds(code | 0x80) => Some("lacks bit 7 in its second byte; set that bit"),
            _ => Some("is in no ROM; encode text for the chip instead of sending UTF-8"),
        }
    }

    pub(super) fn decode(self, code: u16) -> Shown {
        let bytes = code.to_be_bytes();
        match bytes {
            [0, low @ ..16] => Shown::Glyph(low / 2 % 4),
            [high @ ..0x80, low] => Shown::Pair(half_width(high), half_width(low)),
            _ if !self.holds(code) => Shown::Wide(char::REPLACEMENT_CHARACTER),
            _ => {
                let encoding = match self {
                    Self::Gb2312 => encoding_rs::GBK,
                    Self::Big5 => encoding_rs::BIG5,
                };
                let (text, _) = encoding.decode_without_bom_handling(&bytes);
                Shown::Wide(text.chars().next().unwrap_or(char::REPLACEMENT_CHARACTER))
            }
        }
    }
}

fn half_width(code: u8) -> char {
    match code {
        0x20..=0x7E => code.into(),
        0x7F => '⌂',
        _ => SYMBOLS
            .chars()
            .nth(code.into())
            .unwrap_or(char::REPLACEMENT_CHARACTER),
    }
}

/// A character in a 16-dot cell. One that Unifont draws narrow is centred.
pub(crate) fn wide(c: char) -> [u16; 16] {
    match unifont::get_glyph(c) {
        Some(Glyph::Fullwidth(rows)) => *rows,
        Some(Glyph::Halfwidth(rows)) => rows.map(|row| u16::from(row) << 4),
        None => [0x5555; 16],
    }
}

/// A character in an 8-dot cell. One that Unifont draws wide is squeezed.
pub(crate) fn narrow(c: char, has_rom_baseline: bool) -> [u8; 16] {
    let mut rows = match unifont::get_glyph(c) {
        Some(Glyph::Halfwidth(rows)) => *rows,
        _ => wide(c).map(|row| {
            let mut squeezed = 0_u8;
            for (x, pair) in row.view_bits::<Msb0>().chunks(2).enumerate() {
                squeezed.view_bits_mut::<Msb0>().set(x, pair.any());
            }
            squeezed
        }),
    };
    // Unifont's capitals end in row 13, and those of the datasheet's table 6 in row 11.
    if has_rom_baseline && rows[..2] == [0, 0] {
        rows.rotate_left(2);
    }
    rows
}
