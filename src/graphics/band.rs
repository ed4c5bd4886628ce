//! A few rows of the picture at a time.

use core::convert::Infallible;

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use super::{
    dots::words_where,
    paint::{Painter, Rows},
    shape::Shape,
};

/// The GDRAM rows in a band.
const BAND_ROWS: u8 = 2;

/// The canvas that [`draw_banded`](crate::St7920::draw_banded) lends to its closure. You do not
/// need it if you draw with [`show`](crate::St7920::show).
///
/// It is a `DrawTarget` as large as the screen, but it keeps only a sixteenth of what is drawn on
/// it. It starts blank.
#[doc(hidden)]
#[derive(Debug)]
pub struct Band {
    shape: Shape,
    rows: BandRows,
}

#[derive(Debug)]
struct BandRows {
    /// One past the last of them.
    end: u8,
    words: [[u16; 16]; BAND_ROWS as usize],
}

impl BandRows {
    /// All zeros, so that it is made in place, and takes no second copy on an AVR's stack.
    const NOWHERE: Self = Self {
        end: 0,
        words: [[0; 16]; BAND_ROWS as usize],
    };

    const fn first(&self) -> u8 {
        self.end.wrapping_sub(BAND_ROWS)
    }
}

impl Rows for BandRows {
    #[inline]
    fn row_mut(&mut self, row: usize) -> Option<&mut [u16; 16]> {
        let offset = row.wrapping_sub(self.first().into());
        self.words.get_mut(offset)
    }
}

impl Band {
    /// A band that is nowhere yet.
    pub(crate) const fn new(shape: Shape) -> Self {
        let rows = BandRows::NOWHERE;
        Self { shape, rows }
    }

    /// Makes it the band that has this GDRAM row. If it was not, it is now blank, and this is true.
    pub(crate) fn move_to(&mut self, row: u8) -> bool {
        let end = row - row % BAND_ROWS + BAND_ROWS;
        let moves = core::mem::replace(&mut self.rows.end, end) != end;
        if moves {
            self.rows.words.as_flattened_mut().fill(0);
        }
        moves
    }

    /// One of its GDRAM rows.
    pub(crate) fn row(&self, row: u8) -> &[u16; 16] {
        &self.rows.words[usize::from(row % BAND_ROWS)]
    }

    /// The words of one of its rows that have a dark dot.
    pub(crate) fn inked(&self, row: u8) -> u16 {
        words_where(|word| self.row(row)[usize::from(word % 16)] != 0)
    }

    /// Returns whether this band keeps any dot of an area. If you skip drawing the areas that it
    /// does not, a frame takes a fraction of the CPU time.
    pub fn touches(&self, area: &Rectangle) -> bool {
        let mut rows = self.rows.first()..self.rows.end;
        (self.shape.on_glass(area)).is_some_and(|span| rows.any(|row| span.words_in_row(row) != 0))
    }

    /// Draws an image with one bit for each dot, as
    /// [`Framebuffer::draw_packed`](super::Framebuffer::draw_packed) does.
    pub fn draw_packed(&mut self, top_left: Point, width: u32, data: &[u8]) {
        self.painter().packed(top_left, width, data);
    }

    /// Swaps dark and light in an area.
    pub fn invert(&mut self, area: &Rectangle) {
        self.painter().modify(area, 0, u16::MAX);
    }

    fn painter(&mut self) -> Painter<'_, BandRows> {
        let (shape, rows) = (self.shape, &mut self.rows);
        Painter { shape, rows }
    }
}

impl OriginDimensions for Band {
    fn size(&self) -> Size {
        self.shape.size()
    }
}

impl DrawTarget for Band {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        self.painter().pixels(pixels);
        Ok(())
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = BinaryColor>,
    {
        self.painter().colors(area, colors.into_iter());
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        self.painter().fill(area, color);
        Ok(())
    }
}
