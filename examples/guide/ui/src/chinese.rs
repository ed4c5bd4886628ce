use st7920_display::{St7920, encode, memory::Memory, text::Content};

pub fn write_reading<I, M: Memory>(lcd: &mut St7920<I, M>, degrees: i32) {
    let mut text = lcd.text().half_width();
    text.write_pair(0, "Water", degrees);
    text.write_pair(1, encode!("水温"), degrees.followed_by(encode!("℃")));
}
