//! A printer's status screen, for timing on the Uno. The host draws it too, and compares.

use embedded_graphics::{
    image::{Image, ImageRaw},
    mono_font::{MonoTextStyle, ascii::FONT_4X6},
    pixelcolor::BinaryColor::{self, On},
    prelude::*,
    primitives::{Circle, Line, PrimitiveStyle, Rectangle},
    text::{Baseline, Text},
};
use st7920_display::{St7920, interface::Interface, memory::TextOnly};

const SPOOL: ImageRaw<BinaryColor> = ImageRaw::new(&[0x66; 32], 16);
const PERCENTAGES: [&str; 4] = ["41", "42", "43", "44"];

/// It has 44 letters, an icon, a dial and a bar. The letters are small graphics or the ROM's.
pub struct Dashboard<const HAS_ROM_TEXT: bool> {
    /// Each step changes a number, the needle and the bar.
    pub step: u8,
}

impl<const HAS_ROM_TEXT: bool> Dashboard<HAS_ROM_TEXT> {
    pub fn show<I: Interface>(&self, lcd: &mut St7920<I, TextOnly>) -> Result<(), I::Error> {
        if HAS_ROM_TEXT {
            let mut text = lcd.text().half_width();
            for (row, column, label) in self.labels() {
                text.set_position(row, column);
                let _ = text.write_bytes(label.as_bytes());
            }
        }
        lcd.show(self)
    }

    /// Each label's row, column and text.
    fn labels(&self) -> [(u8, u8, &'static str); 4] {
        [
            (0, 2, "bracket2.gcode"),
            (1, 0, "Tip 210  Bed  55"),
            (2, 0, "Percent done"),
            (3, 0, PERCENTAGES[usize::from(self.step % 4)]),
        ]
    }
}

impl<const HAS_ROM_TEXT: bool> Drawable for Dashboard<HAS_ROM_TEXT> {
    type Color = BinaryColor;
    type Output = ();

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        if !HAS_ROM_TEXT {
            let style = MonoTextStyle::new(&FONT_4X6, On);
            for (row, column, label) in self.labels() {
                let at = Point::new(8 * i32::from(column) + 2, 16 * i32::from(row) + 5);
                Text::with_baseline(label, at, style, Baseline::Top).draw(target)?;
            }
        }
        Image::new(&SPOOL, Point::zero()).draw(target)?;

        let step = self.step % 4;
        let bar = Size::new(24 + u32::from(step), 8);
        target.fill_solid(&Rectangle::new(Point::new(20, 52), bar), On)?;
        target.fill_solid(&Rectangle::new(Point::new(20, 61), Size::new(60, 1)), On)?;

        let (hub, pen) = (Point::new(114, 51), PrimitiveStyle::with_stroke(On, 1));
        Circle::with_center(hub, 21).into_styled(pen).draw(target)?;
        let tip = hub + Point::new(i32::from(step) - 7, -7);
        Line::new(hub, tip).into_styled(pen).draw(target)
    }
}
