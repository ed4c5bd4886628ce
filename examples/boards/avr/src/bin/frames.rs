//! Sends whole frames from a framebuffer, dark and light in turn. D8 is high for each.

#![no_std]
#![no_main]

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_hal::{delay::DelayNs, digital::OutputPin};
use st7920_display::St7920;
use uno::{Delay, Output};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut d8 = Output::<0>::low();
    let mut lcd = St7920::new(uno::bus());
    lcd.init().unwrap();

    let mut color = BinaryColor::On;
    loop {
        let Ok(()) = d8.set_high();
        let Ok(()) = lcd.clear(color);
        lcd.flush().unwrap();
        let Ok(()) = d8.set_low();
        color = color.invert();
        Delay.delay_ms(500);
    }
}
