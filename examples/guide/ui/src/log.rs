use embedded_graphics::{
    mono_font::{MonoTextStyle, ascii::FONT_5X8},
    pixelcolor::BinaryColor,
    prelude::*,
    text::{Baseline, Text},
};
use st7920_display::{St7920, interface::Interface, memory::Framed};

/// Slides a line in from below, and calls `pause` after each dot.
pub fn add_line<I: Interface, M: Framed>(
    lcd: &mut St7920<I, M>,
    line: &str,
    mut pause: impl FnMut(),
) -> Result<(), I::Error> {
    let style = MonoTextStyle::new(&FONT_5X8, BinaryColor::On);
    for y in (56..64).rev() {
        lcd.scroll_up(1);
        let Ok(_) = Text::with_baseline(line, Point::new(0, y), style, Baseline::Top).draw(lcd);
        lcd.flush()?;
        pause();
    }
    Ok(())
}
