use core::fmt::Debug;

use embedded_graphics::{Drawable, pixelcolor::BinaryColor};
use st7920_display::{St7920, interface::Interface};

pub struct App<I, V> {
    pub lcd: St7920<I>,
    pub view: V,
}

impl<I: Interface<Error: Debug>, V: Drawable<Color = BinaryColor>> App<I, V> {
    pub fn show(&mut self) {
        self.lcd.show(&self.view).unwrap();
    }
}
