//! Checks that blocks which look different have different checksums.

use std::{collections::HashMap, format};

use embedded_graphics::{
    mono_font::{MonoTextStyleBuilder, ascii},
    pixelcolor::BinaryColor::{Off, On},
    primitives::{Circle, Line, Primitive, PrimitiveStyle},
    text::Text,
};

use super::*;
use crate::graphics::Framebuffer;

/// The dots of each block that has been seen, by its checksum.
#[derive(Default)]
struct Seen(HashMap<u32, [u16; 16]>);

impl Seen {
    /// Adds the four blocks at the top left.
    #[track_caller]
    fn add<R>(&mut self, draw: impl Fn(&mut Sheet) -> Result<R, Infallible>) {
        let mut sheet = Sheet::new(Framebuffer::new().shape());
        sheet.start_painting();
        [0, 1, 16, 17]
            .into_iter()
            .for_each(|block| sheet.add_tile(block));
        let Ok(_) = draw(&mut sheet);
        for tile in sheet.tiles() {
            let first = self.0.entry(tile.sum.packed().get()).or_insert(tile.rows);
            assert_eq!(*first, tile.rows);
        }
    }
}

#[test]
fn readings_in_small_and_large_fonts_do_not_collide() {
    for font in [
        ascii::FONT_4X6,
        ascii::FONT_5X8,
        ascii::FONT_6X10,
        ascii::FONT_10X20,
    ] {
        let clear = MonoTextStyleBuilder::new().font(&font).text_color(On);
        for style in [clear.build(), clear.background_color(Off).build()] {
            let mut seen = Seen::default();
            for reading in (0..10_000).map(|n| format!("{n:4}")) {
                seen.add(|sheet| Text::new(&reading, Point::new(0, 14), style).draw(sheet));
            }
            assert!(seen.0.len() > 200, "{}", seen.0.len());
        }
    }
}

#[test]
fn needles_sprites_and_bars_do_not_collide() {
    let mut seen = Seen::default();
    let (pen, ink) = (
        PrimitiveStyle::with_stroke(On, 2),
        PrimitiveStyle::with_fill(On),
    );
    for at in Rectangle::new(Point::new(-16, -16), Size::new(64, 64)).points() {
        seen.add(|sheet| {
            Line::new(Point::new(10, 30), at)
                .into_styled(pen)
                .draw(sheet)
        });
        seen.add(|sheet| Circle::new(at, 16).into_styled(ink).draw(sheet));
        seen.add(|sheet| {
            Rectangle::with_corners(Point::new(2, 3), at)
                .into_styled(pen)
                .draw(sheet)
        });
    }
    assert!(seen.0.len() > 3_000, "{}", seen.0.len());
}

#[test]
fn no_two_rectangles_and_no_two_pairs_of_dots_collide() {
    let dots = Rectangle::new(Point::zero(), Size::new(16, 16)).points();
    let (mut rectangles, mut pairs) = (Seen::default(), Seen::default());
    for (a, b) in dots.clone().flat_map(|a| dots.clone().map(move |b| (a, b))) {
        rectangles.add(|sheet| sheet.fill_solid(&Rectangle::with_corners(a, b), On));
        pairs.add(|sheet| sheet.draw_iter([Pixel(a, On), Pixel(b, On)]));
    }
    assert_eq!(
        (rectangles.0.len(), pairs.0.len()),
        (136 * 136 + 1, 256 * 256 + 1)
    );
}
