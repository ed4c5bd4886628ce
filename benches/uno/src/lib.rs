//! Timing for the programs that are measured on the Uno.

#![no_std]

use embedded_hal::delay::DelayNs;
use st7920_display::{St7920, memory::TextOnly};
use uno::{Bus, Delay, bus};

#[inline(always)]
fn set_timer(bit: u8, on: bool) {
    const GPIOR0: *mut u8 = 0x3E as _;

    // SAFETY: this register is the program's own, and affects nothing.
    unsafe { GPIOR0.write_volatile(GPIOR0.read_volatile() & !(1 << bit) | u8::from(on) << bit) }
}

/// Runs some work with a bit of a spare register set. The emulator reports the longest time for
/// which each bit was set.
#[inline(always)]
pub fn timed<R>(bit: u8, work: impl FnOnce() -> R) -> R {
    set_timer(bit, true);
    let result = work();
    set_timer(bit, false);
    result
}

/// Shows the steps of a screen for ever. Bit 0 times each but the first.
pub fn time_steps<const STEPS: u8>(mut show: impl FnMut(&mut St7920<Bus, TextOnly>, u8)) -> ! {
    let (mut lcd, mut step) = (St7920::text_only(bus()), 0);
    loop {
        show(&mut lcd, step);
        set_timer(0, false);
        Delay.delay_ms(500);
        set_timer(0, true);
        step = (step + 1) % STEPS;
    }
}
