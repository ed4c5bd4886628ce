//! Times what a control loop does with text. Bit 1 times a step, bit 2 the writing of a row, and
//! bit 3 a step that finds the same text written again.

#![no_std]
#![no_main]

use core::hint::black_box;

use st7920_display::{
    Progress, encode,
    text::{Content, Number},
};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    uno_bench::time_steps::<4>(|lcd, step| {
        lcd.flush().unwrap();
        for bit in [1, 3] {
            for row in 0..4 {
                let volts = Number::from(black_box(1_111) * u16::from(step + row + 1)).decimals(2);
                let (label, reading) = (encode!("Output"), volts.followed_by(encode!(" V")));
                uno_bench::timed(2, || lcd.text().ascii().write_pair(row, label, reading));
            }
            while uno_bench::timed(bit, || lcd.flush_step(13)).unwrap() == Progress::Pending {}
        }
    })
}
