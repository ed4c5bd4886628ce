//! The processor's temperature, or else the text that is piped in. The tests run this too.

use std::{
    error::Error,
    io::Read,
    sync::mpsc::{self, RecvTimeoutError},
    thread,
    time::Duration,
};

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use st7920_display::{
    St7920,
    interface::Interface,
    memory::Shadowed,
    text::{Align, Console},
};

pub type Outcome<T> = Result<T, Box<dyn Error>>;

/// Shows a new temperature after each `pause`, until text arrives. Then it shows that to its end.
pub fn run<I: Interface<Error: Error + 'static>>(
    lcd: &mut St7920<I, Shadowed>,
    mut input: impl Read + Send + 'static,
    pause: Duration,
    mut read_degrees: impl FnMut() -> Outcome<u32>,
) -> Outcome<()> {
    // An input may stay open and silent, as under ssh, so a thread waits for it.
    let (sender, receiver) = mpsc::sync_channel(16);
    thread::spawn(move || {
        let mut buffer = [0; 4096];
        while let Ok(len @ 1..) = input.read(&mut buffer) {
            let _ = sender.send(buffer[..len].to_vec());
        }
    });

    let first = loop {
        show_degrees(lcd, read_degrees()?)?;
        match receiver.recv_timeout(pause) {
            Ok(bytes) => break bytes,
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => thread::sleep(pause),
        }
    };
    lcd.clear_screen();
    let mut console = Console::new();
    for bytes in [first].into_iter().chain(receiver) {
        console.feed(&mut lcd.text(), &bytes);
        lcd.flush()?;
    }
    Ok(())
}

fn show_degrees<I: Interface>(lcd: &mut St7920<I, Shadowed>, degrees: u32) -> Result<(), I::Error> {
    lcd.text()
        .write_row(1, Align::Center, format_args!("处理器{degrees}℃"));
    let bar = Rectangle::new(Point::new(14, 40), Size::new(degrees, 8));
    let Ok(()) = lcd.clear(BinaryColor::Off);
    let Ok(()) = lcd.fill_solid(&bar, BinaryColor::On);
    lcd.flush()
}
