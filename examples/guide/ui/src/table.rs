use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use st7920_display::{
    SmallText, encode,
    text::{Align, Number},
};

pub struct Table {
    pub centivolts: [i16; 3],
    pub milliamps: [i16; 3],
}

impl Drawable for Table {
    type Color = BinaryColor;
    type Output = ();

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        let header = Rectangle::new(Point::zero(), Size::new(128, 11));
        target.fill_solid(&header, BinaryColor::On)?;
        let titles = SmallText::new(Point::new(1, 2), encode!("       Volts     Amps"));
        titles.light().draw(target)?;

        let names = [encode!("Now"), encode!("Min"), encode!("Max")];
        for (i, y) in [20, 36, 52].into_iter().enumerate() {
            SmallText::new(Point::new(1, y), names[i]).draw(target)?;
            let volts = Number::from(self.centivolts[i]).decimals(2);
            let amps = Number::from(self.milliamps[i]).decimals(3);
            for (x, number) in [(73, volts), (127, amps)] {
                let cell = SmallText::new(Point::new(x, y), number);
                cell.aligned(Align::Right).draw(target)?;
            }
        }
        Ok(())
    }
}
