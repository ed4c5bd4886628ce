//! Updates the dashboard with small letters drawn as graphics.

#![no_std]
#![no_main]

use screens::dashboard;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    uno_bench::time_steps::<4>(|lcd, step| {
        dashboard::Dashboard::<false> { step }.show(lcd).unwrap()
    })
}
