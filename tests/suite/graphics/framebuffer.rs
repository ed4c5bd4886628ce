//! The framebuffer on its own.

use std::iter::repeat;

use embedded_graphics::{
    image::{Image, ImageRaw},
    pixelcolor::BinaryColor::{self, Off, On},
    prelude::*,
};
use proptest::{collection::vec, prelude::*, sample::select};
use st7920_display::{Framebuffer, Panel, Rotation};

use crate::{
    driver::panels::{PANELS, ROTATIONS},
    support::{area, for_all, reference::Dots},
};

fn dark(picture: &Framebuffer) -> usize {
    picture
        .bounding_box()
        .points()
        .filter(|&point| picture.pixel(point) == Some(On))
        .count()
}

#[test]
fn a_word_is_dirty_only_if_a_write_changed_it() {
    let mut picture = Framebuffer::default();
    picture.clear(Off).unwrap();
    picture
        .fill_contiguous(&area(3, 3, 50, 50), repeat(Off))
        .unwrap();
    picture.draw_packed(Point::zero(), 128, &[0; 1024]);
    picture.scroll_up(3);
    assert_eq!(picture.dirty_words(), 0);

    picture.fill_solid(&area(15, 31, 2, 2), On).unwrap();
    assert_eq!(picture.dirty_words(), 4);
    picture.mark_clean();
    picture.fill_solid(&area(15, 31, 2, 3), On).unwrap();
    assert_eq!(picture.dirty_words(), 2);
    picture.clear(On).unwrap();
    assert_eq!(picture.dirty_words(), 512);
}

#[test]
fn redraw_starts_blank_and_marks_only_differences() {
    let mut picture = Framebuffer::new();
    picture.fill_solid(&area(0, 0, 40, 10), On).unwrap();
    picture.mark_clean();
    let seen = picture.redraw(|canvas| {
        let seen = dark(canvas);
        canvas.fill_solid(&area(0, 0, 41, 10), On).unwrap();
        seen
    });
    assert_eq!((seen, picture.dirty_words(), dark(&picture)), (0, 10, 410));
}

#[test]
fn pixels_read_back_and_invert() {
    let mut picture = Framebuffer::new();
    Pixel(Point::new(127, 63), On).draw(&mut picture).unwrap();
    picture.invert(&area(126, 63, 9, 9));
    let read = |x, y| picture.pixel(Point::new(x, y));
    assert_eq!(
        [read(125, 63), read(126, 63), read(127, 63)],
        [Some(Off), Some(On), Some(Off)]
    );
    assert_eq!(
        [read(128, 0), read(0, 64), read(-1, 0), read(0, i32::MIN)],
        [None; 4]
    );
}

#[test]
fn extreme_areas_clip() {
    let cases = [
        (area(i32::MIN, i32::MIN, u32::MAX, u32::MAX), 8192),
        (area(0, 0, u32::MAX, u32::MAX), 8192),
        (area(i32::MIN, 60, (1 << 31) + 3, u32::MAX), 12),
        (area(i32::MIN, 0, 1 << 31, 64), 0),
        (area(i32::MAX, i32::MAX, u32::MAX, u32::MAX), 0),
        (area(127, 63, u32::MAX, 1), 1),
        (area(5, 5, 0, u32::MAX), 0),
        (area(5, 5, u32::MAX, 0), 0),
    ];
    for (area, expected) in cases {
        let mut pictures = [const { Framebuffer::new() }; 3];
        pictures[0].fill_solid(&area, On).unwrap();
        pictures[1].fill_contiguous(&area, repeat(On)).unwrap();
        pictures[2].invert(&area);
        assert_eq!(pictures.each_ref().map(dark), [expected; 3], "{area:?}");
    }
}

#[test]
fn an_endless_iterator_over_a_huge_area_ends() {
    let mut picture = Framebuffer::new();
    let mut taken = 0;
    let colors = std::iter::from_fn(|| {
        taken += 1;
        Some(On)
    });
    picture
        .fill_contiguous(&area(0, 0, 128, u32::MAX), colors)
        .unwrap();
    assert_eq!((dark(&picture), taken), (8192, 8192 + (1 << 20)));
}

#[test]
fn extreme_packed_images_and_scrolls_clip() {
    let mut picture = Framebuffer::new();
    for (x, y, width) in [
        (0, 0, 0),
        (0, 0, u32::MAX),
        (i32::MIN, 0, 8),
        (0, i32::MAX, 8),
        (0, i32::MIN, 8),
    ] {
        picture.draw_packed(Point::new(x, y), width, &[0xFF; 64]);
    }
    assert_eq!(dark(&picture), 0);
    for scroll in [Framebuffer::scroll_up, Framebuffer::scroll_down] {
        let mut picture = Framebuffer::with_panel(Panel::Size256x32);
        picture.set_rotation(Rotation::Deg90);
        picture.clear(On).unwrap();
        scroll(&mut picture, 255);
        assert_eq!(dark(&picture), 32);
        picture.clear(On).unwrap();
        scroll(&mut picture, u32::MAX);
        assert_eq!(dark(&picture), 0);
    }
}

#[test]
fn software_scroll_goes_the_way_it_says() {
    let mut picture = Framebuffer::new();
    Pixel(Point::new(9, 40), On).draw(&mut picture).unwrap();
    picture.scroll_up(12);
    picture.scroll_down(2);
    assert_eq!(
        (picture.pixel(Point::new(9, 30)), dark(&picture)),
        (Some(On), 1)
    );
}

#[test]
fn fill_contiguous_equals_the_default_and_consumes_exactly_its_area() {
    let place = (-40..140, -40..80, 0..80_u32, 0..60_u32);
    let strategy = (
        select(PANELS),
        select(&ROTATIONS[..]),
        place,
        vec(any::<bool>(), 1..50),
        0..6_000_usize,
    );
    for_all(
        400,
        strategy,
        |(panel, rotation, (x, y, width, height), pattern, len)| {
            let area = area(x, y, width, height);
            let colors = || {
                pattern
                    .iter()
                    .map(|&on| BinaryColor::from(on))
                    .cycle()
                    .take(len)
            };
            let (mut picture, mut dots) = (Framebuffer::with_panel(panel), Dots::new(panel));
            picture.set_rotation(rotation);
            dots.rotation = rotation;
            // On a patterned ground, a stray write of either colour shows.
            picture
                .fill_solid(&crate::support::area(0, 0, 25, 256), On)
                .unwrap();
            dots.fill_solid(&crate::support::area(0, 0, 25, 256), On)
                .unwrap();

            let mut shared = colors();
            picture.fill_contiguous(&area, shared.by_ref()).unwrap();
            dots.fill_contiguous(&area, colors()).unwrap();
            assert_eq!(
                shared.count(),
                len.saturating_sub((width * height) as usize)
            );
            for point in dots.bounding_box().points() {
                assert_eq!(
                    picture.pixel(point),
                    dots.at(point).map(|dot| (*dot).into())
                );
            }
        },
    );
}

#[test]
fn word_wise_drawing_equals_drawing_dot_by_dot() {
    let place = || (-40..260, -40..80, 0..270_u32, 0..60_u32);
    let strategy = (
        select(PANELS),
        select(&ROTATIONS[..]),
        place(),
        vec(any::<u8>(), 0..300),
        place(),
        -40..40,
    );
    for_all(
        300,
        strategy,
        |(panel, rotation, image, data, (x, y, width, height), down)| {
            let (mut picture, mut dots) = (Framebuffer::with_panel(panel), Dots::new(panel));
            picture.set_rotation(rotation);
            dots.rotation = rotation;
            let check = |picture: &mut Framebuffer, before: &Dots, dots: &mut Dots| {
                for point in dots.bounding_box().points() {
                    assert_eq!(
                        picture.pixel(point),
                        dots.at(point).map(|dot| (*dot).into())
                    );
                }
                let words = |dots: &Dots| {
                    (dots.rows.iter())
                        .flat_map(|row| row.chunks(16))
                        .map(Vec::from)
                        .collect::<Vec<_>>()
                };
                let changed =
                    std::iter::zip(words(before), words(dots)).filter(|(old, new)| old != new);
                assert_eq!(picture.dirty_words(), changed.count());
                picture.mark_clean();
            };

            let (before, at) = (dots.clone(), Point::new(image.0 / 2, image.1));
            picture.draw_packed(at, image.2, &data);
            Image::new(&ImageRaw::<BinaryColor>::new(&data, image.2), at)
                .draw(&mut dots)
                .unwrap();
            check(&mut picture, &before, &mut dots);

            let (before, color) = (dots.clone(), BinaryColor::from(down % 4 != 0));
            picture
                .fill_solid(&area(x, y, width, height), color)
                .unwrap();
            dots.fill_solid(&area(x, y, width, height), color).unwrap();
            check(&mut picture, &before, &mut dots);

            let before = dots.clone();
            let scroll = if down < 0 {
                Framebuffer::scroll_up
            } else {
                Framebuffer::scroll_down
            };
            scroll(&mut picture, i32::unsigned_abs(down));
            dots.scroll(down);
            check(&mut picture, &before, &mut dots);
        },
    );
}
