//! A thermostat's screen. Nothing here knows of the simulator, so it would run on a board as is.

use core::convert::Infallible;

use embedded_graphics::{
    image::Image,
    pixelcolor::BinaryColor,
    prelude::*,
    primitives::{PrimitiveStyle, Rectangle, RoundedRectangle},
};
use st7920_display::{
    St7920,
    bmp::{BmpError, MonoBmp},
    memory::Framed,
    text::{Content, Number},
};

const INK: PrimitiveStyle<BinaryColor> = PrimitiveStyle::with_fill(BinaryColor::On);
const OUTLINE: PrimitiveStyle<BinaryColor> = PrimitiveStyle::with_stroke(BinaryColor::On, 1);

/// Time, target, mode and fan, and then the three modes.
const WORDS: [[&str; 7]; 2] = [
    ["Time", "Set", "Mode", "Fan", "Heat", "Cool", "Auto"],
    ["时间", "目标", "模式", "风速", "制热", "制冷", "自动"],
];

pub struct Thermostat {
    icon: MonoBmp<'static>,
    seconds: u32,
    /// Target temperature, mode and fan speed.
    values: [i32; 3],
    selected: usize,
    language: usize,
}

impl Thermostat {
    pub fn new() -> Result<Self, BmpError> {
        Ok(Self {
            icon: MonoBmp::from_slice(include_bytes!("../../assets/thermometer.bmp"))?,
            seconds: 0,
            values: [23, 0, 2],
            selected: 0,
            language: 0,
        })
    }

    pub fn set_time(&mut self, seconds: u32) {
        self.seconds = seconds;
    }

    pub fn switch_language(&mut self) {
        self.language = (self.language + 1) % WORDS.len();
    }

    pub fn select(&mut self, by: isize) {
        self.selected = self.selected.saturating_add_signed(by).min(2);
    }

    pub fn adjust(&mut self, by: i32) {
        let (least, most) = [(10, 32), (0, 2), (0, 5)][self.selected];
        self.values[self.selected] = (self.values[self.selected] + by).clamp(least, most);
    }

    /// Draws the whole screen every time; the driver works out what changed.
    pub fn draw<I, M: Framed>(&self, lcd: &mut St7920<I, M>) {
        lcd.clear_screen();
        let Ok(()) = self.draw_graphics(lcd);

        let [time, target, mode, fan, modes @ ..] = WORDS[self.language];
        let mut text = lcd.text();
        for (row, label) in (0..).zip([time, target, mode, fan]) {
            text.set_position(row, 4);
            text.write(label);
        }
        let [minutes, seconds] =
            [self.seconds / 60, self.seconds].map(|part| Number::from(part % 60).zero_padded(2));
        text.set_position(0, 10);
        text.write(minutes.followed_by(":").followed_by(seconds));
        text.set_position(1, 10);
        text.write(Number::from(self.values[0]).followed_by("℃"));
        text.set_position(2, 10);
        text.write(modes[self.values[1] as usize]);
    }

    fn draw_graphics<I, M: Framed>(&self, canvas: &mut St7920<I, M>) -> Result<(), Infallible> {
        let area = |x, y, width, height| Rectangle::new(Point::new(x, y), Size::new(width, height));

        // Text is XORed with graphics, so it turns light on a dark patch.
        RoundedRectangle::with_equal_corners(area(75, 0, 51, 15), Size::new(4, 4))
            .into_styled(INK)
            .draw(canvas)?;

        Image::new(&self.icon, Point::new(1, 10)).draw(canvas)?;
        let level = self.values[0] - 7;
        area(11, 40 - level, 4, level as u32)
            .into_styled(INK)
            .draw(canvas)?;

        for bar in 0..5 {
            let style = if bar < self.values[2] { INK } else { OUTLINE };
            let height = 4 + 2 * bar;
            area(80 + 7 * bar, 62 - height, 5, height as u32)
                .into_styled(style)
                .draw(canvas)?;
        }

        let top = 16 + 16 * self.selected as i32;
        let marker = area(120, top + 4, 8, 8);
        RoundedRectangle::with_equal_corners(marker, Size::new(4, 4))
            .into_styled(INK)
            .draw(canvas)
    }
}
