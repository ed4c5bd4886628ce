use st7920_display::{Bitmap, St7920, bitmap, memory::Memory, text::Align};

pub const LOGO: Bitmap = bitmap!(include_bytes!("logo.bin"), 64);

pub fn write<I, M: Memory>(lcd: &mut St7920<I, M>) {
    let mut text = lcd.text().ascii();
    text.clear();
    text.write_row(1, Align::Right, "Summit");
    text.write_row(2, Align::Right, "v1.0");
}
