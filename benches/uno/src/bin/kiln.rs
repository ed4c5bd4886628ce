//! Shows the kiln's five screens in turn, through the ASCII writer.

#![no_std]
#![no_main]

use screens::kiln;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    uno_bench::time_steps::<5>(|lcd, step| {
        kiln::write::<5, _>(&mut lcd.text().ascii(), step.into());
        lcd.flush().unwrap();
    })
}
