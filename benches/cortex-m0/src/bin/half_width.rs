//! Init, pixels and flush, with the half-width writer.

#![no_std]
#![no_main]

use core::fmt::Write;

cortex_m0::forbid_panics!();

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut lcd = cortex_m0::lcd();
    let _ = lcd.init();
    loop {
        cortex_m0::plot(&mut lcd);
        let _ = lcd.text().half_width().write_str(cortex_m0::unknown());
        let _ = lcd.flush();
    }
}
