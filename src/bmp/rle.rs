//! Run-length encoded pixels.
//!
//! `tinybmp` does not follow jumps or early ends of line, and lets the padding that ImageMagick
//! encodes spill into the next row.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};

use super::{BmpError, palette::Palette};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Rle<'a> {
    codes: &'a [u8],
    palette: Palette<'a>,
    is_four_bit: bool,
    is_top_down: bool,
    size: Size,
}

/// Pixels side by side in one row.
pub(super) struct Span<'a> {
    pub start: Point,
    pub len: u32,
    /// One byte to repeat, or all of them. Empty for pixels that the file skips.
    indices: &'a [u8],
}

impl<'a> Rle<'a> {
    pub fn new(
        codes: &'a [u8],
        palette: Palette<'a>,
        is_four_bit: bool,
        is_top_down: bool,
        size: Size,
    ) -> Result<Self, BmpError> {
        let rle = Self {
            codes,
            palette,
            is_four_bit,
            is_top_down,
            size,
        };
        let mut spans = rle.spans();
        spans.by_ref().for_each(drop);
        if spans.is_cut {
            Err(BmpError::Truncated)
        } else {
            Ok(rle)
        }
    }

    /// Spans that cover each pixel of the image once.
    pub const fn spans(&self) -> Spans<'a> {
        Spans {
            rle: *self,
            at: (0, 0),
            skip_to: (0, 0),
            is_cut: false,
        }
    }

    /// The colour of a span's `i`th pixel, unless the file skips it.
    pub fn color(&self, span: &Span<'_>, i: u32) -> Option<Rgb888> {
        let place = (i >> u8::from(self.is_four_bit)) as usize;
        let byte = *span.indices.get(place).or(span.indices.first())?;
        Some(self.palette.color(match (self.is_four_bit, i % 2) {
            (false, _) => byte,
            (true, 0) => byte >> 4,
            (true, _) => byte & 0x0F,
        }))
    }
}

pub(super) struct Spans<'a> {
    /// With the codes that are still unread.
    rle: Rle<'a>,
    /// Row, in the file's order, and column.
    at: (u32, u32),
    skip_to: (u32, u32),
    is_cut: bool,
}

impl<'a> Spans<'a> {
    fn take(&mut self, len: usize) -> Option<&'a [u8]> {
        let split = self.rle.codes.split_at_checked(len);
        // The end-of-bitmap code is often left out after the last pixel.
        self.is_cut = split.is_none() && self.at < (self.rle.size.height - 1, self.rle.size.width);
        let taken;
        (taken, self.rle.codes) = split?;
        Some(taken)
    }

    /// Steps over pixels, but not past the end of the row.
    fn span(&mut self, len: u32, indices: &'a [u8]) -> Span<'a> {
        let ((row, x), size) = (self.at, self.rle.size);
        let y = if self.rle.is_top_down {
            row
        } else {
            size.height - 1 - row
        };
        let len = len.min(size.width - x);
        self.at.1 += len;
        Span {
            start: Point::new(x as i32, y as i32),
            len,
            indices,
        }
    }
}

impl<'a> Iterator for Spans<'a> {
    type Item = Span<'a>;

    fn next(&mut self) -> Option<Span<'a>> {
        let size = self.rle.size;
        while self.at.0 < size.height {
            let (row, x) = self.at;
            if row < self.skip_to.0 {
                let rest = self.span(size.width, &[]);
                self.at = (row + 1, 0);
                return Some(rest);
            }
            if self.at < self.skip_to {
                return Some(self.span(self.skip_to.1 - x, &[]));
            }
            match *self.take(2)? {
                [0, 0] => self.skip_to = (row + 1, 0),
                [0, 1] => self.skip_to = (size.height, 0),
                [0, 2] => {
                    let jump = self.take(2)?;
                    self.skip_to = (
                        row + u32::from(jump[1]),
                        size.width.min(x + u32::from(jump[0])),
                    );
                }
                [0, len] => {
                    let bytes = usize::from(len).div_ceil(1 + usize::from(self.rle.is_four_bit));
                    let indices = self.take(bytes.next_multiple_of(2))?;
                    return Some(self.span(len.into(), indices));
                }
                [len, ref index @ ..] => return Some(self.span(len.into(), index)),
                [] => break,
            }
        }
        None
    }
}
