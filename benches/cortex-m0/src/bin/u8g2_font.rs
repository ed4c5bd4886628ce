//! The GB2312 writer with u8g2's Latin and Cyrillic.

#![no_std]
#![no_main]

use u8g2_fonts::{FontRenderer, fonts::u8g2_font_8x13_t_cyrillic};

cortex_m0::allow_panics!();

#[cortex_m_rt::entry]
fn main() -> ! {
    cortex_m0::write_with(FontRenderer::new::<u8g2_font_8x13_t_cyrillic>())
}
