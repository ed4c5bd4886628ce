//! What docs/other-crates.md says, checked on the simulator's glass.

mod big_number;
mod costs;
mod drawing;
mod terminal;

use embedded_graphics::{
    mono_font::{MonoTextStyle, ascii::FONT_6X10},
    pixelcolor::BinaryColor,
    prelude::*,
    text::{Baseline, Text},
};
use embedded_graphics_simulator::SimulatorDisplay;
use st7920_display::{
    St7920,
    interface::Serial,
    memory::Shadowed,
    sim::{Delay, Pin, Simulator, Spi},
};

type Bus = Serial<Spi, Pin, Delay>;
type Lcd = St7920<Bus, Shadowed>;
/// What the glass should show, drawn without the driver.
type Picture = SimulatorDisplay<BinaryColor>;

const STYLE: MonoTextStyle<BinaryColor> = MonoTextStyle::new(&FONT_6X10, BinaryColor::On);

fn bus(sim: &Simulator) -> Bus {
    Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay())
}

fn shadowed() -> (Simulator, Lcd) {
    let sim = crate::support::panel();
    let lcd = St7920::shadowed(bus(&sim));
    (sim, lcd)
}

/// Each text in [`STYLE`], with its top left corner at an x and a y.
fn picture_of(texts: &[(&str, i32, i32)]) -> Picture {
    let mut picture = Picture::new(Size::new(128, 64));
    for &(text, x, y) in texts {
        let Ok(_) =
            Text::with_baseline(text, Point::new(x, y), STYLE, Baseline::Top).draw(&mut picture);
    }
    picture
}

#[track_caller]
fn assert_shows(sim: &Simulator, picture: &Picture) {
    let glass = sim.glass();
    assert!(!glass.is_blank());
    for dot in glass.bounding_box().points() {
        assert_eq!(
            glass.pixel(dot),
            picture.get_pixel(dot),
            "at {dot} of\n{glass}"
        );
    }
    assert_eq!(sim.violations(), []);
}
