//! `Number`, held to `format!`.

use std::fmt::Write;

use proptest::prelude::*;
use st7920_display::{
    encode,
    text::{Align, Charset, Content, MaybeFont, Number, Text},
};

use crate::support::{
    for_all,
    rig::{Lettered, Rig},
};

#[track_caller]
fn assert_reads(number: Number, expected: &str) {
    assert_eq!(number.to_string(), expected, "{number:?}");
    assert!(number.chars().eq(expected.chars()), "{number:?}");
    assert!(number.chars().rev().eq(expected.chars().rev()));
}

/// Pads a number that `format!` has written without padding.
fn padded(plain: &str, digits: u8, width: u8) -> String {
    let (sign, size) = plain.split_at(plain.starts_with('-').into());
    let zeros = usize::from(digits).saturating_sub(size.find('.').unwrap_or(size.len()));
    let zeros = "0".repeat(if plain == "###" { 0 } else { zeros });
    format!("{:>1$}", format!("{sign}{zeros}{size}"), width.into())
}

fn counts() -> impl Strategy<Value = u8> {
    prop_oneof![8 => 0..13_u8, 1 => any::<u8>(), 1 => Just(u8::MAX)]
}

#[test]
fn each_format_shows_on_the_glass() {
    let mut rig = Rig::new();
    for (number, shown) in [
        (Number::from(1250u16).decimals(2), "12.50"),
        (Number::from(-35).decimals(3), "-0.035"),
        (Number::from(-5).decimals(1), "-0.5"),
        (Number::from(9).zero_padded(2), "09"),
        (Number::from(-5).zero_padded(2), "-05"),
        (Number::from(0).zero_padded(0), "0"),
        (Number::from(-7).decimals(1).width(6), "  -0.7"),
        (Number::from(12345).width(2), "12345"),
        (Number::hex(0xA5).zero_padded(4), "00A5"),
        (Number::rounded(21.46, 1), "21.5"),
        (Number::rounded(-0.04, 1), "0.0"),
        (
            Number::rounded(f32::NAN, 1).zero_padded(4).width(5),
            "  ###",
        ),
        (Number::rounded(f32::NEG_INFINITY, 0), "###"),
        (Number::from(-1).decimals(10), "###"),
        (Number::hex(0xA5).decimals(1), "A5"),
        (Number::rounded(21.46, 1).decimals(2), "21.5"),
    ] {
        rig.lcd.text().ascii().write_row(0, Align::Left, number);
        assert_eq!(rig.show("")[0], shown);
    }
}

#[test]
fn every_writer_takes_a_number_in_every_way() {
    fn fill<C: Charset, F: MaybeFont>(mut text: Text<'_, C, F>) {
        let amps = Number::from(-35).decimals(3);
        text.clear();
        text.write_pair(0, amps, amps.followed_by(" A"));
        text.write_row(1, Align::Right, encode!("电流").followed_by(amps));
        text.write_row_from(2, text.width(amps) - 3, amps);
        write!(text, "\n<{amps}>").unwrap();
    }
    let mut rig = Rig::<Lettered>::ready();
    for writer in 0..4 {
        match writer {
            0 => fill(rig.lcd.text()),
            1 => fill(rig.lcd.text().big5()),
            2 => fill(rig.lcd.text().half_width()),
            _ => fill(rig.lcd.text().ascii()),
        }
        let rows = ["-0.035  -0.035 A", "      电流-0.035", "035", "<-0.035>"];
        assert_eq!(rig.show(""), rows);
    }
}

fn check_integer<T: Copy + Into<Number> + Into<i64>>(value: T, [decimals, digits, width]: [u8; 3]) {
    let (number, value): (Number, i64) = (value.into(), value.into());
    // An `f64` holds 15 digits, so it loses none of these ten.
    let scaled = value as f64 / 10_f64.powi(decimals.into());
    let plain = match decimals {
        ..=9 => format!("{scaled:.0$}", decimals.into()),
        _ => "###".into(),
    };
    let expected = padded(&plain, digits, width);
    let (forwards, backwards) = (
        number.decimals(decimals).zero_padded(digits).width(width),
        number.width(width).zero_padded(digits).decimals(decimals),
    );
    assert_reads(forwards, &expected);
    assert_reads(backwards, &expected);
}

#[test]
fn integers_of_every_type_read_as_format_writes_them() {
    let format = [counts(), counts(), counts()];
    for_all(
        2000,
        (any::<u32>(), 0..32, format),
        |(bits, shift, format)| {
            macro_rules! check {
            ($($type:ty),+) => {$(
                for value in [<$type>::MIN, <$type>::MAX, (bits as i32 >> shift) as $type] {
                    check_integer(value, format);
                }
            )+};
        }
            check!(i8, i16, i32, u8, u16, u32);

            let [decimals, digits, width] = format;
            for value in [0, u32::MAX, bits >> shift] {
                let number = Number::hex(value).decimals(decimals).zero_padded(digits);
                let plain = format!("{value:X}");
                assert_reads(number.width(width), &padded(&plain, digits, width));
            }
        },
    );
}

fn check_float(value: f32, decimals: u8, digits: u8, width: u8) {
    let text = format!("{value:.0$}", decimals.into());
    let plain = match text.replace(['-', '.'], "").parse::<u32>() {
        Ok(0) if decimals <= 9 => text.trim_start_matches('-'),
        Ok(_) if decimals <= 9 => &text,
        _ => "###",
    };
    let number = Number::rounded(value, decimals).zero_padded(digits);
    assert_reads(number.width(width), &padded(plain, digits, width));
}

#[test]
fn floats_have_the_digits_that_format_gives() {
    let floats = prop_oneof![
        any::<u32>().prop_map(f32::from_bits),
        // Few random floats have digits that show, and fewer lie on a tie.
        (0x2F00_0000..0x5000_0000_u32).prop_map(f32::from_bits),
        (-9999..9999, 0..12).prop_map(|(count, shift)| count as f32 / (1 << shift) as f32),
    ];
    let cases = (floats, counts(), counts(), counts());
    for_all(20_000, cases, |(value, decimals, digits, width)| {
        check_float(value, decimals, digits, width);
    });
}

#[test]
fn floats_are_right_on_both_sides_of_each_limit() {
    for decimals in 0..=10 {
        let unit = 10_f64.powi(-i32::from(decimals));
        let edges = [0.5, 1.5, 9.5, u32::MAX.into()].map(|units| (units * unit) as f32);
        for edge in edges
            .into_iter()
            .chain([0.0, f32::MIN_POSITIVE, f32::INFINITY])
        {
            for step in -3..=3 {
                let value = f32::from_bits(edge.to_bits().wrapping_add_signed(step));
                check_float(value, decimals, 0, 0);
                check_float(-value, decimals, 0, 0);
            }
        }
    }
}

#[test]
fn signed_gives_a_plus_to_all_that_is_not_negative() {
    for (number, shown) in [
        (Number::from(25).decimals(3).signed(), "+0.025"),
        (Number::from(0).signed().zero_padded(2).width(4), " +00"),
        (Number::from(i32::MIN).signed(), "-2147483648"),
        (Number::from(u32::MAX).decimals(9).signed(), "+4.294967295"),
        (Number::rounded(-0.04, 1).signed(), "+0.0"),
        (Number::rounded(f32::NAN, 1).signed(), "###"),
    ] {
        assert_eq!(Rig::new().show(&number.to_string())[0], shown);
    }
}

#[test]
fn a_usize_shows_as_far_as_a_u32_goes() {
    let most = u32::MAX as usize;
    assert_eq!(Number::from(most).to_string(), "4294967295");
    most.checked_add(1)
        .inspect(|&more| assert_eq!(Number::from(more).to_string(), "###"));
}
