//! Uncompressed pixels that `tinybmp` cannot read: those with bit masks, and a few rare layouts.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};

use super::{BmpError, palette::Palette};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Masked<'a> {
    data: &'a [u8],
    stride: usize,
    bits: u32,
    is_top_down: bool,
    palette: Palette<'a>,
    /// Red, green, blue and alpha.
    masks: [u32; 4],
}

impl<'a> Masked<'a> {
    /// With the masks that apply when a file gives none.
    pub const fn new(
        data: &'a [u8],
        stride: usize,
        bits: u32,
        is_top_down: bool,
        palette: Palette<'a>,
    ) -> Self {
        let masks = match bits {
            16 => [0x7C00, 0x03E0, 0x001F, 0],
            _ => [0xFF_0000, 0xFF00, 0xFF, 0],
        };
        Self {
            data,
            stride,
            bits,
            is_top_down,
            palette,
            masks,
        }
    }

    pub fn with_masks(self, masks: [u32; 4]) -> Result<Self, BmpError> {
        let is_one_run =
            |mask: u32| mask.count_ones() + mask.leading_zeros() + mask.trailing_zeros() == 32;
        let fits = |mask: u32| mask == 0 || (is_one_run(mask) && mask.ilog2() < self.bits);
        if masks[..3] == [0; 3] || !masks.into_iter().all(fits) {
            return Err(BmpError::Format);
        }
        Ok(Self { masks, ..self })
    }

    /// The colour and the opacity of a pixel inside the image.
    pub fn pixel(&self, point: Point) -> Option<(Rgb888, u8)> {
        let mut rows = self.data.chunks_exact(self.stride);
        let y = point.y as usize;
        let row = if self.is_top_down {
            rows.nth(y)
        } else {
            rows.nth_back(y)
        }?;
        let first_bit = point.x as u32 * self.bits;
        let bytes = row.get((first_bit / 8) as usize..)?;
        if self.bits <= 8 {
            let index = (bytes.first()? << (first_bit % 8)) >> (8 - self.bits);
            return Some((self.palette.color(index), u8::MAX));
        }
        let bytes = bytes.get(..self.bits as usize / 8)?;
        let value = bytes
            .iter()
            .rev()
            .fold(0, |value, &byte| (value << 8) | u32::from(byte));
        let [red, green, blue, alpha] = self.masks.map(|mask| channel(value, mask));
        let color = Rgb888::new(red.unwrap_or(0), green.unwrap_or(0), blue.unwrap_or(0));
        Some((color, alpha.unwrap_or(u8::MAX)))
    }
}

/// The masked bits, scaled to 0 to 255.
fn channel(value: u32, mask: u32) -> Option<u8> {
    let shift = mask.trailing_zeros() + mask.count_ones().saturating_sub(16);
    let most = mask.checked_shr(shift)?;
    Some(((((value & mask) >> shift) * 255 + most / 2) / most) as u8)
}
