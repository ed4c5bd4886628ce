//! Animated screens of the kinds that firmware shows. The tests use them too.

use std::format;

use embedded_graphics::{
    mono_font::{
        MonoFont, MonoTextStyleBuilder,
        ascii::{FONT_5X8, FONT_6X10, FONT_10X20},
    },
    pixelcolor::BinaryColor::{self, Off, On},
    prelude::*,
    primitives::{Circle, Line, PrimitiveStyle, Rectangle},
    text::{Baseline, Text},
};

pub trait Target: DrawTarget<Color = BinaryColor> {}
impl<D: DrawTarget<Color = BinaryColor>> Target for D {}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scene {
    Clock,
    Progress,
    Menu,
    Sprite,
    Gauge,
    Chart,
    Log,
    Full,
}

/// One frame of a scene, as a picture for `show`.
pub struct Frame(pub Scene, pub i32);

impl Drawable for Frame {
    type Color = BinaryColor;
    type Output = ();

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        self.0.draw(self.1, target)
    }
}

const MENU: [&str; 5] = [
    "Preheat",
    "Move axis",
    "Temperature",
    "Fan speed",
    "Settings",
];
const LOG: [&str; 7] = [
    "mount /data: ok, 3.1 GB",
    "wifi: joined workshop",
    "ntp: offset -0.004 s",
    "sensor 2 reads 21.56 C",
    "relay 1 on",
    "upload: 1842 bytes sent",
    "battery 3.91 V, 78 %",
];

impl Scene {
    pub const GRAPHICS: [Self; 8] = [
        Self::Clock,
        Self::Progress,
        Self::Menu,
        Self::Sprite,
        Self::Gauge,
        Self::Chart,
        Self::Log,
        Self::Full,
    ];

    /// Draws a frame on a blank target.
    pub fn draw<D: Target>(self, frame: i32, target: &mut D) -> Result<(), D::Error> {
        match self {
            Self::Clock => {
                outline(area(0, 0, 128, 64), target)?;
                label("Monday 14 March", &FONT_6X10, (19, 8), target)?;
            }
            Self::Progress => {
                label("Updating firmware", &FONT_6X10, (13, 6), target)?;
                outline(area(12, 24, 104, 14), target)?;
            }
            Self::Menu => {
                for (row, item) in (0..).zip(MENU) {
                    label(item, &FONT_6X10, (4, 3 + 12 * row), target)?;
                }
            }
            Self::Sprite => outline(area(0, 0, 128, 64), target)?,
            Self::Gauge => {
                let dial = Circle::with_center(Point::new(64, 62), 117);
                dial.into_styled(PrimitiveStyle::with_stroke(On, 2))
                    .draw(target)?;
            }
            Self::Chart => label("Flow, l/min", &FONT_6X10, (0, 0), target)?,
            Self::Log | Self::Full => {}
        }
        self.draw_moving(frame, target)
    }

    /// Turns the frame before into this one, erasing only what moves.
    #[allow(dead_code)] // Only the tests draw this way.
    pub fn update<D: Target>(self, frame: i32, target: &mut D) -> Result<(), D::Error> {
        match self {
            Self::Clock | Self::Full => {}
            Self::Progress if frame % 100 == 0 => target.fill_solid(&area(14, 26, 100, 10), Off)?,
            Self::Progress => {}
            Self::Menu => menu_row(frame - 1, Off, target)?,
            Self::Sprite => sprite(frame - 1, Off, target)?,
            Self::Gauge => needle(frame - 1, Off, target)?,
            Self::Chart => trace(frame - 1, Off, target)?,
            Self::Log => target.clear(Off)?,
        }
        self.draw_moving(frame, target)
    }

    fn draw_moving<D: Target>(self, frame: i32, target: &mut D) -> Result<(), D::Error> {
        match self {
            Self::Clock => {
                let time = format!("12:{:02}:{:02}", frame / 60 % 60, frame % 60);
                label(&time, &FONT_10X20, (24, 28), target)
            }
            Self::Progress => {
                target.fill_solid(&area(14, 26, frame as u32 % 100, 10), On)?;
                label(&format!("{:2}%", frame % 100), &FONT_6X10, (55, 44), target)
            }
            Self::Menu => menu_row(frame, On, target),
            Self::Sprite => sprite(frame, On, target),
            Self::Gauge => needle(frame, On, target),
            Self::Chart => trace(frame, On, target),
            Self::Log => draw_log(frame * 8, target),
            Self::Full => {
                let colors = (0..128 * 64).map(|i| ((i + i / 128 + frame) % 2 == 0).into());
                target.fill_contiguous(&area(0, 0, 128, 64), colors)
            }
        }
    }
}

/// An endless log of small text, seen from `offset` dots down. Only ink is drawn.
pub fn draw_log<D: Target>(offset: i32, target: &mut D) -> Result<(), D::Error> {
    let style = MonoTextStyleBuilder::new()
        .font(&FONT_5X8)
        .text_color(On)
        .build();
    let rows = target.bounding_box().size.height as i32 / 8;
    for line in offset.div_euclid(8)..=offset.div_euclid(8) + rows {
        let (text, at) = (
            LOG[line.rem_euclid(7) as usize],
            Point::new(0, line * 8 - offset),
        );
        Text::with_baseline(text, at, style, Baseline::Top).draw(target)?;
    }
    Ok(())
}

fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

fn outline<D: Target>(area: Rectangle, target: &mut D) -> Result<(), D::Error> {
    area.into_styled(PrimitiveStyle::with_stroke(On, 1))
        .draw(target)
}

fn label<D: Target>(
    text: &str,
    font: &MonoFont<'_>,
    at: (i32, i32),
    target: &mut D,
) -> Result<(), D::Error> {
    let style = MonoTextStyleBuilder::new()
        .font(font)
        .text_color(On)
        .background_color(Off)
        .build();
    Text::with_baseline(text, at.into(), style, Baseline::Top)
        .draw(target)
        .map(drop)
}

/// Goes from 0 to `most` and back.
fn bounce(step: i32, most: i32) -> i32 {
    most - (step % (2 * most) - most).abs()
}

fn menu_row<D: Target>(frame: i32, ground: BinaryColor, target: &mut D) -> Result<(), D::Error> {
    let row = bounce(frame, 4);
    target.fill_solid(&area(0, 2 + 12 * row, 128, 12), ground)?;
    let style = MonoTextStyleBuilder::new()
        .font(&FONT_6X10)
        .text_color(ground.invert())
        .build();
    let at = Point::new(4, 3 + 12 * row);
    Text::with_baseline(MENU[row as usize], at, style, Baseline::Top)
        .draw(target)
        .map(drop)
}

fn sprite<D: Target>(frame: i32, color: BinaryColor, target: &mut D) -> Result<(), D::Error> {
    let at = Point::new(1 + bounce(3 * frame, 110), 1 + bounce(2 * frame, 46));
    Circle::new(at, 16)
        .into_styled(PrimitiveStyle::with_fill(color))
        .draw(target)
}

fn needle<D: Target>(frame: i32, color: BinaryColor, target: &mut D) -> Result<(), D::Error> {
    let x = bounce(3 * frame, 90) - 45;
    let (hub, tip) = (Point::new(64, 62), Point::new(x, -(2_500 - x * x).isqrt()));
    Line::new(hub, hub + tip)
        .into_styled(PrimitiveStyle::with_stroke(color, 2))
        .draw(target)
}

fn trace<D: Target>(frame: i32, color: BinaryColor, target: &mut D) -> Result<(), D::Error> {
    let sample = |x: i32| Point::new(x, 14 + bounce(x + frame, 31) + bounce(3 * (x + frame), 17));
    (0..127).try_for_each(|x| {
        Line::new(sample(x), sample(x + 1))
            .into_styled(PrimitiveStyle::with_stroke(color, 1))
            .draw(target)
    })
}
