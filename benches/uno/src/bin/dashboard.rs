//! Updates the dashboard with small letters drawn as graphics.

#![no_std]
#![no_main]

#[path = "../../../shared/dashboard.rs"]
mod dashboard;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    uno::time_steps::<4>(|lcd, step| dashboard::Dashboard::<false> { step }.show(lcd).unwrap())
}
