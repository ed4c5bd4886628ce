//! A snapshot of the glass, and ways to look at it.

use core::fmt::{self, Write};
use std::{io, path::Path, string::String, vec::Vec};

use bitvec::prelude::*;
use embedded_graphics_core::{
    pixelcolor::{BinaryColor, Rgb888},
    prelude::*,
    primitives::Rectangle,
};
use embedded_graphics_simulator::{
    BinaryColorTheme, OutputSettings, OutputSettingsBuilder, SimulatorDisplay,
};

use crate::graphics::raster::{draw_area, part_of};

/// Blank dots around the picture, as on a real module.
pub(super) const MARGIN: u32 = 3;
/// The pixels across a dot in a picture, and then across the gap beside it.
pub(super) const DOT_PIXELS: u32 = 4;
pub(super) const GAP_PIXELS: u32 = 1;
/// The colours of a light and of a dark dot.
pub(super) const YELLOW_GREEN: [Rgb888; 2] =
    [Rgb888::new(0xB4, 0xCE, 0x46), Rgb888::new(0x1C, 0x2E, 0x1C)];

/// Two dots, with the upper one in bit 0 of the index.
pub(super) const HALF_BLOCKS: [char; 4] = [' ', '▀', '▄', '█'];

/// A picture of the simulated screen at one moment. Get one from
/// [`Simulator::glass`](crate::sim::Simulator::glass).
///
/// `Display` and `Debug` draw it with `#` and `.`, a line for each row. That format is stable. It is
/// also an image for embedded-graphics, so you can draw it in your own scale and theme. This example
/// leaves no gaps between the dots, as a QR scanner needs:
///
/// ```
/// use embedded_graphics::{image::Image, prelude::*};
/// use embedded_graphics_simulator::{BinaryColorTheme, OutputSettingsBuilder, SimulatorDisplay};
///
/// let glass = st7920_display::sim::Simulator::new().glass();
/// let mut display = SimulatorDisplay::new(glass.size());
/// let Ok(()) = Image::new(&glass, Point::zero()).draw(&mut display);
/// let look = OutputSettingsBuilder::new().theme(BinaryColorTheme::Inverted);
/// let picture = display.to_rgb_output_image(&look.scale(4).pixel_spacing(0).build());
/// picture.save_png(std::env::temp_dir().join("glass.png")).unwrap();
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Glass {
    size: Size,
    /// Row by row, 16 dots to a word. A row starts a new word, and dots past its end are 0.
    /// Keeping the controller's words lets a glass be built and compared a word at a time.
    words: Vec<u16>,
}

impl Glass {
    /// Takes the words of each row, and drops the dots that lie past the edge of the glass.
    pub(crate) fn new(size: Size, mut words: Vec<u16>) -> Self {
        let width = size.width as usize;
        if width % 16 != 0 {
            for row in words.chunks_mut(width.div_ceil(16)) {
                row.view_bits_mut::<Msb0>()[width..].fill(false);
            }
        }
        Self { size, words }
    }

    /// Returns `On` for a dark dot, and `Off` for a light one or a point off the screen.
    pub fn pixel(&self, point: Point) -> BinaryColor {
        let (x, y) = (point.x as u32, point.y as u32);
        let is_inside = x < self.size.width && y < self.size.height;
        let index = || (y * self.size.width.next_multiple_of(16) + x) as usize;
        (is_inside && self.words.view_bits::<Msb0>()[index()]).into()
    }

    /// Whether no dot is dark.
    pub fn is_blank(&self) -> bool {
        self.words.iter().all(|&word| word == 0)
    }

    /// The picture in a frame of box-drawing characters, two rows to a line.
    pub fn to_terminal(&self) -> String {
        self.framed(Size::new(1, 2), |top| {
            let dot = |y| usize::from(self.pixel(top + Point::new(0, y)).is_on());
            HALF_BLOCKS[dot(0) + 2 * dot(1)]
        })
    }

    /// The picture in Braille patterns, half as wide as [`Self::to_terminal`]: 66 columns for a
    /// glass of 128 dots.
    pub fn to_narrow_terminal(&self) -> String {
        const DOTS: [(i32, i32); 8] = [
            (0, 0),
            (0, 1),
            (0, 2),
            (1, 0),
            (1, 1),
            (1, 2),
            (0, 3),
            (1, 3),
        ];
        self.framed(Size::new(2, 4), |corner| {
            let mut pattern = 0x2800_u32;
            for (mut bit, dot) in pattern.view_bits_mut::<Lsb0>().iter_mut().zip(DOTS) {
                *bit = self.pixel(corner + Point::from(dot)).is_on();
            }
            char::from_u32(pattern).unwrap_or(' ')
        })
    }

    /// A character for each cell of this size, by its top left dot.
    fn framed(&self, cell: Size, character: impl Fn(Point) -> char) -> String {
        let rule = "─".repeat((self.size.width / cell.width) as usize);
        let mut text = std::format!("┌{rule}┐\n");
        for y in (0..self.size.height as i32).step_by(cell.height as usize) {
            let columns = (0..self.size.width as i32).step_by(cell.width as usize);
            text.push('│');
            text.extend(columns.map(|x| character(Point::new(x, y))));
            text.push_str("│\n");
        }
        text + "└" + &rule + "┘"
    }

    /// Writes an enlarged picture in the colours of a yellow-green LCD.
    ///
    /// # Errors
    ///
    /// If the file cannot be written, this returns the I/O error.
    pub fn save_png(&self, path: impl AsRef<Path>) -> io::Result<()> {
        let path = path.as_ref();
        let image = self.to_display().to_rgb_output_image(&lcd_look());
        let explain = |error| io::Error::other(std::format!("{}: {error}", path.display()));
        image.save_png(path).map_err(explain)
    }

    /// The dots, within a blank margin.
    pub(super) fn to_display(&self) -> SimulatorDisplay<BinaryColor> {
        let mut display = SimulatorDisplay::new(self.size + Size::new_equal(2 * MARGIN));
        let Ok(()) = self.draw_sub_image(&mut display, &self.bounding_box().offset(MARGIN as i32));
        display
    }

    #[cfg(any(test, feature = "window"))]
    pub(super) fn words(&self) -> &[u16] {
        &self.words
    }
}

/// How `save_png` and `EG_SIMULATOR_DUMP` show the dots. Users have stored such pictures, so it
/// must not change.
pub(super) fn lcd_look() -> OutputSettings {
    let [color_off, color_on] = YELLOW_GREEN;
    OutputSettingsBuilder::new()
        .theme(BinaryColorTheme::Custom {
            color_off,
            color_on,
        })
        .scale(DOT_PIXELS)
        .pixel_spacing(GAP_PIXELS)
        .build()
}

impl ImageDrawable for Glass {
    type Color = BinaryColor;

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        self.draw_sub_image(target, &self.bounding_box())
    }

    fn draw_sub_image<D>(&self, target: &mut D, area: &Rectangle) -> Result<(), D::Error>
    where
        D: DrawTarget<Color = BinaryColor>,
    {
        let part = part_of(self.size, area);
        draw_area(target, part, area.top_left, |point| self.pixel(point))
    }
}

impl OriginDimensions for Glass {
    fn size(&self) -> Size {
        self.size
    }
}

impl fmt::Display for Glass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for dot in self.bounding_box().points() {
            f.write_char(if self.pixel(dot).is_on() { '#' } else { '.' })?;
            if dot.x + 1 == self.size.width as i32 {
                f.write_char('\n')?;
            }
        }
        Ok(())
    }
}

impl fmt::Debug for Glass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}")
    }
}
