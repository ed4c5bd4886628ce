//! Text encoded at compile time.

use super::{
    cluster::Cluster,
    decode::{compositions, faithful},
};
use crate::{
    flash::{END, Flash},
    text::{Charset, symbol::Symbol},
};

/// Comes before a line break or a tab, whose own codes are symbols in the half-width ROM.
const ESCAPE: u8 = 0x01;

/// Text that [`encode!`](crate::encode) has turned into ROM codes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Encoded(Flash);

impl Encoded {
    /// Takes the symbol at `index`, and moves that on to the next.
    pub(crate) fn next_symbol(self, index: &mut usize) -> Option<Symbol> {
        let first = Some(self.0.byte(*index)).filter(|&byte| byte != END)?;
        *index += 1;
        if let 0x02..=0x7F = first {
            return Some(Symbol::Narrow(first));
        }
        let second = self.0.byte(*index);
        *index += 1;
        Some(match (first, second) {
            (ESCAPE, b'\n') => Symbol::Newline,
            (ESCAPE, b'\r') => Symbol::Return,
            (ESCAPE, _) => Symbol::Tab,
            _ => Symbol::Wide(u16::from_be_bytes([first, second])),
        })
    }
}

/// Encodes a string constant at compile time, so that the firmware needs no table.
///
/// The result is an [`Encoded`](crate::text::Encoded), which every method of
/// [`Text`](crate::text::Text) that takes [`Content`](crate::text::Content) accepts. The text is
/// GB2312 unless `Big5`, `HalfWidth` or `Ascii` comes first.
///
/// On an AVR the text stays in flash and takes no RAM, unless the argument starts with `Self`.
/// Compare it there with `==`, because it cannot be the pattern of a `match`.
///
/// ```
#[doc = doc_setup!()]
/// use st7920_display::{encode, text::Encoded};
///
/// const TITLE: Encoded = encode!("温度控制\n");
/// lcd.text().write(TITLE);
/// lcd.text().write(encode!(HalfWidth, "20→25"));
/// lcd.flush()?;
/// assert_eq!(sim.text(), ["温度控制", "20→25", "", ""]);
#[doc = doc_end!()]
/// ```
///
/// A character that the ROM has neither itself nor as a look-alike fails the build, with a message
/// that names it. So does a letter that would lose its accent.
///
/// ```compile_fail,E0080
/// let traditional = st7920_display::encode!("溫度");
/// ```
#[macro_export]
macro_rules! encode {
    ($charset:ident, $($text:tt)+) => {
        $crate::text::__private::encoded($crate::__encode!($charset, $($text)+))
    };
    ($($text:tt)+) => {
        $crate::encode!(Gb2312, $($text)+)
    };
}

/// Makes the bytes for [`encode!`], and looks out for a text that starts with `Self`.
#[doc(hidden)]
#[macro_export]
macro_rules! __encode {
    (@len $charset:ident, $text:expr) => {
        $crate::text::__private::encoded_len::<$crate::text::$charset>($text)
    };
    (@bytes $charset:ident, $text:expr $(,)?) => {
        $crate::text::__private::encode::<
            $crate::text::$charset,
            { $crate::__encode!(@len $charset, $text) },
        >($text)
    };
    ($charset:ident, Self $($rest:tt)+) => {
        $crate::__in_flash!(; $crate::__encode!(@bytes $charset, Self $($rest)+))
    };
    ($charset:ident, <Self $($rest:tt)+) => {
        $crate::__in_flash!(; $crate::__encode!(@bytes $charset, <Self $($rest)+))
    };
    ($charset:ident, $text:expr $(,)?) => {
        $crate::__in_flash!(
            $crate::__encode!(@len $charset, $text);
            $crate::__encode!(@bytes $charset, $text)
        )
    };
}

/// Wraps the result of `encode`.
pub const fn encoded(bytes: Flash) -> Encoded {
    Encoded(bytes)
}

/// The length to ask `encode` for.
pub const fn encoded_len<C: Charset>(text: &str) -> usize {
    encode_into::<C>(text, &mut [])
}

/// Panics at an unknown character, which in a constant fails the build.
pub const fn encode<C: Charset, const LEN: usize>(text: &str) -> [u8; LEN] {
    let mut bytes = [0; LEN];
    encode_into::<C>(text, &mut bytes);
    bytes
}

/// Fills as much of `out` as there is, and returns the length of the whole.
const fn encode_into<C: Charset>(text: &str, out: &mut [u8]) -> usize {
    let mut text = text.as_bytes();
    let mut len = 0;
    while let Some(cluster) = Cluster::take::<C>(&mut text, compositions::<C>()) {
        let bytes: &[u8] = match faithful::<C>(cluster) {
            Some(Symbol::Nothing) => &[],
            Some(Symbol::Narrow(code)) => &[code],
            Some(Symbol::Wide(code)) => &code.to_be_bytes(),
            Some(Symbol::Newline) => &[ESCAPE, b'\n'],
            Some(Symbol::Return) => &[ESCAPE, b'\r'],
            Some(Symbol::Tab) => &[ESCAPE, b'\t'],
            None => fail_build(cluster),
        };
        let mut i = 0;
        while i < bytes.len() && len + i < out.len() {
            out[len + i] = bytes[i];
            i += 1;
        }
        len += bytes.len();
    }
    len
}

const fn fail_build(unknown: Cluster) -> ! {
    // A `const` panic takes one string, so the character is written into the message's tail.
    let mut message = if unknown.has_lost_accent {
        *b"the display's ROM has no such accented     "
    } else {
        *b"the display's ROM has no character         "
    };
    let tail = message.len() - if unknown.has_lost_accent { 4 } else { 8 };
    (unknown.character).encode_utf8(message.split_at_mut(tail).1);
    match core::str::from_utf8(&message) {
        Ok(message) => panic!("{}", message),
        Err(_) => unreachable!(),
    }
}
