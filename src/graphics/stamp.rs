//! A *stamp* is a letter or a picture in rows of bytes, which our own targets draw a word at a time.

use core::ops::Range;

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use super::{own_target::OwnTarget, rotation::Rotation, shape::Extent};
use crate::flash::Flash;

/// A target may draw outside its bounding box, as a `cropped` one does. This much covers any panel.
const MARGIN: u16 = 256;

/// Returns the columns and the rows in which drawing can have an effect. What lies far from a target
/// would take time, and could overflow the target's arithmetic.
#[inline(always)] // As for `OwnTarget::of`.
pub(crate) fn reach_of<D: Dimensions>(target: &mut D) -> [Range<i32>; 2] {
    if let Some(own) = OwnTarget::of(target) {
        let (window, range) = (own.window(), |side: Extent| {
            side.first.into()..i32::from(side.last) + 1
        });
        return [range(window.xs), range(window.ys)];
    }
    let Rectangle { top_left, size } = target.bounding_box();
    [(top_left.x, size.width), (top_left.y, size.height)].map(|(start, len)| {
        let end = start.saturating_add_unsigned(len.saturating_add(MARGIN.into()));
        start.saturating_sub(MARGIN.into())..end
    })
}

/// Bytes in flash or in RAM.
pub(crate) trait Bytes: Copy {
    fn at(self, index: usize) -> u8;
}

impl Bytes for Flash {
    #[inline]
    fn at(self, index: usize) -> u8 {
        self.byte(index)
    }
}

impl Bytes for &[u8] {
    #[inline]
    fn at(self, index: usize) -> u8 {
        self.get(index).copied().unwrap_or(0)
    }
}

/// What the bits of a stamp do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Paint {
    /// A 1 makes a dot dark, and a 0 makes it light.
    Both,
    /// A 1 makes a dot dark, and a 0 leaves it.
    Dark,
    /// A 1 makes a dot light, and a 0 leaves it.
    Light,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Stamp<B = Flash> {
    pub area: Rectangle,
    /// The rows, each with its leftmost dot in the highest bit.
    pub bytes: B,
    /// The index of the first row, and the bytes from each row to the next.
    pub first: usize,
    pub stride: usize,
    pub paint: Paint,
    /// A checksum of `bytes` and `stride`. With `first`, it tells a sheet what is being drawn.
    pub id: u32,
}

impl Stamp {
    /// Draws it with each dot as a square of this side. It must lie near the target's reach.
    #[inline(always)] // As for `OwnTarget::of`.
    pub fn draw<D: DrawTarget<Color = BinaryColor>>(
        &self,
        target: &mut D,
        scale: u8,
    ) -> Result<(), D::Error> {
        match OwnTarget::of(target).filter(|_| scale == 1) {
            Some(OwnTarget::Sheet(sheet)) if sheet.rotation() == Rotation::Deg0 => {
                sheet.stamp(self)
            }
            Some(OwnTarget::Framebuffer(framebuffer)) => framebuffer.stamp(self),
            _ => return self.fill(target, scale),
        }
        Ok(())
    }

    /// Draws it in the plain way, with a rectangle for each run of dots in a row.
    #[inline(never)] // Letters and pictures share one copy.
    fn fill<D: DrawTarget<Color = BinaryColor>>(
        &self,
        target: &mut D,
        scale: u8,
    ) -> Result<(), D::Error> {
        let mut run = Rectangle::new(self.area.top_left, Size::new(0, scale.into()));
        for row in 0..self.area.size.height as usize {
            let mut column = 0;
            run.top_left.x = self.area.top_left.x;
            while column < self.area.size.width as usize {
                let (is_set, first) = (self.bit(row, column), column);
                while column < self.area.size.width as usize && self.bit(row, column) == is_set {
                    column += 1;
                }
                run.size.width = ((column - first) * usize::from(scale)) as u32;
                if is_set || self.paint == Paint::Both {
                    target.fill_solid(&run, (is_set && self.paint != Paint::Light).into())?;
                }
                run.top_left.x = run.top_left.x.wrapping_add_unsigned(run.size.width);
            }
            run.top_left.y = run.top_left.y.wrapping_add(scale.into());
        }
        Ok(())
    }

    #[inline(never)] // Inlined, it makes firmware larger.
    fn bit(&self, row: usize, column: usize) -> bool {
        self.bytes.at(self.first + row * self.stride + column / 8) << (column % 8) >= 0x80
    }
}

impl<B: Bytes> Stamp<B> {
    /// Returns the strip that goes down from `top`. The columns must lie within the stamp, and must
    /// not cross a multiple of 16.
    #[inline]
    pub(super) fn strip(&self, xs: Extent, top: u8) -> Strip<'_, B> {
        let across = i32::from(xs.first & !15).wrapping_sub(self.area.top_left.x);
        let down = usize::from(top).wrapping_sub(self.area.top_left.y as usize);
        Strip {
            stamp: self,
            row: self.first.wrapping_add(down.wrapping_mul(self.stride)),
            column: (across >> 3) as usize,
            shift: across as u8 % 8,
        }
    }
}

/// The part of a stamp that lies in one column of words.
pub(super) struct Strip<'a, B> {
    stamp: &'a Stamp<B>,
    /// The index of its next row.
    row: usize,
    /// The byte of a row that holds the word's leftmost dot. If the word starts before the stamp
    /// does, this has wrapped round.
    column: usize,
    /// How many dots of that byte lie before the word.
    shift: u8,
}

impl<B: Bytes> Strip<'_, B> {
    /// Returns a number for the stamp, and for the place in its bytes at which the strip starts.
    pub fn code(&self) -> u32 {
        self.stamp.id ^ ((self.row.wrapping_add(self.column) as u32) << 8 | u32::from(self.shift))
    }

    /// Returns which of a word's masked dots the next row sets, and which of those it makes dark.
    #[inline]
    pub fn next_row(&mut self, mask: u16) -> (u16, u16) {
        let (stamp, mut bits) = (self.stamp, 0_u32);
        for byte in 0..3 {
            bits <<= 8;
            let column = self.column.wrapping_add(byte);
            if column < stamp.stride {
                let dots = u16::from(stamp.bytes.at(self.row.wrapping_add(column)));
                bits |= u32::from(dots << (self.shift % 8));
            }
        }
        self.row = self.row.wrapping_add(stamp.stride);
        let bits = (bits >> 8) as u16 & mask;
        match stamp.paint {
            Paint::Both => (mask, bits),
            Paint::Dark => (bits, bits),
            Paint::Light => (bits, 0),
        }
    }
}
