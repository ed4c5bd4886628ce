//! The GB2312 writer with u8g2's 2,350 common Hangul syllables.

#![no_std]
#![no_main]

use u8g2_fonts::{FontRenderer, fonts::u8g2_font_unifont_t_korean2};

cortex_m0::allow_panics!();

#[cortex_m_rt::entry]
fn main() -> ! {
    cortex_m0::write_with(FontRenderer::new::<u8g2_font_unifont_t_korean2>())
}
