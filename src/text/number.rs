//! Readings as text, without `core::fmt`'s code for integers and floats.

use core::fmt::{self, Write};

/// With nine decimals, the ten digits of a `u32` still have one to stand before the point.
const MOST_DECIMALS: u8 = 9;

/// A number with a format, such as `12.50`, `-0.035`, `09` or `00A5`.
///
/// Pass it to any [writer](crate::text::Text), and add a unit with
/// [`followed_by`](crate::text::Content::followed_by). It takes far less flash than `format_args!`,
/// and also works on an AVR, where that macro does not.
///
/// ```
#[doc = doc_setup!()]
/// use st7920_display::text::{Content, Number};
///
/// let mut text = lcd.text().ascii();
/// text.write_pair(0, "Out", Number::from(1250).decimals(2).followed_by(" V"));
/// text.write_pair(1, "Sensor", Number::rounded(21.46, 1));
/// let [hours, minutes] = [9, 5].map(|part| Number::from(part).zero_padded(2));
/// text.write_pair(2, "Time", hours.followed_by(":").followed_by(minutes));
/// text.write_pair(3, "Flags", Number::hex(0xA5).zero_padded(4));
/// lcd.flush()?;
///
/// let rows = ["Out      12.50 V", "Sensor      21.5", "Time       09:05", "Flags       00A5"];
/// assert_eq!(sim.text(), rows);
#[doc = doc_end!()]
/// ```
///
/// A number that cannot be shown, such as one with more than nine decimals, shows as `###`.
///
/// It implements `Display`, but ignores the options in a format string. Use [`Self::width`] in
/// place of `{:6}`.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Number {
    /// All the digits, without the point.
    magnitude: u32,
    sign: Option<Sign>,
    kind: Kind,
    decimals: u8,
    least_digits: u8,
    width: u8,
}

#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
enum Kind {
    Integer,
    Hex,
    Rounded,
    Unshowable,
}

#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
enum Sign {
    Plus = b'+',
    Minus = b'-',
}

impl Number {
    const fn new(kind: Kind, magnitude: u32, is_negative: bool) -> Self {
        Self {
            magnitude,
            sign: if is_negative { Some(Sign::Minus) } else { None },
            kind,
            decimals: 0,
            least_digits: 0,
            width: 0,
        }
    }

    /// Shows a value in hexadecimal, with capital letters and no prefix.
    #[must_use]
    pub const fn hex(value: u32) -> Self {
        Self::new(Kind::Hex, value, false)
    }

    /// Shows a float with this many decimals, and links no floating-point code.
    ///
    /// The digits are those of `format!("{value:.N}")`, but a zero has no sign. NaN and the
    /// infinities show as `###`, and so does a value whose digits, read without the point, exceed a
    /// `u32`.
    ///
    /// ```
    /// # use st7920_display::text::Number;
    /// assert_eq!(Number::rounded(21.46, 1).to_string(), "21.5");
    /// assert_eq!(Number::rounded(-0.04, 1).to_string(), "0.0");
    /// assert_eq!(Number::rounded(5e6, 3).to_string(), "###");
    /// ```
    #[must_use]
    pub const fn rounded(value: f32, decimals: u8) -> Self {
        match digits_of(value, decimals) {
            Some(digits) => Self {
                decimals,
                ..Self::new(
                    Kind::Rounded,
                    digits,
                    digits > 0 && value.is_sign_negative(),
                )
            },
            None => Self::new(Kind::Unshowable, 0, false),
        }
    }

    /// Puts a point before the last `count` digits of an integer, so that millivolts show as volts.
    /// It rounds nothing.
    ///
    /// It has no effect on a number from [`Self::hex`] or [`Self::rounded`], because moving the
    /// point would show another value.
    ///
    /// ```
    /// # use st7920_display::text::Number;
    /// assert_eq!(Number::from(-35).decimals(3).to_string(), "-0.035");
    /// ```
    #[must_use]
    pub const fn decimals(mut self, count: u8) -> Self {
        if let Kind::Integer = self.kind {
            self.decimals = count;
        }
        self
    }

    /// Puts a plus before a number that is not negative, as for an offset. Zero gets one too.
    ///
    /// ```
    /// # use st7920_display::text::Number;
    /// assert_eq!(Number::from(25).decimals(3).signed().to_string(), "+0.025");
    /// ```
    #[must_use]
    pub const fn signed(mut self) -> Self {
        if self.sign.is_none() {
            self.sign = Some(Sign::Plus);
        }
        self
    }

    /// Adds zeros until there are at least this many digits before the point. A sign stands
    /// before the zeros, and does not count.
    ///
    /// ```
    /// # use st7920_display::text::Number;
    /// assert_eq!(Number::from(-5).zero_padded(2).to_string(), "-05");
    /// ```
    #[must_use]
    pub const fn zero_padded(mut self, digits: u8) -> Self {
        self.least_digits = digits;
        self
    }

    /// Puts spaces in front until the number fills this many cells, so that it covers a longer one
    /// that was there before. A number that needs more cells is shown whole.
    ///
    /// ```
    /// # use st7920_display::text::Number;
    /// assert_eq!(Number::from(-7).decimals(1).width(6).to_string(), "  -0.7");
    /// assert_eq!(Number::from(12345).width(2).to_string(), "12345");
    /// ```
    #[must_use]
    pub const fn width(mut self, cells: u8) -> Self {
        self.width = cells;
        self
    }

    /// Returns the characters that the number shows, for a program that draws its own digits. They
    /// are `0` to `9`, `A` to `F`, `.`, `+`, `-`, `#` and the space.
    ///
    /// ```
    /// # use st7920_display::text::Number;
    /// assert!(Number::from(-5).decimals(1).chars().eq(['-', '0', '.', '5']));
    /// ```
    pub fn chars(self) -> impl DoubleEndedIterator<Item = char> + Clone {
        let spelling = self.spell();
        let cells = spelling.len + usize::from(spelling.sign.is_some());
        let places = 0..cells.max(self.width.into());
        places.rev().map(move |place| spelling.at(place))
    }

    fn spell(self) -> Spelling {
        let mut spelling = Spelling {
            from_right: [b'0'; 11],
            len: 0,
            sign: None,
        };
        if matches!(self.kind, Kind::Unshowable) || self.decimals > MOST_DECIMALS {
            (spelling.from_right, spelling.len) = ([b'#'; 11], 3);
            return spelling;
        }
        let base = if let Kind::Hex = self.kind { 16 } else { 10 };
        let point = usize::from(self.decimals);
        let after_digits = point + usize::from(point > 0);
        let mut rest = self.magnitude;
        for (place, code) in spelling.from_right.iter_mut().enumerate() {
            if place == point && point > 0 {
                *code = b'.';
            } else if rest > 0 {
                let digit;
                (rest, digit) = divide(rest, base);
                *code = digit + if digit < 10 { b'0' } else { b'A' - 10 };
                spelling.len = place + 1;
            }
        }
        let least = after_digits + usize::from(self.least_digits.max(1));
        spelling.len = spelling.len.max(least);
        spelling.sign = self.sign;
        spelling
    }
}

/// A number's characters. A *place* counts from 0 at the right-hand end.
#[derive(Clone, Copy)]
struct Spelling {
    /// The ten digits of a `u32`, and a point.
    from_right: [u8; 11],
    /// The places that are digits or the point. Those beyond the array are zeros.
    len: usize,
    sign: Option<Sign>,
}

impl Spelling {
    fn at(&self, place: usize) -> char {
        if place < self.len {
            self.from_right.get(place).map_or('0', |&code| code.into())
        } else if let (Some(sign), true) = (self.sign, place == self.len) {
            (sign as u8).into()
        } else {
            ' '
        }
    }
}

/// Returns the quotient and the remainder, by long division. `/` would link 1.2 KB on an AVR.
fn divide(mut value: u32, base: u8) -> (u32, u8) {
    let (mut remainder, mut bits) = (0, 32_u8);
    if value >> 16 == 0 {
        (value, bits) = (value << 16, 16); // Most readings are small, and this halves their time.
    }
    for _ in 0..bits {
        (remainder, value) = (remainder << 1 | (value >> 31) as u8, value << 1);
        if remainder >= base {
            (remainder, value) = (remainder - base, value | 1);
        }
    }
    (value, remainder)
}

/// Returns the size of `value` in units of its last decimal, with a tie going to the even digit.
const fn digits_of(value: f32, decimals: u8) -> Option<u32> {
    if decimals > MOST_DECIMALS {
        return None;
    }
    // A float's size is its 24-bit mantissa × 2^(exponent − 150). That is not so for the smallest
    // floats, which round to zero either way, or for NaN and the infinities, which overflow below.
    let bits = value.to_bits();
    let mut exponent = (bits >> 23) as u8;
    let mut scaled = (bits & 0x7F_FFFF | 0x80_0000) as u64 * 10u32.pow(decimals as u32) as u64;

    while exponent > 150 && scaled <= u32::MAX as u64 {
        (scaled, exponent) = (scaled << 1, exponent - 1);
    }
    let (mut is_half, mut is_more) = (false, false);
    while exponent < 150 {
        (is_half, is_more) = (scaled & 1 == 1, is_half || is_more);
        (scaled, exponent) = (scaled >> 1, exponent + 1);
    }
    if is_half && (is_more || scaled & 1 == 1) {
        scaled += 1;
    }
    if scaled > u32::MAX as u64 {
        return None;
    }
    Some(scaled as u32)
}

impl From<u32> for Number {
    fn from(value: u32) -> Self {
        Self::new(Kind::Integer, value, false)
    }
}

/// A value above `u32::MAX` shows as `###`.
impl From<usize> for Number {
    fn from(value: usize) -> Self {
        u32::try_from(value).map_or(Self::new(Kind::Unshowable, 0, false), Self::from)
    }
}

impl From<i32> for Number {
    fn from(value: i32) -> Self {
        Self::new(Kind::Integer, value.unsigned_abs(), value < 0)
    }
}

macro_rules! from_narrower {
    ($($narrow:ty),+) => {$(
        impl From<$narrow> for Number {
            fn from(value: $narrow) -> Self {
                i32::from(value).into()
            }
        }
    )+};
}
from_narrower!(i8, i16, u8, u16);

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.chars().try_for_each(|c| f.write_char(c))
    }
}
