//! Drawing alone. Colours alternate, so that every pass changes every pixel that it touches.

use std::hint::black_box;

use criterion::Criterion;
use embedded_graphics::{
    image::{Image, ImageRaw},
    mono_font::{
        MonoTextStyle,
        ascii::{FONT_5X8, FONT_6X10},
    },
    pixelcolor::BinaryColor,
    prelude::*,
    primitives::{PrimitiveStyle, Rectangle},
    text::{Baseline, Text},
};
use st7920_display::{Framebuffer, SmallText};

use crate::{null, support::scenes::Target};

static IMAGES: [[u8; 1024]; 2] = [noise(0), noise(0xFF)];

const fn noise(flip: u8) -> [u8; 1024] {
    let mut bytes = [0; 1024];
    let mut i = 0;
    while i < bytes.len() {
        bytes[i] = ((i as u32).wrapping_mul(0x9E37_79B9) >> 20) as u8 ^ flip;
        i += 1;
    }
    bytes
}

#[inline(never)]
fn rectangle<D: Target>(target: &mut D, on: bool) -> Result<(), D::Error> {
    let area = black_box(Rectangle::new(Point::new(9, 7), Size::new(110, 50)));
    area.into_styled(PrimitiveStyle::with_fill(on.into()))
        .draw(target)
}

#[inline(never)]
fn image<D: Target>(target: &mut D, on: bool) -> Result<(), D::Error> {
    let raw = ImageRaw::<BinaryColor>::new(black_box(&IMAGES[usize::from(on)]), 128);
    Image::new(&raw, black_box(Point::zero())).draw(target)
}

#[inline(never)]
fn text<D: Target>(target: &mut D, on: bool) -> Result<(), D::Error> {
    let lines = black_box(
        "The quick brown fox\njumps over the lazy\ndog, 1234567890 times\nat 21.5 C and 48% RH.",
    );
    let style = MonoTextStyle::new(&FONT_6X10, on.into());
    Text::new(lines, Point::new(1, 20), style)
        .draw(target)
        .map(drop)
}

/// Draws eight rows of 21 letters.
fn list(mut draw: impl FnMut(Point, &str)) {
    let names = [
        "Bracket-left-v2.gcode",
        "Whistle_quickly.gcode",
        "Fan duct 40x20%.gcode",
    ];
    for (y, name) in (0..64).step_by(8).zip(black_box(names).into_iter().cycle()) {
        draw(Point::new(1, y), name);
    }
}

fn alternate<D, R>(
    criterion: &mut Criterion,
    name: &str,
    mut target: D,
    draw: fn(&mut D, bool) -> R,
) {
    let mut on = false;
    criterion.bench_function(&format!("drawing/{name}"), |bencher| {
        bencher.iter(|| {
            on = !on;
            draw(black_box(&mut target), on)
        });
    });
}

pub fn all(criterion: &mut Criterion) {
    alternate(
        criterion,
        "rectangle/ours",
        null::ours(st7920_display::St7920::new),
        rectangle,
    );
    alternate(criterion, "rectangle/st7920 crate", null::peer(), rectangle);
    alternate(
        criterion,
        "image/ours",
        null::ours(st7920_display::St7920::new),
        image,
    );
    alternate(criterion, "image/st7920 crate", null::peer(), image);
    alternate(
        criterion,
        "image/draw_packed",
        null::ours(st7920_display::St7920::new),
        |lcd, on| {
            lcd.draw_packed(
                black_box(Point::zero()),
                128,
                black_box(&IMAGES[usize::from(on)]),
            );
        },
    );
    alternate(
        criterion,
        "text/ours",
        null::ours(st7920_display::St7920::new),
        text,
    );
    alternate(criterion, "text/st7920 crate", null::peer(), text);
    alternate(
        criterion,
        "list/SmallText",
        Framebuffer::new(),
        |target, on| {
            list(|at, name| {
                let text = SmallText::new(at, name);
                let Ok(()) = if on { text } else { text.light() }.draw(target);
            });
        },
    );
    alternate(
        criterion,
        "list/FONT_5X8",
        Framebuffer::new(),
        |target, on| {
            let style = MonoTextStyle::new(&FONT_5X8, on.into());
            list(|at, name| _ = Text::with_baseline(name, at, style, Baseline::Top).draw(target));
        },
    );
}
