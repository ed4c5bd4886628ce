//! What the examples share: a simulated panel, its window, and the pictures that they leave.

use std::error::Error;

use embedded_graphics::prelude::*;
use image::{RgbImage, imageops};
use st7920_display::{
    menu::Input,
    sim::{Glass, Key, Simulator},
};

pub type Outcome = Result<(), Box<dyn Error>>;

/// A panel whose half-width text looks like a real one's.
pub fn panel() -> Simulator {
    let sim = Simulator::new();
    sim.set_rom_glyphs(true);
    sim
}

/// Up and Down stand in for a knob, and Enter for its button.
#[allow(dead_code)] // Only some examples have a menu.
pub fn knob(key: Key) -> Option<Input> {
    Some(match key {
        Key::Up => Input::Turn(-1),
        Key::Down => Input::Turn(1),
        Key::Enter => Input::Press,
        Key::Backspace => Input::Back,
        _ => return None,
    })
}

/// Calls `frame` with no key, and then for each key of the script.
#[cfg(not(feature = "window"))]
pub fn run(
    _: &str,
    _: &Simulator,
    script: &[Key],
    mut frame: impl FnMut(Option<Key>) -> Outcome,
) -> Outcome {
    frame(None)?;
    script.iter().try_for_each(|&key| frame(Some(key)))
}

/// Calls `frame` for each key that is pressed, and with no key for each frame of the window.
#[cfg(feature = "window")]
pub fn run(
    name: &str,
    sim: &Simulator,
    _: &[Key],
    mut frame: impl FnMut(Option<Key>) -> Outcome,
) -> Outcome {
    let mut window = st7920_display::sim::Window::new(&format!("ST7920 {name}"), sim);
    frame(None)?;
    while let Some(keys) = window.next_frame() {
        keys.into_iter().try_for_each(|key| frame(Some(key)))?;
        frame(None)?;
    }
    Ok(())
}

/// Prints the glass, and writes `NAME.png` with the earlier screens and then this one.
pub fn finish(name: &str, sim: &Simulator, earlier: &[Glass]) -> Outcome {
    let glass = sim.glass();
    if columns() < glass.size().width + 2 {
        println!("{}", glass.to_narrow_terminal());
    } else {
        println!("{}", glass.to_terminal());
    }
    save(&format!("{name}.png"), &[earlier, &[glass]].concat())?;
    match sim.violations().first() {
        Some(violation) => Err(violation.to_string().into()),
        None => Ok(()),
    }
}

fn columns() -> u32 {
    let measured = terminal_size::terminal_size().map(|(width, _)| width.0.into());
    let told = std::env::var("COLUMNS")
        .ok()
        .and_then(|text| text.parse().ok());
    told.or(measured).unwrap_or(u32::MAX)
}

/// Up to three screens to a row.
fn save(path: &str, screens: &[Glass]) -> Outcome {
    let (count, mut sheet) = (screens.len() as u32, None);
    for (i, glass) in (0..).zip(screens) {
        glass.save_png(path)?;
        let tile = image::open(path)?.into_rgb8();
        let (width, height) = tile.dimensions();
        let blank = || {
            RgbImage::from_pixel(
                width * count.min(3),
                height * count.div_ceil(3),
                tile[(0, 0)],
            )
        };
        let (x, y) = (i % 3 * width, i / 3 * height);
        imageops::replace(sheet.get_or_insert_with(blank), &tile, x.into(), y.into());
    }
    sheet.ok_or("there is no screen to save")?.save(path)?;
    println!("wrote {path}");
    Ok(())
}
