//! The canvas that `show` draws on when there is no framebuffer.
//!
//! A *block* is 16×16 dots, which are one word in each of 16 rows of GDRAM. Blocks 0 to 15 are the
//! words of rows 0 to 15, and blocks 16 to 31 are those of rows 16 to 31.

use core::convert::Infallible;

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use super::{
    paint::for_visible_rows,
    rotation::Rotation,
    shape::{Extent, Shape, Span},
    stamp::{Paint, Stamp},
    stroke::{Stroke, Sum},
};

/// A `DrawTarget` as large as the screen, which keeps either a checksum of every block or the dots
/// of four blocks. One type does both, so that the user's drawing code is linked only once.
#[derive(Debug)]
#[repr(C)] // Small fields go first, as in the driver.
pub struct Sheet {
    shape: Shape,
    /// The sheet takes no notice of drawing outside this, which is in drawing coordinates.
    window: Span,
    /// Whether the picture may have a `SmallText` of several rows. If summing has found none, painting
    /// need not format a text that starts above the window to look for line breaks.
    pub(crate) has_line_breaks: bool,
    contents: Contents,
}

#[derive(Debug)]
enum Contents {
    Tiles {
        len: u8,
        tiles: [Tile; Sheet::TILES as usize],
    },
    Sums([Sum; 32]),
}

/// A block that is being painted.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Tile {
    pub block: u8,
    /// The picture may have changed since it was first summed, so this is the sum of `rows`.
    pub sum: Sum,
    pub rows: [u16; 16],
}

impl Tile {
    /// A picture may paint over every dark dot that it has drawn, so the sum cannot tell.
    pub fn has_ink(&self) -> bool {
        self.rows.iter().any(|&row| row != 0)
    }
}

impl Contents {
    /// This is all zeros, so that it is made in place and takes no second copy on an AVR's stack.
    const NO_TILES: Self = Self::Tiles {
        len: 0,
        tiles: [Tile {
            block: 0,
            sum: Sum::BLANK,
            rows: [0; 16],
        }; Sheet::TILES as usize],
    };

    /// Adds a stroke to its block's sum, and returns the block's rows if it is a tile. For a part of
    /// a stamp, `source` says which part of which stamp.
    #[inline(always)]
    fn add(&mut self, stroke: Stroke, source: Option<u32>) -> Option<&mut [u16; 16]> {
        let (sum, rows) = self.block_at(stroke.xs.first, stroke.ys.first);
        let sum = sum?;
        // A light stroke changes nothing in a blank block. Without this check, every block of a
        // picture that starts with `clear` would seem to have ink.
        if stroke.is_dark || *sum != Sum::BLANK {
            sum.add(stroke.code(source.is_some()));
            source.into_iter().for_each(|source| sum.add(source));
        }
        rows
    }

    /// Returns the sum of the block that holds a dot of the glass, and its rows if it is a tile.
    #[inline(never)] // Inlined, it makes firmware larger.
    fn block_at(&mut self, x: u8, y: u8) -> (Option<&mut Sum>, Option<&mut [u16; 16]>) {
        let block = y & 16 | (y / 32 * 8 + x / 16) % 16;
        match self {
            Self::Sums(sums) => (Some(&mut sums[usize::from(block)]), None),
            Self::Tiles { tiles, .. } => {
                let tile = tiles.iter_mut().find(|tile| tile.block == block);
                tile.map(|tile| (&mut tile.sum, &mut tile.rows)).unzip()
            }
        }
    }
}

impl Sheet {
    /// How many blocks it can paint at once.
    pub(crate) const TILES: u8 = 4;

    /// Makes a blank sheet that sums every block.
    pub(crate) const fn new(shape: Shape) -> Self {
        let contents = Contents::Sums([Sum::BLANK; 32]);
        Self {
            shape,
            window: shape.span(),
            has_line_breaks: false,
            contents,
        }
    }

    /// Blanks the sheet, which from now on paints the blocks that are added to it.
    pub(crate) fn start_painting(&mut self) {
        self.contents = Contents::NO_TILES;
    }

    /// Has the sheet paint a block, if it has room for another.
    #[inline(never)] // Inlined, it makes firmware larger.
    pub(crate) fn add_tile(&mut self, block: u8) {
        if let Contents::Tiles { len, tiles } = &mut self.contents {
            if let Some(tile) = tiles.get_mut(usize::from(*len)) {
                tile.block = block;
                let span = self.shape.span_of_block(block);
                self.window = if *len == 0 {
                    span
                } else {
                    self.window.hull(span)
                };
                *len += 1;
            }
        }
    }

    /// The checksum of each block, until the sheet starts to paint.
    pub(crate) const fn sums(&self) -> &[Sum] {
        match &self.contents {
            Contents::Sums(sums) => sums,
            Contents::Tiles { .. } => &[],
        }
    }

    /// The blocks that it paints, in the order in which they were added.
    pub(crate) fn tiles(&self) -> &[Tile] {
        match &self.contents {
            Contents::Sums(_) => &[],
            Contents::Tiles { len, tiles } => &tiles[..usize::from(*len).min(tiles.len())],
        }
    }

    /// Each block gets only its own part of the area, so a bar that grows changes only the sums of
    /// the blocks at its end.
    #[inline(never)] // Most rectangles miss the window, and then need none of its registers.
    fn fill(&mut self, area: &Rectangle, color: BinaryColor) {
        if let Some(span) = self.window.clip(area) {
            (self.shape.turn_span(span)).for_each_block(|xs, ys| self.stroke(xs, ys, color));
        }
    }

    /// Draws a rectangle of the glass that lies within one block.
    fn stroke(&mut self, xs: Extent, ys: Extent, color: BinaryColor) {
        let stroke = Stroke {
            xs,
            ys,
            is_dark: color.is_on(),
        };
        if let Some(rows) = self.contents.add(stroke, None) {
            stroke.paint(rows);
        }
    }

    /// Whether a text can be known to have one row, without formatting it.
    pub(crate) const fn knows_single_rows(&self) -> bool {
        !self.has_line_breaks && matches!(self.contents, Contents::Tiles { .. })
    }

    pub(super) const fn window(&self) -> Span {
        self.window
    }

    pub(super) const fn rotation(&self) -> Rotation {
        self.shape.rotation
    }

    /// Sums a stamp by what it is and where it lies, and reads its bytes only to paint a tile. The
    /// sheet must not be rotated.
    #[inline(never)] // Letters and pictures share one copy.
    pub(super) fn stamp(&mut self, stamp: &Stamp) {
        if let Some(span) = self.window.clip(&stamp.area) {
            span.for_each_block(|xs, ys| self.stamp_part(stamp, xs, ys));
        }
    }

    #[inline(never)] // Inlined, it makes firmware larger.
    fn stamp_part(&mut self, stamp: &Stamp, xs: Extent, ys: Extent) {
        let mut strip = stamp.strip(xs, ys.first);
        let stroke = Stroke {
            xs,
            ys,
            is_dark: stamp.paint != Paint::Light,
        };
        if let Some(rows) = self.contents.add(stroke, Some(stamp.id ^ strip.start())) {
            for y in ys.first..ys.last + 1 {
                let ((mask, dark), row) =
                    (stamp.next_row(&mut strip), &mut rows[usize::from(y % 16)]);
                *row = *row & !mask | dark;
            }
        }
    }

    #[inline]
    fn dot(&mut self, x: u8, y: u8, color: BinaryColor) {
        if self.window.xs.contains(x) && self.window.ys.contains(y) {
            let (x, y) = self.shape.turn(x.into(), y.into());
            self.stroke(Extent::at(x as u8), Extent::at(y as u8), color);
        }
    }

    /// With `dyn`, all shapes and fonts share one copy of this, which an AVR needs to fit its flash.
    #[inline(never)]
    fn pixels(&mut self, pixels: &mut dyn Iterator<Item = Pixel<BinaryColor>>) {
        for Pixel(point, color) in pixels {
            if let (Ok(x), Ok(y)) = (point.x.try_into(), point.y.try_into()) {
                self.dot(x, y, color);
            }
        }
    }

    /// All images share one copy of this too.
    fn colors(&mut self, area: &Rectangle, colors: &mut dyn Iterator<Item = BinaryColor>) {
        for_visible_rows(self.shape.span(), area, colors, |colors, xs, y| {
            for x in xs.range() {
                self.dot(x as u8, y, colors.next()?);
            }
            Some(())
        });
    }
}

impl OriginDimensions for Sheet {
    fn size(&self) -> Size {
        self.shape.size()
    }
}

impl DrawTarget for Sheet {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        self.pixels(&mut pixels.into_iter());
        Ok(())
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = BinaryColor>,
    {
        self.colors(area, &mut colors.into_iter());
        Ok(())
    }

    #[inline(never)] // Or else each rectangle of a picture has a copy.
    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        if !self
            .window
            .xs
            .is_clearly_beside(area.top_left.x, area.size.width)
        {
            self.fill(area, color);
        }
        Ok(())
    }
}

#[cfg(test)]
mod collisions;
