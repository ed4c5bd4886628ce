//! A thermostat's screen and its menu. Nothing here knows of the simulator, so it would run on a
//! board as is.

use embedded_graphics::{
    image::Image,
    pixelcolor::BinaryColor,
    prelude::*,
    primitives::{PrimitiveStyle, Rectangle, RoundedRectangle},
};
use st7920_display::{
    SmallText, St7920,
    bmp::{BmpError, MonoBmp},
    memory::Memory,
    menu::{Input, Menu},
    text::{Align, Content, Number},
};

const INK: PrimitiveStyle<BinaryColor> = PrimitiveStyle::with_fill(BinaryColor::On);
const OUTLINE: PrimitiveStyle<BinaryColor> = PrimitiveStyle::with_stroke(BinaryColor::On, 1);

/// The labels, and then the three modes.
const WORDS: [[&str; 9]; 2] = [
    [
        "Time", "Set", "Mode", "Fan", "Language", "Back", "Heat", "Cool", "Auto",
    ],
    [
        "时间", "目标", "模式", "风速", "语言", "返回", "制热", "制冷", "自动",
    ],
];

pub struct Thermostat {
    icon: MonoBmp<'static>,
    seconds: u32,
    degrees: u8,
    mode: u8,
    fan: u8,
    language: u8,
    menu: Menu,
    is_in_menu: bool,
}

impl Thermostat {
    pub fn new() -> Result<Self, BmpError> {
        Ok(Self {
            icon: MonoBmp::from_slice(include_bytes!("../../assets/thermometer.bmp"))?,
            seconds: 0,
            degrees: 23,
            mode: 0,
            fan: 2,
            language: 0,
            menu: Menu::new(),
            is_in_menu: false,
        })
    }

    pub fn set_time(&mut self, seconds: u32) {
        self.seconds = seconds;
    }

    /// Takes an input, and writes all of the text. The driver works out what has changed.
    pub fn update<I, M: Memory>(&mut self, lcd: &mut St7920<I, M>, mut input: Input) {
        if !self.is_in_menu && input == Input::Press {
            (self.is_in_menu, input) = (true, Input::Turn(0));
        }
        let mut text = lcd.text();
        self.is_in_menu = self.is_in_menu
            && self.menu.update(&mut text, input, |items| {
                let [_, target, mode, fan, language, back, modes @ ..] =
                    WORDS[usize::from(self.language)];
                items.back(back);
                items.number(target, &mut self.degrees, 10..=32, 1, |n| {
                    n.followed_by("℃")
                });
                items.choice(mode, &mut self.mode, &modes);
                items.number(fan, &mut self.fan, 0..=5, 1, |n| n);
                items.choice(language, &mut self.language, &["EN", "中文"]);
            });
        if self.is_in_menu {
            return;
        }

        let [time, target, mode, fan, _, _, modes @ ..] = WORDS[usize::from(self.language)];
        text.clear();
        for (row, label) in (0..).zip([time, target, mode, fan]) {
            text.set_position(row, 4);
            text.write(label);
        }
        let [minutes, seconds] =
            [self.seconds / 60, self.seconds].map(|part| Number::from(part % 60).zero_padded(2));
        text.set_position(0, 10);
        text.write(minutes.followed_by(":").followed_by(seconds));
        text.set_position(1, 10);
        text.write(Number::from(self.degrees).followed_by("℃"));
        text.set_position(2, 10);
        text.write(modes[usize::from(self.mode)]);
    }
}

impl Drawable for Thermostat {
    type Color = BinaryColor;
    type Output = ();

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        if self.is_in_menu {
            return self.menu.draw(target);
        }
        let area = |x, y, width, height| Rectangle::new(Point::new(x, y), Size::new(width, height));

        // Text is XORed with graphics, so it turns light on a dark patch.
        RoundedRectangle::with_equal_corners(area(75, 0, 51, 15), Size::new(4, 4))
            .into_styled(INK)
            .draw(target)?;

        Image::new(&self.icon, Point::new(1, 10)).draw(target)?;
        let level = self.degrees - 7;
        area(11, 40 - i32::from(level), 4, level.into())
            .into_styled(INK)
            .draw(target)?;
        SmallText::new(Point::new(14, 1), "21°C")
            .aligned(Align::Center)
            .draw(target)?;

        (0..5).try_for_each(|bar| {
            let style = if bar < self.fan.into() { INK } else { OUTLINE };
            let height = 4 + 2 * bar;
            area(80 + 7 * bar, 62 - height, 5, height as u32)
                .into_styled(style)
                .draw(target)
        })
    }
}
