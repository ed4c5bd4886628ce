//! The first screen of the kiln's UI, through the half-width writer.

#![no_std]
#![no_main]

use screens::kiln;

cortex_m0::allow_panics!();

#[cortex_m_rt::entry]
fn main() -> ! {
    cortex_m0::show_screens(|lcd, screen| kiln::write::<1, _>(&mut lcd.text().half_width(), screen))
}
