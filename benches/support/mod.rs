//! What the benches share: scenes, ways to draw them, and buses to flush them over.

pub mod scenes;

use embedded_graphics::{
    mono_font::{MonoTextStyle, ascii::FONT_8X13_BOLD},
    pixelcolor::BinaryColor::{self, On},
    prelude::*,
    text::Text,
};
use embedded_hal_bus::spi::{ExclusiveDevice, NoDelay};
use scenes::{Scene, Target};
use st7920_display::{
    St7920,
    interface::{Interface, NoPin, Serial},
    memory::Memory,
    sim::{Delay, Pin, Simulator, Spi},
    text::Align,
};

#[derive(Clone, Copy)]
pub enum Screen {
    Graphics(Scene),
    /// Four rows of text, with a clock and a temperature.
    Status,
}

impl Screen {
    pub fn all() -> impl Iterator<Item = Self> {
        Scene::GRAPHICS
            .map(Self::Graphics)
            .into_iter()
            .chain([Self::Status])
    }

    pub fn name(self) -> String {
        match self {
            Self::Graphics(scene) => format!("{scene:?}"),
            Self::Status => "Status".into(),
        }
    }

    /// Writes a frame's text and shows its graphics.
    pub fn show<I: Interface, M: Memory>(self, frame: i32, lcd: &mut St7920<I, M>) {
        self.write(frame, lcd);
        assert!(lcd.show(&Graphics(self, frame)).is_ok());
    }

    pub fn write<I, M: Memory>(self, frame: i32, lcd: &mut St7920<I, M>) {
        if let Self::Status = self {
            let (mut text, (degrees, minutes, seconds)) = (lcd.text(), status(frame));
            text.write_row(0, Align::Center, "运行状态");
            text.write_row(1, Align::Left, format_args!("温度 {degrees:3}℃"));
            text.write_row(
                2,
                Align::Left,
                format_args!("时间 {minutes:02}:{seconds:02}"),
            );
            text.write_row(3, Align::Left, "风扇 自动");
        }
    }

    /// Draws a frame for the `st7920` crate. That has no ROM text, so a font of the same size draws
    /// the status in English.
    pub fn draw_all(self, frame: i32, target: &mut impl Target) {
        let _ = Graphics(self, frame).draw(target);
        if let Self::Status = self {
            let (degrees, minutes, seconds) = status(frame);
            let rows = format!(
                "     Status\nTemp {degrees:3} C\nTime {minutes:02}:{seconds:02}\nFan  auto"
            );
            let style = MonoTextStyle::new(&FONT_8X13_BOLD, On);
            let _ = Text::new(&rows, Point::new(0, 12), style).draw(target);
        }
    }
}

const fn status(frame: i32) -> (i32, i32, i32) {
    (200 + frame / 3 % 20, frame / 60 % 60, frame % 60)
}

/// The graphics of one frame of a screen.
pub struct Graphics(pub Screen, pub i32);

impl Drawable for Graphics {
    type Color = BinaryColor;
    type Output = ();

    fn draw<D: Target>(&self, target: &mut D) -> Result<(), D::Error> {
        match self.0 {
            Screen::Graphics(scene) => scenes::Frame(scene, self.1).draw(target),
            Screen::Status => Ok(()),
        }
    }
}

pub type Bus = Serial<Spi, Pin, Delay>;

/// A driver on a simulator at 1 MHz, initialised.
pub fn ours<M: Memory>(make: fn(Bus) -> St7920<Bus, M>) -> (Simulator, St7920<Bus, M>) {
    let sim = Simulator::new();
    let bus = Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay()).with_clock_hz(1_000_000);
    let mut lcd = make(bus);
    lcd.init().unwrap();
    (sim, lcd)
}

pub type Peer = st7920::ST7920<ExclusiveDevice<Spi, NoPin, NoDelay>, Pin, Pin>;

/// The `st7920` crate, initialised. It never waits, so 333 kHz is as fast as it may go.
pub fn peer() -> (Simulator, Peer) {
    let sim = Simulator::new();
    let device = ExclusiveDevice::new_no_delay(sim.spi(333_333), NoPin).unwrap();
    let mut lcd = st7920::ST7920::new(device, sim.rst(), Some(sim.cs()), false);
    lcd.init(&mut sim.delay()).unwrap();
    (sim, lcd)
}
