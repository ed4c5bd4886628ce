//! Init, pixels and flush, with Chinese strings encoded at compile time.

#![no_std]
#![no_main]

use st7920_display::encode;

cortex_m0::forbid_panics!();

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut lcd = cortex_m0::lcd();
    let _ = lcd.init();
    loop {
        cortex_m0::plot(&mut lcd);
        lcd.text().set_position(cortex_m0::unknown(), 0);
        lcd.text().write(encode!("温度控制器\n"));
        lcd.text().write(encode!("正在加热"));
        let _ = lcd.flush();
    }
}
