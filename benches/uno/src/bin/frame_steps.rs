//! Sends whole frames from a framebuffer in steps, dark and light in turn. Bit 1 times a step.

#![no_std]
#![no_main]

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_hal::delay::DelayNs;
use st7920_display::{Progress, St7920};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut lcd = St7920::new(uno::bus());
    lcd.init().unwrap();

    let mut color = BinaryColor::On;
    loop {
        let Ok(()) = lcd.clear(color);
        while uno_bench::timed(1, || lcd.flush_step(13)).unwrap() == Progress::Pending {}
        color = color.invert();
        uno::Delay.delay_ms(500);
    }
}
