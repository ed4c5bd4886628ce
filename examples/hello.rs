//! A line of text and a ring, on the simulator. Run it with `cargo run --example hello`.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
use st7920_display::{St7920, interface::Serial, sim::Simulator};

fn main() {
    // On a board, the SPI bus, the chip-select pin and the delay come from your HAL.
    let sim = Simulator::new();
    sim.set_rom_glyphs(true); // Draw the letters as the real panel does.
    let (spi, cs, delay) = (sim.spi(1_000_000), sim.cs(), sim.delay());

    let mut lcd = St7920::shadowed(Serial::new(spi, cs, delay));
    lcd.init().unwrap();

    lcd.text().ascii().write("Hello, world");
    let pen = PrimitiveStyle::with_stroke(BinaryColor::On, 2);
    let ring = Circle::new(Point::new(48, 24), 32).into_styled(pen);
    lcd.show(&ring).unwrap();

    println!("{}", sim.glass().to_terminal());
}
