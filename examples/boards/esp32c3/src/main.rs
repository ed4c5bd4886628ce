//! An ESP32-C3 with esp-hal, on blocking SPI. `README.md` has the wiring.

#![no_std]
#![no_main]

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use esp_hal::{
    Blocking,
    gpio::{Level, Output, OutputConfig},
    spi::master::{Config, Spi},
    time::{Duration, Instant, Rate},
};
use panic_halt as _;
use st7920_display::{
    St7920, encode,
    interface::{Serial, Stopwatch},
    memory::Shadowed,
    text::{Content, Number},
};

esp_bootloader_esp_idf::esp_app_desc!();

/// The driver's type, for a `static` or a struct field.
type Lcd = St7920<Bus, Shadowed>;
type Bus = Serial<Spi<'static, Blocking>, Output<'static>, Stopwatch<fn() -> u32>>;

const SPI_HZ: u32 = 1_000_000;

fn microseconds() -> u32 {
    Instant::now().duration_since_epoch().as_micros() as u32
}

#[esp_hal::main]
fn main() -> ! {
    let chip = esp_hal::init(esp_hal::Config::default());
    let config = Config::default().with_frequency(Rate::from_hz(SPI_HZ));
    let spi = Spi::new(chip.SPI2, config)
        .unwrap()
        .with_sck(chip.GPIO6)
        .with_mosi(chip.GPIO7);
    // Not the SPI peripheral's own chip select, which is active low.
    let cs = Output::new(chip.GPIO10, Level::Low, OutputConfig::default());

    // The HAL's `Delay` would need its `unstable` feature.
    let stopwatch = Stopwatch::new(microseconds as fn() -> u32, 1_000_000);

    let mut lcd: Lcd = St7920::shadowed(Serial::new(spi, cs, stopwatch).with_clock_hz(SPI_HZ));
    lcd.init().unwrap();
    lcd.set_self_healing(16);

    loop {
        let now = Instant::now();
        let seconds = now.duration_since_epoch().as_secs() as u32;
        let reading = Number::from(seconds).followed_by(encode!("秒"));
        lcd.text().ascii().write_pair(1, encode!("已运行"), reading);
        let bar = Rectangle::new(Point::new(4, 40), Size::new(2 * (seconds % 60), 8));
        let Ok(()) = lcd.clear(BinaryColor::Off);
        let Ok(()) = lcd.fill_solid(&bar, BinaryColor::On);
        lcd.flush().unwrap();

        while now.elapsed() < Duration::from_millis(100) {}
    }
}
