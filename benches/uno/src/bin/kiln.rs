//! Shows the kiln's five screens in turn, through the ASCII writer.

#![no_std]
#![no_main]

#[path = "../../../shared/kiln.rs"]
mod kiln;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    uno::time_steps::<5>(|lcd, step| {
        kiln::write::<5, _>(&mut lcd.text().ascii(), step.into());
        lcd.flush().unwrap();
    })
}
