use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
use st7920_display::{St7920, interface::Interface, memory::Framed, text::Align};

pub fn ask<I: Interface, M: Framed>(lcd: &mut St7920<I, M>) -> Result<(), I::Error> {
    lcd.set_highlight(None);
    let mut text = lcd.text().ascii();
    text.write_row(1, Align::Center, "Stop heating?");
    text.write_row(2, Align::Center, "Yes  No");

    let area = Rectangle::new(Point::new(0, 16), Size::new(128, 32));
    let Ok(()) = lcd.fill_solid(&area, BinaryColor::Off);
    let Ok(()) = area.draw_styled(&PrimitiveStyle::with_stroke(BinaryColor::On, 1), lcd);
    lcd.flush()
}
