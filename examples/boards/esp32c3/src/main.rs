//! An ESP32-C3 with esp-hal, on blocking SPI. `README.md` has the wiring.

#![no_std]
#![no_main]

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use esp_hal::{
    gpio::{Level, Output, OutputConfig},
    spi::master::{Config, Spi},
    time::{Duration, Instant, Rate},
};
use panic_halt as _;
use st7920_display::{
    St7920,
    interface::{Serial, Stopwatch},
    text::Align,
};

esp_bootloader_esp_idf::esp_app_desc!();

#[esp_hal::main]
fn main() -> ! {
    let chip = esp_hal::init(esp_hal::Config::default());
    let config = Config::default().with_frequency(Rate::from_mhz(1));
    let spi = Spi::new(chip.SPI2, config)
        .unwrap()
        .with_sck(chip.GPIO6)
        .with_mosi(chip.GPIO7);
    // Not the SPI peripheral's own chip select, which is active low.
    let cs = Output::new(chip.GPIO10, Level::Low, OutputConfig::default());

    // The HAL sets the peripheral up for each write. A stopwatch counts that time towards the wait.
    let microseconds = || Instant::now().duration_since_epoch().as_micros() as u32;
    let stopwatch = Stopwatch::new(microseconds, 1_000_000);

    let mut lcd = St7920::shadowed(Serial::new(spi, cs, stopwatch));
    lcd.init().unwrap();
    lcd.set_self_healing(16);

    loop {
        let now = Instant::now();
        let seconds = now.duration_since_epoch().as_secs();
        lcd.text()
            .write_row(1, Align::Center, format_args!("已运行{seconds}秒"));
        let bar = Rectangle::new(Point::new(4, 40), Size::new(2 * (seconds % 60) as u32, 8));
        let Ok(()) = lcd.clear(BinaryColor::Off);
        let Ok(()) = lcd.fill_solid(&bar, BinaryColor::On);
        lcd.flush().unwrap();

        while now.elapsed() < Duration::from_millis(100) {}
    }
}
