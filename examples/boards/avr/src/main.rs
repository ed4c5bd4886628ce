//! An Arduino Uno with the driver that has no framebuffer. `README.md` has the wiring.

#![no_std]
#![no_main]

mod thermostat;

use embedded_hal::delay::DelayNs;
use st7920_display::St7920;
use uno::Delay;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut lcd = St7920::text_only(uno::bus());
    thermostat::start(&mut lcd).unwrap();
    loop {
        for degrees in (0..=100).step_by(20) {
            thermostat::update(&mut lcd, degrees).unwrap();
            Delay.delay_ms(500);
        }
    }
}
