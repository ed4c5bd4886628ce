//! A scrolling console under a fixed title. It shows its arguments, one to a line, and in the window
//! what you type. With no arguments, what is piped into it gets the whole screen:
//!
//! ```sh
//! cargo run --example terminal -- "any text" "任何文字"
//! ping localhost | cargo run --example terminal --features window
//! ```

mod support;

use std::{
    env,
    io::{self, IsTerminal, Read},
    sync::mpsc::{self, Receiver},
    thread,
};

use st7920_display::{
    CursorStyle, St7920,
    interface::{Interface, Serial},
    memory::TextOnly,
    sim::Key,
    text::{Align, Console},
};

/// What firmware would call with each batch of bytes from its UART.
fn receive<I: Interface>(
    lcd: &mut St7920<I, TextOnly>,
    console: &mut Console,
    bytes: &[u8],
) -> Result<(), I::Error> {
    console.feed(&mut lcd.text(), bytes);
    let (row, column) = lcd.text().position();
    lcd.show_cursor(row, column, CursorStyle::UnderlineAndBlink);
    lcd.flush()
}

/// Hands over piped bytes as they arrive. A thread waits for them, so that the window need not.
fn pipe() -> Receiver<Vec<u8>> {
    let (sender, receiver) = mpsc::sync_channel(16);
    if env::args_os().len() == 1 && !io::stdin().is_terminal() {
        thread::spawn(move || {
            let mut buffer = [0; 4096];
            while let Ok(len @ 1..) = io::stdin().read(&mut buffer) {
                if sender.send(buffer[..len].to_vec()).is_err() {
                    break;
                }
            }
        });
    }
    receiver
}

fn main() -> support::Outcome {
    let sim = support::panel();
    let mut lcd = St7920::text_only(Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay()));
    lcd.text().write_row(0, Align::Center, "UART 1");
    lcd.set_highlight(Some(0));
    lcd.init()?;

    let mut console = Console::new().with_fixed_rows(1);
    let lines = env::args_os().skip(1).map(|line| line.into_encoded_bytes());
    let mut log = lines.collect::<Vec<_>>().join(&b"\r\n"[..]);
    if log.is_empty() {
        log = "boot\r\n\x1B[32m电压\x1B[0m\t3.3V\r\nloading\r\x1B[Kready ♥".into();
    }
    // A UART cuts its bytes anywhere, also inside a character.
    for bytes in [&log[..], b"\r\n> "].concat().chunks(5) {
        receive(&mut lcd, &mut console, bytes)?;
    }

    let (pipe, mut is_piped) = (pipe(), false);
    support::run("terminal", &sim, &[Key::Char('l'), Key::Char('s')], |key| {
        // A window shows what has come so far. Without one, the picture waits for the pipe's end.
        let piped: Box<dyn Iterator<Item = Vec<u8>>> = match cfg!(feature = "window") {
            true => Box::new(pipe.try_iter().take(16)),
            false => Box::new(pipe.iter()),
        };
        for bytes in piped {
            if !is_piped {
                lcd.clear_screen();
                (console, is_piped) = (Console::new(), true);
            }
            receive(&mut lcd, &mut console, &bytes)?;
        }
        let bytes: &[u8] = match key.filter(|_| !is_piped) {
            Some(Key::Char(ascii)) => &[ascii as u8],
            Some(Key::Enter) => b"\r\n> ",
            Some(Key::Backspace) => b"\x08\x1B[K",
            _ => b"",
        };
        Ok(receive(&mut lcd, &mut console, bytes)?)
    })?;
    support::finish("terminal", &sim, &[])
}
