use st7920_display::{St7920, interface::Interface, memory::Memory, text::Content};

pub fn tell<I: Interface, M: Memory>(
    lcd: &mut St7920<I, M>,
    message: impl Content,
) -> Result<(), I::Error> {
    lcd.clear_screen();
    lcd.text().ascii().write_wrapped(message);
    lcd.flush()
}
