use st7920_display::{
    encode,
    text::{Charset, Content, MaybeFont, Number, Text},
};

pub fn write_reading<C: Charset, F: MaybeFont>(text: &mut Text<'_, C, F>, degrees: Number) {
    text.write_pair(1, encode!("水温"), degrees.followed_by(encode!("°C")));
}
