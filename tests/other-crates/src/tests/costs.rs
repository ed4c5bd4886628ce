//! The table of costs.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_text::TextBox;
use st7920_display::{St7920, memory::Framed, sim::Key};

use super::{Bus, STYLE, bus};

const PAGE: &str = include_str!("../../../../docs/other-crates.md");

const FRAMES: [&str; 6] = [
    "embedded-menu: first frame",
    "embedded-menu: unchanged",
    "embedded-menu: moving the selection",
    "embedded-menu: toggling an item",
    "embedded-text: first frame",
    "embedded-text: unchanged",
];

const PARAGRAPH: &str = "The filament has run out. Wait until the nozzle is hot, pull out what is \
                         left, and push in the new one.";

/// The instructions that the controller carries out for each of [`FRAMES`].
fn measure<M: Framed>(make: fn(Bus) -> St7920<Bus, M>) -> Vec<u64> {
    let sim = crate::support::panel();
    let mut lcd = make(bus(&sim));
    let mut costs = Vec::new();
    let mut flush = |lcd: &mut St7920<Bus, M>| {
        sim.reset_stats();
        lcd.flush().unwrap();
        costs.push(sim.stats().instructions);
    };

    lcd.init().unwrap();
    let mut draw = crate::settings_menu();
    for key in [None, None, Some(Key::Down), Some(Key::Enter)] {
        draw(&mut lcd, key);
        flush(&mut lcd);
    }

    lcd.clear_screen();
    lcd.flush().unwrap();
    for _ in 0..2 {
        let Ok(()) = lcd.clear(BinaryColor::Off);
        let Ok(_) = TextBox::new(PARAGRAPH, lcd.bounding_box(), STYLE).draw(&mut lcd);
        flush(&mut lcd);
    }
    assert_eq!(sim.violations(), []);
    costs
}

#[test]
fn the_page_has_the_measured_costs() {
    let costs = measure(St7920::shadowed)
        .into_iter()
        .zip(measure(St7920::new));
    let table: String = (FRAMES.iter().zip(costs))
        .map(|(frame, (shadowed, new))| format!("| {frame} | {shadowed} | {new} |\n"))
        .collect();
    print!("{table}");
    assert!(
        PAGE.contains(&table),
        "docs/other-crates.md lacks this table"
    );
}
