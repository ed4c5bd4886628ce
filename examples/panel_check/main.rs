//! Runs the panel check on the simulator under each reading, and writes `panel_check.png`: a row
//! for each card, with the default at the left and beside it the readings that change it.

mod readings;

use embedded_graphics::{
    mono_font::{MonoTextStyle, ascii::FONT_5X8},
    pixelcolor::BinaryColor::On,
    prelude::*,
    primitives::{PrimitiveStyle, Rectangle},
    text::Text,
};
use embedded_graphics_simulator::{BinaryColorTheme, OutputSettingsBuilder, SimulatorDisplay};
use readings::Reading;
use st7920_display::sim::Glass;

const TILE: Size = Size::new(138, 82);

fn name(reading: Reading) -> String {
    match reading {
        Reading::Default => "Default".into(),
        Reading::Quirk(quirk) => format!("{quirk:?}"),
        Reading::Rom(rom) => format!("Rom::{rom:?}"),
        Reading::Speed(speed) => format!("Speed::{speed:?}"),
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let defaults = [false, true].map(|is_four_bit| Reading::Default.cards(is_four_bit));
    let first = |glass: &Glass| vec![(name(Reading::Default), glass.clone())];
    let mut rows: Vec<_> = defaults[0].iter().map(first).collect();
    rows.push(vec![("Default on 4 bits".into(), defaults[1][9].clone())]);
    for reading in Reading::others() {
        let is_four_bit = reading.needs_four_bits();
        for (card, glass) in reading.cards(is_four_bit).into_iter().enumerate() {
            if glass != defaults[usize::from(is_four_bit)][card] {
                rows[if is_four_bit { 11 } else { card }].push((name(reading), glass));
            }
        }
    }
    rows.swap(10, 11);

    let across = rows.iter().map(Vec::len).max().unwrap_or(0) as u32;
    let mut sheet = SimulatorDisplay::new(TILE.component_mul(Size::new(across, rows.len() as u32)));
    for (y, row) in (0..).zip(rows) {
        for (x, (name, glass)) in (0..).zip(row) {
            let corner = Point::new(x * TILE.width as i32 + 5, y * TILE.height as i32 + 14);
            let style = MonoTextStyle::new(&FONT_5X8, On);
            Text::new(&name, corner - Point::new(0, 5), style).draw(&mut sheet)?;
            let frame = Rectangle::new(corner, glass.size()).offset(2);
            frame
                .into_styled(PrimitiveStyle::with_stroke(On, 1))
                .draw(&mut sheet)?;
            let dots = glass.bounding_box().points();
            sheet.draw_iter(dots.map(|dot| Pixel(corner + dot, glass.pixel(dot))))?;
        }
    }
    let look = OutputSettingsBuilder::new()
        .theme(BinaryColorTheme::Inverted)
        .scale(2)
        .pixel_spacing(0);
    sheet
        .to_rgb_output_image(&look.build())
        .save_png("panel_check.png")?;
    println!("wrote panel_check.png");
    Ok(())
}
