use embedded_graphics::prelude::*;
use st7920_display::{
    SmallText, encode,
    text::{Align, Content, Number},
};

pub fn big_volts(centivolts: i16) -> SmallText<impl Content> {
    let volts = Number::from(centivolts).decimals(2);
    let text = SmallText::new(Point::new(128, 20), volts.followed_by(encode!("V")));
    text.aligned(Align::Right).scaled(3)
}
