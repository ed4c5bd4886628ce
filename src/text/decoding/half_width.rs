//! The half-width ROM (datasheet table 6), and what it can show for characters that it lacks.

use crate::text::tables::latin;

/// Finds a character in a list that is written like the arms of a `match`, and returns an `Option`.
///
/// A table takes a third of the flash that a `match` does, but an AVR would copy it to its RAM.
macro_rules! look_up {
    ($c:expr, { $($($key:literal)|+ => $value:expr,)+ }) => {
        match $c {
            '\u{10000}'.. => None,
            #[cfg(target_arch = "avr")]
            c => match c as u16 {
                $(key if $(key == $key as u16)||+ => Some($value),)+
                _ => None,
            },
            #[cfg(not(target_arch = "avr"))]
            c => find(c as u16, const { &[$($(($key as u16, $value),)+)+] }),
        }
    };
}

#[cfg(not(target_arch = "avr"))]
const fn find<T: Copy>(key: u16, mut list: &[(u16, T)]) -> Option<T> {
    while let [(listed, value), rest @ ..] = list {
        if *listed == key {
            return Some(*value);
        }
        list = rest;
    }
    None
}

/// The code of one of the ROM's symbols.
pub(crate) const fn symbol(c: char) -> Option<u8> {
    look_up!(c, {
        '☻' => 0x02,
        '♥' => 0x03,
        '♦' => 0x04,
        '♣' => 0x05,
        '♠' => 0x06,
        '•' => 0x07,
        '◘' => 0x08,
        '○' => 0x09,
        '◙' => 0x0A,
        '♂' => 0x0B,
        '♀' => 0x0C,
        '♪' => 0x0D,
        '♫' => 0x0E,
        '☼' => 0x0F,
        '►' => 0x10,
        '◄' => 0x11,
        '↕' => 0x12,
        '‼' => 0x13,
        '¶' => 0x14,
        '§' => 0x15,
        '▬' => 0x16,
        '↨' => 0x17,
        '↑' => 0x18,
        '↓' => 0x19,
        '→' => 0x1A,
        '←' => 0x1B,
        '∟' => 0x1C,
        '↔' => 0x1D,
        '▲' => 0x1E,
        '▼' => 0x1F,
        '⌂' => 0x7F,
    })
}

/// The ASCII character that looks most like a symbol's code. Any other code stays as it is.
pub(crate) const fn ascii_for(code: u8) -> u8 {
    match code {
        0x09 => b'o',               // ○
        0x10 | 0x1A => b'>',        // ► →
        0x11 | 0x1B => b'<',        // ◄ ←
        0x18 | 0x1E | 0x7F => b'^', // ↑ ▲ ⌂
        0x19 | 0x1F => b'v',        // ↓ ▼
        0x12 | 0x17 => b'|',        // ↕ ↨
        0x16 | 0x1D => b'-',        // ▬ ↔
        0x13 => b'!',               // ‼
        ..0x20 => b'*',             // ♥, •, ♪ and the other pictures
        _ => code,
    }
}

/// The code of a character that looks the same.
pub(super) const fn look_alike(c: char) -> Option<u8> {
    match c {
        '\u{2000}'..='\u{200A}' => return Some(b' '),
        '\u{2010}'..='\u{2015}' => return Some(b'-'),
        // The full-width forms are ASCII in the same order.
        '！'..='～' => return Some((c as u32 - '！' as u32) as u8 + b'!'),
        _ => {}
    }
    look_up!(c, {
        '❤' => 0x03,
        '◆' => 0x04,
        '·' | '∙' | '⋅' | '‧' | '・' | '･' | '●' => 0x07,
        '◯' | '〇' => 0x09,
        '♬' => 0x0E,
        '☀' => 0x0F,
        '▶' | '▸' => 0x10,
        '◀' | '◂' => 0x11,
        '⬆' | '￪' => 0x18,
        '⬇' | '￬' => 0x19,
        '➡' | '￫' => 0x1A,
        '⬅' | '￩' => 0x1B,
        '▴' => 0x1E,
        '▾' => 0x1F,

        // The other spaces of Unicode's category Zs.
        '\u{A0}' | '\u{1680}' | '\u{202F}' | '\u{205F}' | '\u{3000}' => b' ',
        '−' | '﹣' | 'ー' => b'-',
        '‘' | '’' | '‚' | '‛' | '′' | '´' | 'ʼ' => b'\'',
        '“' | '”' | '„' | '‟' | '″' => b'"',
        '〜' | '∼' | '˜' => b'~',
        '⁄' | '∕' => b'/',
        '∣' | '¦' | '│' => b'|',
        '‹' | '〈' | '⟨' => b'<',
        '›' | '〉' | '⟩' => b'>',
        '。' | '｡' | '․' => b'.',
        '、' | '､' => b',',
        '∶' => b':',
        '∗' => b'*',
        '×' => b'x',
        // Characters that Unicode has twice: Greek punctuation and accents, angle brackets, and
        // the kelvin sign.
        '\u{37E}' => b';',
        '\u{387}' => 0x07,
        '\u{1FEF}' => b'`',
        '\u{1FFD}' => b'\'',
        '\u{2329}' => b'<',
        '\u{232A}' => b'>',
        '\u{212A}' => b'K',
        // Cyrillic letters that the wide ROM lacks.
        '\u{405}' => b'S',
        '\u{406}' => b'I',
        '\u{408}' => b'J',
        '\u{455}' => b's',
        '\u{456}' => b'i',
        '\u{458}' => b'j',
    })
}

/// One or two ASCII characters that can be read in place of a Latin letter or a sign. None of them
/// could be taken for a further digit of a number.
pub(crate) fn stand_in(c: char) -> Option<(u8, Option<u8>)> {
    let listed = look_up!(c, {
        'Æ' | 'Ǣ' | 'Ǽ' => (b'A', b'E'),
        'æ' | 'ǣ' | 'ǽ' => (b'a', b'e'),
        'Œ' => (b'O', b'E'),
        'œ' => (b'o', b'e'),
        'Ĳ' => (b'I', b'J'),
        'ĳ' => (b'i', b'j'),
        'Þ' => (b'T', b'h'),
        'þ' => (b't', b'h'),
        'ẞ' => (b'S', b'S'),
        'ß' => (b's', b's'),
        '℃' => (b'\'', b'C'),
        '℉' => (b'\'', b'F'),
        '±' => (b'+', b'-'),
        '…' => (b'.', b'.'),
        '°' | 'º' => (b'\'', 0),
        '«' | '»' => (b'"', 0),
        '¡' => (b'!', 0),
        'µ' | 'μ' => (b'u', 0),
        '€' => (b'E', 0),
        '\u{212B}' => (b'A', 0),
        '\u{407}' => (b'I', 0),
        '\u{457}' => (b'i', 0),
    });
    let (first, second) = listed.or_else(|| Some((latin::base(c.try_into().ok()?)?, 0)))?;
    Some((first, Some(second).filter(|&code| code != 0)))
}
