//! Each format of a `Number`, from values that the compiler is kept from predicting.

use core::hint::black_box;

use st7920_display::text::{Ascii, Number, Text};

pub const SCREENS: u8 = 3;

#[inline]
pub fn write(text: &mut Text<'_, Ascii>, screen: u8) {
    let integer = |value: i32| Number::from(black_box(value));
    let float = |value, decimals| Number::rounded(black_box(value), black_box(decimals));
    for row in 0..4 {
        let (left, right) = match (screen, row) {
            (0, 0) => (integer(1250).decimals(2), integer(-35).decimals(3)),
            (0, 1) => (integer(9).zero_padded(2), integer(-5).zero_padded(2)),
            (0, 2) => (integer(-7).decimals(1).width(6), integer(12345).width(2)),
            (0, _) => (Number::hex(black_box(0xA5)).zero_padded(4), integer(0)),
            (1, 0) => (integer(1), integer(i32::MIN).decimals(9)),
            (1, 1) => (integer(2), Number::from(black_box(u32::MAX))),
            (1, 2) => (integer(3), Number::hex(black_box(0xFEDC_BA98))),
            (1, _) => (integer(4), integer(1).decimals(10)),
            (_, 0) => (float(21.46, 1), float(-0.04, 1)),
            (_, 1) => (float(0.125, 2), float(-2.5, 0)),
            (_, 2) => (float(f32::NAN, 1), float(4e9, 0)),
            (_, _) => (float(5e9, 0), float(0.1, 9)),
        };
        text.write_pair(row, left, right);
    }
}
