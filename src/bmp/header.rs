//! Checking a file, and choosing its decoder.
//!
//! Every size is checked here before `tinybmp` sees the file, because its own arithmetic can
//! overflow where `usize` is small.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};

use super::{BmpError, masked::Masked, palette::Palette, rle::Rle};

const MAX_SIDE: u32 = 16_384;
const FILE_HEADER: u32 = 14;
/// Where the bit masks are, be they part of the header or just after it.
const MASKS: usize = 54;

const RGB: u32 = 0;
const RLE8: u32 = 1;
const RLE4: u32 = 2;
const BITFIELDS: u32 = 3;
const ALPHA_BITFIELDS: u32 = 6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Pixels<'a> {
    Plain(tinybmp::Bmp<'a, Rgb888>),
    Masked(Masked<'a>),
    Rle(Rle<'a>),
}

pub(super) fn parse(file: &[u8]) -> Result<(Size, Pixels<'_>), BmpError> {
    if !file.iter().zip(b"BM").all(|(got, wanted)| got == wanted) {
        return Err(BmpError::NotBmp);
    }
    let field = |at: usize| match file.get(at..) {
        Some(&[a, b, c, d, ..]) => Ok(u32::from_le_bytes([a, b, c, d])),
        _ => Err(BmpError::Truncated),
    };
    let header_len = match field(14)? {
        len @ (40 | 52 | 56 | 108 | 124) => len,
        12 | 16 | 64 => return Err(BmpError::Os2Header),
        _ => return Err(BmpError::Format),
    };
    let height = field(22)? as i32;
    let size = Size::new(field(18)?, height.unsigned_abs());
    if ![size.width, size.height]
        .iter()
        .all(|side| (1..=MAX_SIDE).contains(side))
    {
        return Err(BmpError::Dimensions);
    }
    let (is_top_down, bits, compression) = (height < 0, field(26)? >> 16, field(30)?);
    if !matches!(
        (compression, bits),
        (RGB, 1 | 2 | 4 | 8 | 16 | 24 | 32)
            | (RLE8, 8)
            | (RLE4, 4)
            | (BITFIELDS | ALPHA_BITFIELDS, 16 | 32)
    ) {
        return Err(BmpError::Format);
    }

    let colors = match field(46)? {
        0 if bits <= 8 => 1 << bits,
        colors @ ..=4_096 => colors,
        _ => return Err(BmpError::Format),
    };
    let (palette_start, data_start) = (FILE_HEADER + header_len, field(10)?);
    let palette_len = data_start
        .checked_sub(palette_start)
        .ok_or(BmpError::Format)?;
    let palette = Palette(part(
        file,
        palette_start,
        Some(palette_len.min(colors * 4)),
    )?);
    if bits <= 8 && palette.0.len() < 4 {
        return Err(BmpError::Format);
    }
    if let RLE4 | RLE8 = compression {
        let codes = part(file, data_start, None)?;
        let rle = Rle::new(codes, palette, compression == RLE4, is_top_down, size)?;
        return Ok((size, Pixels::Rle(rle)));
    }

    let stride = (size.width * bits).div_ceil(32) * 4;
    let data = part(file, data_start, Some(stride * size.height))?;
    let own = Masked::new(data, stride as usize, bits, is_top_down, palette);
    let has_alpha = compression == ALPHA_BITFIELDS || (header_len >= 56 && bits >= 16);
    let alpha = if has_alpha { field(MASKS + 12)? } else { 0 };
    let pixels = if compression != RGB {
        Pixels::Masked(own.with_masks([
            field(MASKS)?,
            field(MASKS + 4)?,
            field(MASKS + 8)?,
            alpha,
        ])?)
    } else if bits == 32 && alpha == 0xFF00_0000 && data.chunks_exact(4).any(|pixel| pixel[3] != 0)
    {
        // Some programs declare alpha without bit fields; others declare it and leave it zero.
        Pixels::Masked(own.with_masks([0xFF_0000, 0xFF00, 0xFF, alpha])?)
    } else {
        // It counts a row's bits in a `usize`, needs a whole palette, and refuses 2-bit pixels and
        // the 52-byte header.
        let suits = usize::try_from(size.width * bits + 31).is_ok() && palette_len >= colors * 4;
        match suits.then(|| tinybmp::Bmp::from_slice(file)) {
            Some(Ok(bmp)) => Pixels::Plain(bmp),
            _ => Pixels::Masked(own),
        }
    };
    Ok((size, pixels))
}

/// `len` bytes of the file from `start`, or all the rest.
fn part(file: &[u8], start: u32, len: Option<u32>) -> Result<&[u8], BmpError> {
    let rest = usize::try_from(start)
        .ok()
        .and_then(|start| file.get(start..));
    let part = match len {
        Some(len) => usize::try_from(len).ok().and_then(|len| rest?.get(..len)),
        None => rest,
    };
    part.ok_or(BmpError::Truncated)
}
