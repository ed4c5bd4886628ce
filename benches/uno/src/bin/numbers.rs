//! Shows each format of a `Number` in turn.

#![no_std]
#![no_main]

use screens::numbers;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    uno_bench::time_steps::<{ numbers::SCREENS }>(|lcd, step| {
        numbers::write(&mut lcd.text().ascii(), step);
        lcd.flush().unwrap();
    })
}
