//! The `number` image, with its label and its unit in `encode!`.

#![no_std]
#![no_main]

use st7920_display::{
    encode,
    text::{Content, Number},
};

cortex_m0::allow_panics!();

#[cortex_m_rt::entry]
fn main() -> ! {
    cortex_m0::show_screens(|lcd, _| {
        let volts = Number::rounded(cortex_m0::unknown(), 2);
        let reading = volts.followed_by(encode!(" V"));
        lcd.text().ascii().write_pair(0, encode!("Out"), reading);
    })
}
