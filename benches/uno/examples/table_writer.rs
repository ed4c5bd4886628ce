//! This must fail to compile, with a message that names the cure.

#![no_std]
#![no_main]

#[unsafe(no_mangle)]
extern "C" fn main() {
    let mut lcd = st7920_display::St7920::text_only(uno::bus());
    lcd.text().write("Hello");
}
