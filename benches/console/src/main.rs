//! Feeds its input to a console a byte at a time, as a UART would. `.ci/console` counts the
//! instructions that this takes.

use std::{hint::black_box, io::Read};

use st7920_display::{St7920, text::Console};

fn main() -> std::io::Result<()> {
    let mut log = Vec::new();
    std::io::stdin().read_to_end(&mut log)?;
    let (mut lcd, mut console) = (St7920::text_only(()), Console::new());
    for byte in log {
        console.feed(&mut black_box(&mut lcd).text(), &[byte]);
    }
    Ok(())
}
