//! Shows whole frames without a framebuffer, dark and light in turn.

#![no_std]
#![no_main]

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::PrimitiveStyle};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    uno_bench::time_steps::<2>(|lcd, step| {
        let ink = PrimitiveStyle::with_fill(BinaryColor::from(step == 0));
        lcd.show(&lcd.bounding_box().into_styled(ink)).unwrap();
    })
}
