//! Updates the dashboard with its text in the ROM's font.

#![no_std]
#![no_main]

use screens::dashboard;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    uno_bench::time_steps::<4>(|lcd, step| dashboard::Dashboard::<true> { step }.show(lcd).unwrap())
}
