//! Small letters and pictures, whose bytes an AVR must keep in flash.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use st7920_display::{Bitmap, SmallText, bitmap, encode, text::Content};

/// A real picture, with the guide's logo twice across the screen.
pub const SPLASH: Bitmap = bitmap!(
    &twice(include_bytes!("../../../examples/guide/ui/src/logo.bin")),
    128
);

const fn twice(logo: &[u8; 512]) -> [u8; 1024] {
    let (mut bytes, mut i) = ([0; 1024], 0);
    while i < bytes.len() {
        bytes[i] = logo[i / 16 * 8 + i % 8];
        i += 1;
    }
    bytes
}

/// Eight rows of 21 letters, moved up by so many rows. Each move changes every row.
pub struct Files(pub u8);

impl Drawable for Files {
    type Color = BinaryColor;
    type Output = ();

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        for row in 0..8 {
            let name = match (self.0 + row) % 4 {
                0 => encode!("Jig {quick} 5°±1µ"),
                1 => encode!("SHUNT_0.01Ω-50W#2"),
                2 => encode!("pump-log 12/31 pm"),
                _ => encode!("Oven ramp (230°C)"),
            };
            let corner = Point::new(0, (8 * row).into());
            SmallText::new(corner, name.followed_by(encode!(".csv"))).draw(target)?;
        }
        Ok(())
    }
}
