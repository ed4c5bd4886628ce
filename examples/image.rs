//! A BMP three ways: by threshold, dithered, and dithered and inverted.
//!
//! `cargo run --example image -- picture.bmp` shows a file of yours.

mod support;

use embedded_graphics::{image::Image, prelude::*};
use st7920_display::{St7920, bmp::MonoBmp, interface::Serial};

fn main() -> support::Outcome {
    let file = match std::env::args().nth(1) {
        Some(path) => std::fs::read(&path).map_err(|error| format!("{path}: {error}"))?,
        None => include_bytes!("../assets/ball.bmp").into(),
    };
    let bmp = MonoBmp::from_slice(&file).map_err(|error| error.to_string())?;

    let sim = support::panel();
    let mut lcd = St7920::new(Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay()));
    for (i, look) in (0..).zip([bmp, bmp.dithered(), bmp.dithered().inverted()]) {
        let top_left = Point::new(
            i * (bmp.size().width as i32 + 2),
            (64 - bmp.size().height as i32) / 2,
        );
        Image::new(&look, top_left).draw(&mut lcd)?;
    }
    lcd.init()?;
    support::run("image", &sim, &[], |_| Ok(()))?;
    support::finish("image", &sim, &[])
}
