//! Init, pixels and flush with the `st7920` crate.

#![no_std]
#![no_main]

use cortex_m0::Hal;

cortex_m0::allow_panics!();

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut lcd = st7920::ST7920::new(Hal, Hal, Some(Hal), false);
    let _ = lcd.init(&mut Hal);
    loop {
        cortex_m0::plot(&mut lcd);
        let _ = lcd.flush(&mut Hal);
    }
}
