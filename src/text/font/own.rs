//! The few pictures that the driver draws by itself where a font lacks them.

use crate::text::Glyph;

/// A ring as bold as the ROM's letters, level with the top of its digits.
pub(super) const DEGREE_SIGN: Glyph = Glyph::from_rows([
    0, 0, 0, 0x3800, 0x6C00, 0x6C00, 0x3800, 0, 0, 0, 0, 0, 0, 0, 0, 0,
]);

/// The raised form of an ASCII character, for the rest of an exponent that a font has begun. Many
/// fonts have only `¹²³`.
pub(super) fn superscript(plain: u8) -> Glyph {
    // Each octal digit is a row of three dots, from the top.
    let dots: u16 = match plain {
        b'0' => 0o25552,
        b'1' => 0o26227,
        b'2' => 0o61247,
        b'3' => 0o61216,
        b'4' => 0o55711,
        b'5' => 0o74616,
        b'6' => 0o34652,
        b'7' => 0o71222,
        b'8' => 0o75757,
        b'9' => 0o25316,
        b'+' => 0o02720,
        b'-' => 0o00700,
        b'=' => 0o07070,
        b'(' => 0o12221,
        b')' => 0o42224,
        b'i' => 0o20222,
        _ => 0o00655,
    };
    Glyph::from_rows(core::array::from_fn(|y| match y {
        3..=7 => (dots >> (3 * (7 - y)) & 7) << 11,
        _ => 0,
    }))
}
