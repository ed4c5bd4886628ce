//! Cutting UTF-8 into what a reader takes for one character.

use super::{
    accents::{Accented, SEMI_VOICED, VOICED, with_mark},
    table::Compositions,
};
use crate::text::{Charset, tables::latin};

/// A character, with the marks and joined pictures that follow it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cluster {
    /// With as many of the marks as it could be composed with.
    pub character: char,
    pub has_lost_accent: bool,
    /// A picture or the second half of a flag would belong to it.
    is_open: bool,
    /// Its parts, once a mark has followed it.
    accented: Option<Accented>,
}

impl Cluster {
    pub const fn of(mut character: char, compositions: Option<&Compositions>) -> Self {
        if let (Some(compositions), false) = (compositions, character.is_ascii()) {
            if let Some(usual) = compositions.singletons.character(character as u32) {
                character = usual;
            }
        }
        Self {
            character,
            has_lost_accent: false,
            is_open: is_half_of_flag(character),
            accented: None,
        }
    }

    /// Takes one off the front of the bytes of a `str`.
    pub const fn take<C: Charset>(
        text: &mut &[u8],
        compositions: Option<&Compositions>,
    ) -> Option<Self> {
        let Some(first) = next_char(text) else {
            return None;
        };
        let (mut cluster, mut rest) = (Self::of(first, compositions), *text);
        while let Some(next) = next_char(&mut rest) {
            if !cluster.absorb::<C>(next, compositions) {
                break;
            }
            *text = rest;
        }
        Some(cluster)
    }

    /// Takes in the next character if that belongs to it, and returns whether it did.
    pub const fn absorb<C: Charset>(
        &mut self,
        next: char,
        compositions: Option<&Compositions>,
    ) -> bool {
        // Of all ASCII, only the `C` and `F` of a temperature join anything.
        if C::IS_ASCII || next.is_ascii() && !matches!(next, 'C' | 'F') {
            return false;
        }
        if let (Some(compositions), false) = (compositions, self.has_lost_accent) {
            if let Some(joined) = join(self.character, next, compositions) {
                // `°Ç` must show as `°C` and a cedilla does.
                self.has_lost_accent = is_degree_sign(self.character) && !next.is_ascii();
                (self.character, self.accented) = (joined, None);
                return true;
            }
        }
        match next {
            '\0'..='\x7F' => return false,
            '\u{300}'..='\u{34E}' | '\u{3099}' | '\u{309A}' => self.add_mark(next, compositions),
            '\u{200D}' => self.is_open = is_picture(self.character),
            _ if is_invisible(next) => {}
            _ if self.is_open && joins(self.character, next) => self.is_open = false,
            _ => return false,
        }
        true
    }

    const fn add_mark(&mut self, mark: char, compositions: Option<&Compositions>) {
        let before = self.character;
        self.has_lost_accent = true;
        if let Some(Compositions { pairs, .. }) = compositions {
            if self.accented.is_none() {
                self.accented = Accented::of(before, pairs);
            }
            if let Some(accented) = &mut self.accented {
                accented.add(mark);
                (self.character, self.has_lost_accent) = accented.composed(pairs);
            }
        }
        // A sign that has lost the stroke through it would say the opposite.
        if mark == '\u{338}' && self.character == before && matches!(before, '<'..='>' | '←'..='⋿')
        {
            (self.character, self.accented) = (char::REPLACEMENT_CHARACTER, None);
        }
    }
}

/// The degree sign, and the two characters that people type for it.
pub(crate) const fn is_degree_sign(c: char) -> bool {
    matches!(c, '°' | 'º' | '˚')
}

const fn is_half_of_flag(c: char) -> bool {
    matches!(c, '🇦'..='🇿')
}

const fn is_picture(c: char) -> bool {
    matches!(c, '\u{2190}'..='\u{2BFF}' | '\u{1F000}'..='\u{1FAFF}')
}

const fn joins(first: char, next: char) -> bool {
    is_picture(next) && is_half_of_flag(first) == is_half_of_flag(next)
}

/// The one character that spells two, of which the second is no combining mark.
const fn join(first: char, next: char, compositions: &Compositions) -> Option<char> {
    const SYLLABLES: u32 = 0xAC00;
    match (first as u32, next as u32) {
        // Hangul syllables are in the order of their 19 initials, 21 vowels and 28 endings.
        (initial @ 0x1100..=0x1112, vowel @ 0x1161..=0x1175) => {
            char::from_u32(SYLLABLES + ((initial - 0x1100) * 21 + vowel - 0x1161) * 28)
        }
        (open @ SYLLABLES..=0xD7A3, ending @ 0x11A8..=0x11C2) if (open - SYLLABLES) % 28 == 0 => {
            char::from_u32(open + ending - 0x11A7)
        }
        // The voicing marks of half-width kana.
        (_, 0xFF9E) => with_mark(first, VOICED, &compositions.pairs),
        (_, 0xFF9F) => with_mark(first, SEMI_VOICED, &compositions.pairs),
        (_, letter @ ..=0xFFFF) if is_degree_sign(first) => {
            let plain = match latin::base(letter as u16) {
                Some(plain) => plain as char,
                None => next,
            };
            match plain {
                'C' if compositions.has_celsius => Some('℃'),
                'F' if compositions.has_fahrenheit => Some('℉'),
                _ => None,
            }
        }
        _ => None,
    }
}

/// Characters without a width of their own: Unicode's default-ignorable code points, the general
/// combining marks, Hangul's vowels and endings, the kana voicing marks and the emoji skin tones.
pub(crate) const fn is_invisible(c: char) -> bool {
    let [_, plane, high, low] = (c as u32).to_be_bytes();
    match (plane, u16::from_be_bytes([high, low])) {
        (0, within) => matches!(
            within,
            0xAD | 0x300..=0x36F
                | 0x61C
                | 0x115F..=0x11FF
                | 0x17B4..=0x17B5
                | 0x180B..=0x180F
                | 0x1AB0..=0x1AFF
                | 0x1DC0..=0x1DFF
                | 0x200B..=0x200F
                | 0x202A..=0x202E
                | 0x2060..=0x206F
                | 0x20D0..=0x20FF
                | 0x3099..=0x309A
                | 0x3164
                | 0xFE00..=0xFE0F
                | 0xFE20..=0xFE2F
                | 0xFEFF
                | 0xFFA0
                | 0xFFF0..=0xFFFB
        ),
        (1, 0xBCA0..=0xBCA3 | 0xD173..=0xD17A | 0xF3FB..=0xF3FF) | (14, ..=0xFFF) => true,
        _ => false,
    }
}

/// `str::chars` is not `const`. The bytes come from a `str`, so they are valid.
pub(crate) const fn next_char(text: &mut &[u8]) -> Option<char> {
    let [first, rest @ ..] = *text else {
        return None;
    };
    *text = rest;
    let mut value = (*first & (0x7F >> (first.leading_ones() % 8))) as u32;
    while let [byte @ 0x80..=0xBF, rest @ ..] = *text {
        value = (value << 6) | (*byte & 0x3F) as u32;
        *text = rest;
    }
    char::from_u32(value)
}
