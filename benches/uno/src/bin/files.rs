//! Moves through a list in small letters.

#![no_std]
#![no_main]

use screens::pictures::Files;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    uno_bench::time_steps::<4>(|lcd, step| lcd.show(&Files(step)).unwrap())
}
