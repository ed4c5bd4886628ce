//! Shows the recipe's reading in seven-segment digits.

#![no_std]
#![no_main]

use core::hint::black_box;

use st7920_display::{encode, text::Number};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    uno_bench::time_steps::<4>(|lcd, step| {
        let hundredths = black_box([1250, 1251, -1999, 123_456])[usize::from(step % 4)];
        let reading = ui::segments::Reading {
            number: Number::from(hundredths).decimals(2),
            unit: encode!("V"),
        };
        reading.write(lcd);
        lcd.show(&reading).unwrap();
    })
}
