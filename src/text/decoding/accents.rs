//! Putting marks on a letter, with the same result for each order that Unicode calls equivalent.

use core::num::NonZeroU16;

use super::table::Map;

/// The tables know each mark by a number: its distance from U+0300, or one of these.
const PERISPOMENI: u8 = 57;
const IOTA_BELOW: u8 = 60;
pub(super) const VOICED: u8 = 61;
pub(super) const SEMI_VOICED: u8 = 62;
/// A mark that no composed letter has.
const OTHER: u8 = 63;
const NO_MARK: u8 = u8::MAX;

/// A letter taken apart, as in Unicode's normal form D.
#[derive(Clone, Copy, Debug)]
pub(super) struct Accented {
    /// No letter beyond U+FFFF takes a mark, and a `Console` has to keep this.
    letter: NonZeroU16,
    /// The first four, by class. No composed letter has more than three.
    marks: [u8; 4],
}

impl Accented {
    pub const fn of(character: char, pairs: &Map) -> Option<Self> {
        if character > '\u{FFFF}' {
            return None;
        }
        let (mut letter, mut marks) = (character as u16, [NO_MARK; 4]);
        // The search is slow, and most marks follow an ASCII letter.
        while letter > 0x7F {
            let Some(key) = pairs.key_of(letter) else {
                break;
            };
            letter = key as u16;
            marks = [(key >> 16) as u8, marks[0], marks[1], marks[2]];
        }
        match NonZeroU16::new(letter) {
            Some(letter) => Some(Self { letter, marks }),
            None => None,
        }
    }

    pub const fn add(&mut self, mark: char) {
        let number = match mark {
            '\u{300}'..='\u{338}' => mark as u8,
            // Unicode has four marks that are only other spellings.
            '\u{340}' => 0x00,
            '\u{341}' => 0x01,
            '\u{343}' => 0x13,
            '\u{344}' => {
                self.insert(0x08);
                0x01
            }
            '\u{342}' => PERISPOMENI,
            '\u{345}' => IOTA_BELOW,
            '\u{3099}' => VOICED,
            '\u{309A}' => SEMI_VOICED,
            _ => OTHER,
        };
        self.insert(number);
    }

    const fn insert(&mut self, mut mark: u8) {
        let (own_class, mut i) = (class(mark), 0);
        while i < self.marks.len() {
            if class(self.marks[i]) > own_class {
                mark = core::mem::replace(&mut self.marks[i], mark);
            }
            i += 1;
        }
    }

    /// The letter with as many of its marks as `pairs` can add, and whether any is left over.
    pub const fn composed(&self, pairs: &Map) -> (char, bool) {
        let mut letter = match char::from_u32(self.letter.get() as u32) {
            Some(letter) => letter,
            None => char::REPLACEMENT_CHARACTER,
        };
        // A mark cannot pass one of its own class that was left over. No mark has class 0.
        let (mut left_over_class, mut i) = (0, 0);
        while i < self.marks.len() && self.marks[i] != NO_MARK {
            let mark = self.marks[i];
            match with_mark(letter, mark, pairs) {
                Some(composed) if class(mark) != left_over_class => letter = composed,
                _ => left_over_class = class(mark),
            }
            i += 1;
        }
        (letter, left_over_class != 0)
    }
}

/// The one character that spells a letter and a mark.
pub(super) const fn with_mark(letter: char, mark: u8, pairs: &Map) -> Option<char> {
    if letter > '\u{FFFF}' {
        return None;
    }
    pairs.character(((mark as u32) << 16) | letter as u32)
}

/// Unicode's combining class, which says where a mark sits. Only within a class does order matter.
const fn class(mark: u8) -> u8 {
    match mark {
        0x34..=0x38 => 1,
        VOICED | SEMI_VOICED => 8,
        0x21 | 0x22 | 0x27 | 0x28 => 202,
        0x1B => 216,
        0x16..=0x19 | 0x1C..=0x20 | 0x23..=0x26 | 0x29..=0x33 => 220,
        0x00..=0x14 | PERISPOMENI => 230,
        0x15 | 0x1A => 232,
        IOTA_BELOW => 240,
        OTHER => 254,
        _ => 255,
    }
}
