//! Runs a UI through the driver, the wire and the simulator.
//!
//! `cargo run --example preview` plays a few keys and writes `preview.png`. With
//! `--features window` it opens a live window, where Enter opens the menu and presses the knob, and
//! Up and Down turn it.

#[path = "../support/mod.rs"]
mod support;
mod ui;

use std::time::Instant;

use st7920_display::{
    St7920,
    interface::{Serial, Stopwatch},
    menu::Input,
    sim::Key::{self, *},
};
use ui::Thermostat;

/// Opens the menu, raises the target, chooses Chinese, and goes back.
const SCRIPT: [Key; 14] = [
    Enter, Down, Enter, Down, Down, Enter, Down, Down, Down, Enter, Down, Enter, Up, Backspace,
];

fn main() -> support::Outcome {
    let sim = support::panel();
    let stopwatch = Stopwatch::new(sim.counter(1_000_000), 1_000_000);
    let mut lcd = St7920::shadowed(Serial::new(sim.spi(1_000_000), sim.cs(), stopwatch));
    lcd.init()?;

    let (mut ui, opened, mut screens) = (Thermostat::new()?, Instant::now(), Vec::new());
    println!("A whole frame is 1088 instructions.");
    support::run("preview", &sim, &SCRIPT, |key| {
        // A script's pictures must not depend on how long it takes.
        if cfg!(feature = "window") {
            ui.set_time(opened.elapsed().as_secs() as u32);
        }
        if key == Some(Backspace) || key.is_some() && screens.is_empty() {
            screens.truncate(1);
            screens.push(sim.glass());
        }
        sim.reset_stats();
        ui.update(
            &mut lcd,
            key.and_then(support::knob).unwrap_or(Input::Turn(0)),
        );
        lcd.show(&ui)?;
        let (stats, cause) = (
            sim.stats(),
            key.map_or("No key".into(), |key| format!("{key:?}")),
        );
        if stats.instructions > 0 {
            let ms = stats.elapsed.as_secs_f64() * 1e3;
            println!(
                "{cause:<10} {:>4} instructions {ms:>5.1} ms",
                stats.instructions
            );
        }
        Ok(())
    })?;
    println!("{}", sim.text().join(" |"));
    support::finish("preview", &sim, &screens)
}
