//! A float as a `Number`, between a label and a unit that are strings.

#![no_std]
#![no_main]

use st7920_display::text::{Content, Number};

cortex_m0::allow_panics!();

#[cortex_m_rt::entry]
fn main() -> ! {
    cortex_m0::show_screens(|lcd, _| {
        let volts = Number::rounded(cortex_m0::unknown(), 2);
        lcd.text()
            .ascii()
            .write_pair(0, "Out", volts.followed_by(" V"));
    })
}
