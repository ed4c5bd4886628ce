//! Init, pixels and flush.

#![no_std]
#![no_main]

cortex_m0::forbid_panics!();

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut lcd = cortex_m0::lcd();
    let _ = lcd.init();
    loop {
        cortex_m0::plot(&mut lcd);
        let _ = lcd.flush();
    }
}
