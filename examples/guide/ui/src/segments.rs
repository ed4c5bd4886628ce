use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use st7920_display::{
    St7920,
    memory::Memory,
    text::{Align, Encoded, Number},
};

/// The x, y, width and height of each segment, clockwise from the top. The last two are the
/// middle bar and the point.
const SEGMENTS: [[u8; 4]; 8] = [
    [3, 4, 11, 4],
    [14, 7, 4, 15],
    [14, 24, 4, 15],
    [3, 38, 11, 4],
    [0, 24, 4, 15],
    [0, 7, 4, 15],
    [3, 21, 11, 4],
    [19, 38, 4, 4],
];
/// The segments of the digits 0 to F, with the top one in bit 0.
const DIGITS: &[u8] = b"\x3F\x06\x5B\x4F\x66\x6D\x7D\x07\x7F\x6F\x77\x7C\x39\x5E\x79\x71";
const DASH: u8 = 1 << 6;
const POINT: u8 = 1 << 7;

pub struct Reading {
    pub number: Number,
    pub unit: Encoded,
}

impl Reading {
    pub fn write<I, M: Memory>(&self, lcd: &mut St7920<I, M>) {
        let mut text = lcd.text().ascii();
        text.clear();
        text.write_row(3, Align::Right, self.unit);
    }

    /// Returns the segments of the five places, from the right.
    fn places(&self) -> [u8; 5] {
        let (mut places, mut next) = ([0; 5], 0);
        for c in self.number.chars().rev() {
            match (c, places.get_mut(next)) {
                (' ' | '+', _) => {}
                (_, None) => return [DASH; 5], // A part of the number would read as another one.
                ('.', Some(place)) => *place = POINT,
                (_, Some(place)) => {
                    *place |= c.to_digit(16).map_or(DASH, |digit| DIGITS[digit as usize]);
                    next += 1;
                }
            }
        }
        places
    }
}

impl Drawable for Reading {
    type Color = BinaryColor;
    type Output = ();

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        for (mut place, left) in self.places().into_iter().zip([104, 80, 56, 32, 8]) {
            for &[x, y, width, height] in &SEGMENTS {
                if place & 1 == 1 {
                    let corner = Point::new((left + x).into(), y.into());
                    let area = Rectangle::new(corner, Size::new(width.into(), height.into()));
                    target.fill_solid(&area, BinaryColor::On)?;
                }
                place >>= 1;
            }
        }
        Ok(())
    }
}
