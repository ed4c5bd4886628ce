//! Shows a status row with `uwrite!`, above a console.

#![no_std]
#![no_main]

use core::{fmt::Write, hint::black_box};

use st7920_display::text::Console;
use ufmt::uwrite;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut console = Console::new().with_fixed_rows(1);
    uno_bench::time_steps::<4>(|lcd, step| {
        let mut text = lcd.text().ascii();
        text.clear_row(0);
        let Ok(()) = uwrite!(text, "Step {}", step);
        console.feed(
            &mut text,
            black_box("\x1Bc\x1B[13G1234\r温 21°C\r\n".as_bytes()),
        );
        let _ = console.writer(&mut text).write_str(black_box("ok"));
        lcd.flush().unwrap();
    })
}
