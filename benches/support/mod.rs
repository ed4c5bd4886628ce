//! What the benches share: scenes, ways to draw them, and buses to flush them over.

pub mod scenes;

use embedded_graphics::{pixelcolor::BinaryColor::Off, prelude::*};
use embedded_hal_bus::spi::{ExclusiveDevice, NoDelay};
use scenes::{Frame, Scene};
use st7920_display::{
    St7920,
    interface::{Interface, NoPin, Serial},
    memory::{Framed, Memory},
    sim::{Delay, Pin, Simulator, Spi},
    text::Align,
};

/// How a program gets from one frame to the next.
#[derive(Clone, Copy, Debug)]
pub enum Style {
    Redraw,
    ClearAndDraw,
    InPlace,
}

pub const STYLES: [Style; 3] = [Style::Redraw, Style::ClearAndDraw, Style::InPlace];

#[derive(Clone, Copy)]
pub enum Screen {
    Graphics(Scene),
    /// Four rows on the text layer, which the `st7920` crate does not have.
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

    /// Draws a frame and flushes it. Frames come in order, from 0.
    pub fn show<I: Interface, M: Framed>(self, style: Style, frame: i32, lcd: &mut St7920<I, M>) {
        let style = if frame == 0 { Style::Redraw } else { style };
        let Ok(()) = match (self, style) {
            (Self::Graphics(scene), Style::Redraw) => {
                lcd.redraw(|canvas| Frame(scene, frame).draw(canvas))
            }
            (Self::Graphics(scene), Style::ClearAndDraw) => {
                lcd.clear(Off).and(scene.draw(frame, lcd))
            }
            (Self::Graphics(scene), Style::InPlace) => scene.update(frame, lcd),
            (Self::Status, _) => {
                write_status(style, frame, lcd);
                Ok(())
            }
        };
        assert!(lcd.flush().is_ok());
    }
}

pub fn write_status<I, M: Memory>(style: Style, frame: i32, lcd: &mut St7920<I, M>) {
    let mut text = lcd.text();
    if let Style::ClearAndDraw = style {
        text.clear();
    }
    if !matches!(style, Style::InPlace) {
        text.write_row(0, Align::Center, "运行状态");
        text.write_row(3, Align::Left, "风扇 自动");
    }
    text.write_row(
        1,
        Align::Left,
        format_args!("温度 {:3}℃", 200 + frame / 3 % 20),
    );
    text.write_row(
        2,
        Align::Left,
        format_args!("时间 {:02}:{:02}", frame / 60 % 60, frame % 60),
    );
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
