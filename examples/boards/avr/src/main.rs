//! A thermostat on an Arduino Uno. `README.md` has the wiring.

#![no_std]
#![no_main]
#![feature(abi_avr_interrupt, asm_experimental_arch)]

mod control;
mod knob;
mod thermostat;

use core::sync::atomic::Ordering::Relaxed;

use st7920_display::St7920;
use thermostat::Thermostat;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    control::start();
    let mut lcd = St7920::text_only(uno::bus());
    lcd.init().unwrap();

    let (mut thermostat, mut inputs) = (Thermostat::new(), knob::Inputs::default());
    loop {
        // The interrupt goes on counting while `show` works, so no detent is lost.
        if let Some(input) = inputs.take() {
            thermostat.degrees = control::DEGREES.load(Relaxed);
            thermostat.write(&mut lcd, input);
            control::TARGET.store(thermostat.target, Relaxed);
            control::IS_ON.store(thermostat.is_on, Relaxed);
            lcd.show(&thermostat).unwrap();
        }
    }
}
