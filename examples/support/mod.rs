//! What the examples share: a simulated panel, its window, and the pictures that they leave.

use std::error::Error;

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use embedded_graphics_simulator::{BinaryColorTheme, OutputSettingsBuilder, SimulatorDisplay};
use st7920_display::sim::{Glass, Key, Simulator};

pub type Outcome = Result<(), Box<dyn Error>>;

/// Blank dots around each screen in a picture, as on a real module.
const MARGIN: u32 = 4;

/// A panel whose half-width text looks like a real one's.
pub fn panel() -> Simulator {
    let sim = Simulator::new();
    sim.set_rom_glyphs(true);
    sim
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
    let (tile, count) = (
        screens[0].size() + Size::new_equal(2 * MARGIN),
        screens.len() as u32,
    );
    let mut sheet =
        SimulatorDisplay::new(tile.component_mul(Size::new(count.min(3), count.div_ceil(3))));
    for (i, glass) in (0..).zip(screens) {
        let corner = Point::new_equal(MARGIN as i32) + tile.component_mul(Size::new(i % 3, i / 3));
        let dots = glass.bounding_box().points();
        sheet.draw_iter(dots.map(|dot| Pixel(corner + dot, glass.pixel(dot))))?;
    }
    let theme = BinaryColorTheme::Custom {
        color_off: Rgb888::new(0xB4, 0xCE, 0x46),
        color_on: Rgb888::new(0x1C, 0x2E, 0x1C),
    };
    let look = OutputSettingsBuilder::new()
        .theme(theme)
        .scale(3)
        .pixel_spacing(1);
    sheet.to_rgb_output_image(&look.build()).save_png(path)?;
    println!("wrote {path}");
    Ok(())
}
