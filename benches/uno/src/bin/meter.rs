//! Moves the chart of the guide's meter in steps. Bit 0 times a whole move, and bit 1 a step.

#![no_std]
#![no_main]

use core::hint::black_box;

use st7920_display::Progress;
use ui::meter::Meter;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut meter = Meter::OFF;
    // A triangle wave that passes through all 16 blocks of the chart.
    let mut samples = (0..).map(|time: u16| 128 * (time % 32).abs_diff(16));
    for centivolts in samples.by_ref().take(128) {
        meter.record(centivolts, 0);
    }
    uno_bench::time_steps::<4>(|lcd, step| {
        meter.record(samples.next().unwrap_or(0), black_box(-35));
        (meter.target, meter.digit) = (black_box(1_250), step.into());
        meter.is_alarm = step % 2 == 1;
        meter.write(lcd);
        while uno_bench::timed(1, || lcd.show_step(&meter, 13)).unwrap() == Progress::Pending {}
    })
}
