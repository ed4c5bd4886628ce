use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use st7920_display::{
    St7920, encode,
    memory::Memory,
    text::{Content, Number},
};

pub struct Meter {
    pub centivolts: u16,
    pub milliamps: i16,
    pub is_alarm: bool,
    /// The voltage that is set, and which of its four digits is being edited.
    pub target: u16,
    pub digit: usize,
    /// The y of each column of the chart.
    trace: [u8; 128],
}

impl Meter {
    pub const OFF: Self = Self {
        centivolts: 0,
        milliamps: 0,
        is_alarm: false,
        target: 0,
        digit: 0,
        trace: [63; 128],
    };

    /// Takes new readings, and moves the chart along. It reaches up to 18 V.
    pub fn record(&mut self, centivolts: u16, milliamps: i16) {
        (self.centivolts, self.milliamps) = (centivolts, milliamps);
        self.trace.copy_within(1.., 0);
        self.trace[127] = 63 - (centivolts / 64).min(28) as u8;
    }

    pub fn write<I, M: Memory>(&self, lcd: &mut St7920<I, M>) {
        let volts = Number::from(self.centivolts).decimals(2).width(5);
        let amps = Number::from(self.milliamps).decimals(3);
        let target = Number::from(self.target).decimals(2).zero_padded(2);
        let (v, a) = (encode!("V"), encode!("A"));

        let mut text = lcd.text().ascii();
        text.clear();
        text.write_pair(0, volts.followed_by(v), amps.followed_by(a));
        text.write(encode!("Set ").followed_by(target));
        if self.is_alarm {
            text.write(encode!("  ALARM"));
        }
    }
}

impl Drawable for Meter {
    type Color = BinaryColor;
    type Output = ();

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        let mut fill = |x: u8, y: u8, width: u8, height: u8| {
            let corner = Point::new(x.into(), y.into());
            let size = Size::new(width.into(), height.into());
            target.fill_solid(&Rectangle::new(corner, size), BinaryColor::On)
        };
        fill([32, 40, 56, 64][self.digit % 4], 30, 8, 2)?; // The cursor.
        let mut last = self.trace[0];
        for (x, &y) in (0..).zip(&self.trace) {
            fill(x, y.min(last), 1, y.abs_diff(last) + 1)?;
            last = y;
        }
        Ok(())
    }
}
