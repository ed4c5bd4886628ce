//! Sends whole frames from a framebuffer, dark and light in turn. Bit 0 times each.

#![no_std]
#![no_main]

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_hal::delay::DelayNs;
use st7920_display::St7920;
use uno::Delay;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut lcd = St7920::new(uno::bus());
    lcd.init().unwrap();

    let mut color = BinaryColor::On;
    loop {
        uno_bench::timed(0, || {
            let Ok(()) = lcd.clear(color);
            lcd.flush().unwrap();
        });
        color = color.invert();
        Delay.delay_ms(500);
    }
}
