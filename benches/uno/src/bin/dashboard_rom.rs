//! Updates the dashboard with its text in the ROM's font.

#![no_std]
#![no_main]

#[path = "../../../shared/dashboard.rs"]
mod dashboard;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    uno::time_steps::<4>(|lcd, step| dashboard::Dashboard::<true> { step }.show(lcd).unwrap())
}
