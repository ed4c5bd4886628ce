//! Writes and compares text from `encode!`.

#![no_std]
#![no_main]

use screens::labels;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    uno_bench::time_steps::<{ labels::SCREENS }>(|lcd, step| {
        labels::write(&mut lcd.text().ascii(), step);
        lcd.flush().unwrap();
    })
}
