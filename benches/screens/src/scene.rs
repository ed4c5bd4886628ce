//! What the emulated images show. The host draws it too, and compares.

use embedded_graphics::{
    pixelcolor::BinaryColor::{Off, On},
    prelude::*,
    primitives::{Circle, PrimitiveStyle, Rectangle},
};
use st7920_display::{
    Progress, St7920, TestPattern, encode,
    interface::Interface,
    text::{Align, Glyph, GlyphSlot},
};

/// Leaves the last text row free.
pub fn play<I: Interface>(lcd: &mut St7920<I>) -> Result<(), I::Error> {
    lcd.init()?;
    let Ok(()) = TestPattern.draw(lcd);
    lcd.flush()?;
    lcd.scroll_up(2);
    lcd.flush()?;
    play_ending(lcd)
}

/// The part that fits in an Uno's RAM.
pub fn play_ending<I: Interface>(lcd: &mut St7920<I>) -> Result<(), I::Error> {
    let ball = Circle::new(Point::new(92, 18), 28);
    let Ok(()) = ball.into_styled(PrimitiveStyle::with_fill(On)).draw(lcd);
    lcd.draw_packed(Point::new(-3, 40), 12, &[0xAA, 0xF0, 0x55, 0x30]);
    // Its hidden pixels outnumber a 16-bit `usize`.
    let wide = Rectangle::new(Point::new(-70_000, 56), Size::new(70_020, 2));
    let Ok(()) = lcd.fill_contiguous(&wide, [On, On, Off].into_iter().cycle());

    lcd.set_glyph(GlyphSlot::A, &Glyph::from_rows([0x0FF0; 16]));
    lcd.text().write_row(0, Align::Center, encode!("温度控制"));
    lcd.text()
        .write_row(1, Align::Left, encode!("  25℃\u{FDD0}"));
    while lcd.flush_step(10)? == Progress::Pending {}
    Ok(())
}
