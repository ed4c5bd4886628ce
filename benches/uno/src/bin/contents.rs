//! Shows each kind of content in turn.

#![no_std]
#![no_main]

#[path = "../../../shared/contents.rs"]
mod contents;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    uno::time_steps::<{ contents::SCREENS }>(|lcd, step| {
        contents::write(&mut lcd.text().half_width(), step);
        lcd.flush().unwrap();
    })
}
