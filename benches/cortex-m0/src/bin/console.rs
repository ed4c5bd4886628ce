//! Init, pixels and flush, with a console that is fed through the half-width writer.

#![no_std]
#![no_main]

use st7920_display::text::Console;

cortex_m0::forbid_panics!();

#[cortex_m_rt::entry]
fn main() -> ! {
    let (mut lcd, mut console) = (cortex_m0::lcd(), Console::new());
    let _ = lcd.init();
    loop {
        cortex_m0::plot(&mut lcd);
        console.feed(&mut lcd.text().half_width(), cortex_m0::unknown());
        let _ = lcd.flush();
    }
}
