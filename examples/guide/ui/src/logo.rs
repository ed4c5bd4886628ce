use embedded_graphics::{
    image::{Image, ImageRaw},
    pixelcolor::BinaryColor,
    prelude::*,
};
use st7920_display::{St7920, memory::Memory, text::Align};

const LOGO: ImageRaw<BinaryColor> = ImageRaw::new(include_bytes!("logo.bin"), 64);

pub const PICTURE: Image<ImageRaw<BinaryColor>> = Image::new(&LOGO, Point::zero());

pub fn write<I, M: Memory>(lcd: &mut St7920<I, M>) {
    let mut text = lcd.text().ascii();
    text.clear();
    text.write_row(1, Align::Right, "Summit");
    text.write_row(2, Align::Right, "v1.0");
}
