use st7920_display::{
    encode,
    text::{Charset, Content, MaybeFont, Text},
};

pub fn write_reading<C: Charset, F: MaybeFont>(text: &mut Text<'_, C, F>, degrees: i32) {
    text.write_pair(1, encode!("水温"), degrees.followed_by(encode!("°C")));
}
