//! Shows each format of a `Number` in turn.

#![no_std]
#![no_main]

#[path = "../../../shared/numbers.rs"]
mod numbers;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    uno::time_steps::<{ numbers::SCREENS }>(|lcd, step| {
        numbers::write(&mut lcd.text().ascii(), step);
        lcd.flush().unwrap();
    })
}
