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
use crate::panel::Panel;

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

    /// Returns the sum of the block that holds a dot of the glass, and its rows if it is a tile.
    fn block_at(&mut self, x: u8, y: u8) -> (Option<&mut Sum>, Option<&mut [u16; 16]>) {
        let block = (y & 16) | ((y / 32 * 8 + x / 16) % 16);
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
    pub(crate) fn add_tile(&mut self, block: u8) {
        if let Contents::Tiles { len, tiles } = &mut self.contents {
            if let Some(tile) = tiles.get_mut(usize::from(*len)) {
                tile.block = block;
                *len += 1;
            }
        }
    }

    /// Narrows the window to the tiles. Rotated drawing is too rare to be worth the code for that.
    pub(crate) fn narrow_window(&mut self) {
        if self.shape.rotation == Rotation::Deg0 {
            let (mut xs, mut ys) = (
                Extent {
                    first: 255,
                    last: 0,
                },
                Extent {
                    first: 255,
                    last: 0,
                },
            );
            for tile in self.tiles() {
                let (x, y) = (tile.block << 4, tile.block & 16);
                let is_below = x >= 128 && self.shape.panel == Panel::Size128x64;
                xs.cover_block(if is_below { x - 128 } else { x });
                ys.cover_block(if is_below { y + 32 } else { y });
            }
            xs.last = xs.last.min((self.shape.panel.width() - 1) as u8);
            self.window = Span { xs, ys };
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

    /// Fills an area, or draws a stamp that covers it. Each block gets only its own part, so a bar
    /// that grows changes only the sums of the blocks at its end.
    #[inline(never)] // Most rectangles miss the window, and then need none of its registers.
    fn cover(&mut self, area: &Rectangle, is_dark: bool, stamp: Option<&Stamp>) {
        if let Some(span) = self.window.clip(area) {
            let Span { xs, ys } = self.shape.turn_span(span);
            for ys in ys.strips() {
                xs.strips()
                    .for_each(|xs| self.stroke(Stroke { xs, ys, is_dark }, stamp));
            }
        }
    }

    /// Adds a stroke to its block's sum, and paints it if the block is a tile. A stamp is summed by
    /// what it is and where it lies, so its bytes are read only to paint.
    fn stroke(&mut self, stroke: Stroke, stamp: Option<&Stamp>) {
        let Stroke { xs, ys, is_dark } = stroke;
        let (Some(sum), rows) = self.contents.block_at(xs.first, ys.first) else {
            return;
        };
        let mut strip = stamp.map(|stamp| stamp.strip(xs, ys.first));
        // A light stroke changes nothing in a blank block. Without this check, every block of a
        // picture that starts with `clear` would seem to have ink.
        if is_dark || *sum != Sum::BLANK {
            sum.add(stroke.code(strip.is_some()));
            strip.iter().for_each(|strip| sum.add(strip.code()));
        }
        if let (Some(rows), mask) = (rows, xs.mask()) {
            for y in ys.first..ys.last + 1 {
                let (mask, dark) = match &mut strip {
                    Some(strip) => strip.next_row(mask),
                    None => (mask, if is_dark { mask } else { 0 }),
                };
                let row = &mut rows[usize::from(y % 16)];
                *row = *row & !mask | dark;
            }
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

    /// The sheet must not be rotated.
    #[inline]
    pub(super) fn stamp(&mut self, stamp: &Stamp) {
        self.cover(&stamp.area, stamp.paint != Paint::Light, Some(stamp));
    }

    #[inline]
    fn dot(&mut self, x: u8, y: u8, color: BinaryColor) {
        if self.window.xs.contains(x) && self.window.ys.contains(y) {
            let (x, y) = self.shape.turn(x.into(), y.into());
            let (xs, ys) = (Extent::at(x as u8), Extent::at(y as u8));
            self.stroke(
                Stroke {
                    xs,
                    ys,
                    is_dark: color.is_on(),
                },
                None,
            );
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
            self.cover(area, color.is_on(), None);
        }
        Ok(())
    }
}

#[cfg(test)]
mod collisions;
