//! Plays the end of the Cortex-M0 image's scene where `usize` has 16 bits.

#![no_std]
#![no_main]

use screens::scene;
use st7920_display::St7920;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut lcd = St7920::new(uno::bus());
    lcd.init().unwrap();
    scene::play_ending(&mut lcd).unwrap();
    loop {
        core::hint::spin_loop();
    }
}
