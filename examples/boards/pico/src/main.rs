#![no_std]
#![no_main]

use embassy_rp::{
    gpio::{Level, Output},
    spi::{Config, Spi},
};
use embassy_time::Delay;
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::PrimitiveStyle};
use panic_halt as _;
use st7920_display::{St7920, interface::Serial, text::Align};

#[embassy_executor::main]
async fn main(_spawner: embassy_executor::Spawner) {
    let chip = embassy_rp::init(Default::default());
    let mut config = Config::default();
    config.frequency = 220_000;
    let spi = Spi::new_blocking_txonly(chip.SPI0, chip.PIN_18, chip.PIN_19, config);
    let cs = Output::new(chip.PIN_17, Level::Low);
    let bus = Serial::new(spi, cs, Delay).with_clock_hz(220_000);

    let mut lcd = St7920::shadowed(bus);
    lcd.init().unwrap();

    let mut text = lcd.text().ascii();
    text.write_row(1, Align::Center, "Hello, world");
    let pen = PrimitiveStyle::with_stroke(BinaryColor::On, 1);
    let border = lcd.bounding_box().into_styled(pen);
    lcd.show(&border).unwrap();

    // The pins are switched off when they are dropped, so never return.
    core::future::pending::<()>().await;
}
