use embedded_graphics::{
    pixelcolor::BinaryColor,
    prelude::*,
    primitives::{PrimitiveStyle, Rectangle},
};
use st7920_display::{
    St7920, encode,
    memory::Memory,
    text::{Align, Content, Number},
};

pub struct Status {
    /// The temperature, in tenths of a degree.
    pub tenths: i32,
    pub percent: u32,
}

impl Status {
    pub fn write<I, M: Memory>(&self, lcd: &mut St7920<I, M>) {
        let mut text = lcd.text().ascii();
        text.clear();
        text.write_row(0, Align::Center, "Heating");
        let degrees = Number::from(self.tenths).decimals(1);
        text.write_pair(1, "Water", degrees.followed_by(encode!("°C")));
        text.write_pair(2, "Power", Number::from(self.percent).followed_by(" %"));
    }
}

impl Drawable for Status {
    type Color = BinaryColor;
    type Output = ();

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        let title = Rectangle::new(Point::zero(), Size::new(128, 16));
        target.fill_solid(&title, BinaryColor::On)?;

        let bar = Rectangle::new(Point::new(14, 54), Size::new(self.percent.min(100), 6));
        target.fill_solid(&bar, BinaryColor::On)?;
        Rectangle::new(Point::new(12, 52), Size::new(104, 10))
            .into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 1))
            .draw(target)
    }
}
