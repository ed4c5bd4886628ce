//! Each kind of content, through each call that takes it. `core::fmt` goes wrong on AVR at every
//! other stack depth, and these screens show whether the driver stays clear of that.

use core::{fmt, hint::black_box};

use st7920_display::{
    encode,
    interface::BusError,
    text::{Align, Content, HalfWidth, Text},
};

pub const SCREENS: u8 = 7;

/// A user's own type, written without `write!`.
struct Tenths(u8);

impl fmt::Display for Tenths {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (self.0 / 10).fmt(f)?;
        f.write_str(".")?;
        (self.0 % 10).fmt(f)
    }
}

#[inline]
pub fn write(text: &mut Text<'_, HalfWidth>, screen: u8) {
    text.clear();
    match screen {
        0 => use_each_call(text, black_box("Düse²")),
        1 => use_each_call(text, black_box('½')),
        2 => use_each_call(text, black_box(215_u8)),
        3 => use_each_call(text, black_box(encode!("温度"))),
        4 => use_each_call(text, black_box(21_u8).followed_by(encode!("℃"))),
        5 => text.write(black_box(&Tenths(215) as &dyn fmt::Display)),
        _ => text.write(black_box(&BusError::<()>::Bus(()) as &dyn fmt::Display)),
    }
}

fn use_each_call(text: &mut Text<'_, HalfWidth>, content: impl Content + Copy) {
    text.write_row(0, Align::Center, content);
    text.write_pair(1, content, content);
    text.write_row_from(2, 2, content);
    let column = text.columns_of(Align::Right, content).start - text.width(content) as u8;
    text.set_position(3, column);
    text.write(content);
}
