//! The GB2312 writer with one of embedded-graphics' fonts.

#![no_std]
#![no_main]

use embedded_graphics::mono_font::iso_8859_5::FONT_7X13_BOLD;

cortex_m0::allow_panics!();

#[cortex_m_rt::entry]
fn main() -> ! {
    cortex_m0::write_with(FONT_7X13_BOLD)
}
