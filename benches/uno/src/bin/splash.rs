//! Shows a picture of the whole screen. Bit 1 times that, and bit 2 the same picture again.

#![no_std]
#![no_main]

use screens::pictures::SPLASH;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    uno_bench::time_steps::<1>(|lcd, _| {
        lcd.init().unwrap();
        for bit in [1, 2] {
            uno_bench::timed(bit, || lcd.show(&SPLASH)).unwrap();
        }
    })
}
