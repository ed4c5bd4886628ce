//! Shows each kind of content in turn.

#![no_std]
#![no_main]

use screens::contents;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    uno_bench::time_steps::<{ contents::SCREENS }>(|lcd, step| {
        contents::write(&mut lcd.text().half_width(), step);
        lcd.flush().unwrap();
    })
}
