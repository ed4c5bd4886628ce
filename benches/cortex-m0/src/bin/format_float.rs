//! The `number` image, with `format_args!` in place of the `Number`.

#![no_std]
#![no_main]

cortex_m0::allow_panics!();

#[cortex_m_rt::entry]
fn main() -> ! {
    cortex_m0::show_screens(|lcd, _| {
        let volts: f32 = cortex_m0::unknown();
        lcd.text()
            .ascii()
            .write_pair(0, "Out", format_args!("{volts:.2} V"));
    })
}
