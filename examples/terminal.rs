//! A scrolling console under a fixed title. It shows its arguments, one to a line, and in the window
//! what you type:
//!
//! `cargo run --example terminal -- "any text" "任何文字"`

mod support;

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

fn main() -> support::Outcome {
    let sim = support::panel();
    let mut lcd = St7920::text_only(Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay()));
    lcd.text().write_row(0, Align::Center, "UART 1");
    lcd.set_highlight(Some(0));
    lcd.init()?;

    let mut console = Console::new().with_fixed_rows(1);
    let lines = std::env::args_os()
        .skip(1)
        .map(|line| line.into_encoded_bytes());
    let mut log = lines.collect::<Vec<_>>().join(&b"\r\n"[..]);
    if log.is_empty() {
        log = "boot\r\n\x1B[32m电压\x1B[0m\t3.3V\r\nloading\r\x1B[Kready ♥".into();
    }
    // A UART cuts its bytes anywhere, also inside a character.
    for bytes in [&log[..], b"\r\n> "].concat().chunks(5) {
        receive(&mut lcd, &mut console, bytes)?;
    }

    support::run("terminal", &sim, &[Key::Char('l'), Key::Char('s')], |key| {
        let bytes: &[u8] = match key {
            Some(Key::Char(ascii)) => &[ascii as u8],
            Some(Key::Enter) => b"\r\n> ",
            Some(Key::Backspace) => b"\x08\x1B[K",
            _ => b"",
        };
        Ok(receive(&mut lcd, &mut console, bytes)?)
    })?;
    support::finish("terminal", &sim, &[])
}
