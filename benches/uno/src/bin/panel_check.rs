//! Shows the cards of the panel check, each for half a second.

#![no_std]
#![no_main]

use embedded_hal::delay::DelayNs;
use st7920_display::{check_panel, interface::NoPin};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut bus = uno::bus();
    loop {
        let _ = check_panel(&mut bus, &mut NoPin, |_| uno::Delay.delay_ms(500));
    }
}
