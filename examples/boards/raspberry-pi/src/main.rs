//! A Raspberry Pi on spidev. `README.md` has the wiring.

use std::{
    env,
    error::Error,
    fs,
    io::{self, IsTerminal, Read},
    thread,
    time::Duration,
};

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use linux_embedded_hal::{
    Delay, SpidevBus,
    spidev::{SpiModeFlags, SpidevOptions},
};
use st7920_display::{
    St7920, check_panel,
    interface::{NoPin, Serial},
    memory::Shadowed,
    text::{Align, Console},
};

/// The driver's type, for a `static` or a struct field.
type Lcd = St7920<Serial<SpidevBus, NoPin, Delay>, Shadowed>;

/// Slow enough to pace itself: a system call for each run, and none of Linux's coarse sleeps.
///
/// The real clock follows the Pi's core clock, up to this figure. A slower clock does no harm.
const CLOCK_HZ: u32 = 200_000;

fn main() -> Result<(), Box<dyn Error>> {
    let mut spi = SpidevBus::open("/dev/spidev0.0")
        .map_err(|error| format!("/dev/spidev0.0: {error}; is SPI enabled in raspi-config?"))?;
    let mode = SpiModeFlags::SPI_MODE_0;
    spi.configure(
        &SpidevOptions::new()
            .max_speed_hz(CLOCK_HZ)
            .mode(mode)
            .build(),
    )?;

    let mut bus = Serial::without_cs(spi, Delay).with_clock_hz(CLOCK_HZ);
    if env::args().any(|argument| argument == "--check") {
        return Ok(check_panel(&mut bus, &mut NoPin, |card| {
            println!("Card {card} of 11. Press Enter for the next.");
            io::stdin().lines().next();
        })?);
    }

    let mut lcd: Lcd = St7920::shadowed(bus);
    lcd.init()?;
    lcd.set_self_healing(64);
    // A service's standard input is empty, so it goes on to show the temperature.
    if !io::stdin().is_terminal() && show_piped_text(&mut lcd)? {
        return Ok(());
    }
    loop {
        let reading = fs::read_to_string("/sys/class/thermal/thermal_zone0/temp")?;
        let degrees = reading.trim().parse::<u32>()? / 1_000;
        lcd.text()
            .write_row(1, Align::Center, format_args!("处理器{degrees}℃"));
        let bar = Rectangle::new(Point::new(14, 40), Size::new(degrees, 8));
        lcd.clear(BinaryColor::Off)?;
        lcd.fill_solid(&bar, BinaryColor::On)?;
        lcd.flush()?;
        thread::sleep(Duration::from_secs(1));
    }
}

/// Shows standard input as it arrives, until it ends. Returns whether there was any.
fn show_piped_text(lcd: &mut Lcd) -> Result<bool, Box<dyn Error>> {
    let (mut console, mut buffer, mut has_text) = (Console::new(), [0; 4096], false);
    while let len @ 1.. = io::stdin().read(&mut buffer)? {
        console.feed(&mut lcd.text(), &buffer[..len]);
        lcd.flush()?;
        has_text = true;
    }
    Ok(has_text)
}
