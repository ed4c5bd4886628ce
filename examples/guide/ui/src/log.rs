use embedded_graphics::{
    mono_font::{MonoTextStyle, ascii::FONT_5X8},
    pixelcolor::BinaryColor,
    prelude::*,
    text::{Baseline, Text},
};
use st7920_display::{St7920, memory::Framed};

/// Moves the log up by a dot, so that `dots` rows of the new line show.
pub fn slide_in<I, M: Framed>(lcd: &mut St7920<I, M>, line: &str, dots: i32) {
    lcd.scroll_up(1);
    let corner = Point::new(0, 64 - dots);
    let style = MonoTextStyle::new(&FONT_5X8, BinaryColor::On);
    let Ok(_) = Text::with_baseline(line, corner, style, Baseline::Top).draw(lcd);
}
