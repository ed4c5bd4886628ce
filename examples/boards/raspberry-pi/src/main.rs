//! A Raspberry Pi on spidev. `README.md` has the wiring.

mod screens;

use std::{
    env, fs,
    io::{self, IsTerminal, Read},
    time::Duration,
};

use linux_embedded_hal::{
    Delay, SpidevBus,
    spidev::{SpiModeFlags, SpidevOptions},
};
use st7920_display::{
    St7920, check_panel,
    interface::{NoPin, Serial},
    memory::Shadowed,
};

/// The driver's type, for a `static` or a struct field.
type Lcd = St7920<Serial<SpidevBus, NoPin, Delay>, Shadowed>;

/// Slow enough to pace itself: a system call for each run, and none of Linux's coarse sleeps.
///
/// The real clock follows the Pi's core clock, up to this figure. A slower clock does no harm.
const CLOCK_HZ: u32 = 200_000;

fn main() -> screens::Outcome<()> {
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
    let input: Box<dyn Read + Send> = match io::stdin().is_terminal() {
        true => Box::new(io::empty()),
        false => Box::new(io::stdin()),
    };
    screens::run(&mut lcd, input, Duration::from_secs(1), || {
        let reading = fs::read_to_string("/sys/class/thermal/thermal_zone0/temp")?;
        Ok(reading.trim().parse::<u32>()? / 1_000)
    })
}
