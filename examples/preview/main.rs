//! Runs a UI through the driver, the wire and the simulator.
//!
//! `cargo run --example preview` plays a few keys and writes `preview.png`. With
//! `--features window` it opens a live window: the arrow keys work the menu, and L switches the
//! language.

#[path = "../support/mod.rs"]
mod support;
mod ui;

use std::time::Instant;

use st7920_display::{
    St7920,
    interface::{Serial, Stopwatch},
    sim::Key::{self, *},
};
use ui::Thermostat;

const SCRIPT: [Key; 6] = [Right, Right, Down, Down, Right, Char('l')];

fn main() -> support::Outcome {
    let sim = support::panel();
    let stopwatch = Stopwatch::new(sim.counter(1_000_000), 1_000_000);
    let mut lcd = St7920::shadowed(Serial::new(sim.spi(1_000_000), sim.cs(), stopwatch));
    lcd.init()?;

    let (mut ui, opened, mut other_language) = (Thermostat::new()?, Instant::now(), None);
    println!("A whole frame is 1088 instructions.");
    support::run("preview", &sim, &SCRIPT, |key| {
        match key {
            Some(Up) => ui.select(-1),
            Some(Down) => ui.select(1),
            Some(Left) => ui.adjust(-1),
            Some(Right) => ui.adjust(1),
            Some(Char('l')) => {
                other_language = Some(sim.glass());
                ui.switch_language();
            }
            // A script's pictures must not depend on how long it takes.
            _ if cfg!(feature = "window") => ui.set_time(opened.elapsed().as_secs() as u32),
            _ => {}
        }
        sim.reset_stats();
        ui.draw(&mut lcd);
        lcd.flush()?;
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
    support::finish("preview", &sim, other_language.as_slice())
}
