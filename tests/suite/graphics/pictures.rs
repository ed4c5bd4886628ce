//! XBM and SSD1306 arrays, mirroring, and one framebuffer in another.

use embedded_graphics::{
    image::{Image, ImageRaw},
    pixelcolor::BinaryColor::{self, Off, On},
    prelude::*,
};
use proptest::{collection::vec, prelude::*};
use st7920_display::{
    Framebuffer, Mirrored, Panel, Rotation, TestPattern, VerticalBytes, Xbm, bmp::MonoBmp,
};

use crate::{
    driver::model::{
        graphics::draw,
        operations::{drawing, rectangle},
    },
    support::{
        area, for_all,
        reference::Dots,
        rig::{Rig, dark_dots},
    },
};

fn dots_of(picture: impl Drawable<Color = BinaryColor>) -> Vec<(i32, i32)> {
    let mut rig = Rig::new();
    picture.draw(&mut rig.lcd).unwrap();
    rig.flush();
    dark_dots(&rig.sim.glass())
}

#[test]
fn the_lowest_bit_of_an_xbm_is_leftmost() {
    assert_eq!(
        dots_of(Image::new(&Xbm::new(&[0x01], 8), Point::zero())),
        [(0, 0)]
    );
    let padded = Xbm::new(&[0x00, 0xFE, 0x80, 0x01, 0xFF], 10);
    assert_eq!(
        dots_of(Image::new(&padded, Point::zero())),
        [(9, 0), (7, 1), (8, 1)]
    );
    for width in [0, 100, u32::MAX] {
        assert_eq!(
            dots_of(Image::new(&Xbm::new(&[0xFF], width), Point::zero())),
            []
        );
    }
}

#[test]
fn any_part_of_an_xbm_shows_as_that_of_its_reversed_bytes() {
    let strategy = (
        vec(any::<u8>(), 0..400),
        1..200_u32,
        rectangle(),
        rectangle(),
    );
    for_all(100, strategy, |(data, width, part, place)| {
        let reversed: Vec<u8> = data.iter().map(|byte| byte.reverse_bits()).collect();
        let (xbm, raw) = (
            Xbm::new(&data, width),
            ImageRaw::<BinaryColor>::new(&reversed, width),
        );
        assert_eq!(
            dots_of(Image::new(&xbm.sub_image(&part), place.top_left)),
            dots_of(Image::new(&raw.sub_image(&part), place.top_left))
        );
    });
}

#[test]
fn the_lowest_bit_of_a_vertical_byte_is_on_top() {
    let dots = |data, width| dots_of(Image::new(&VerticalBytes::new(data, width), Point::zero()));
    assert_eq!(dots(&[3, 0, 0, 0, 0, 0, 0, 0], 8), [(0, 0), (0, 1)]);
    assert_eq!(dots(&[0, 0, 0x80, 0, 2, 0, 0xFF], 3), [(2, 7), (1, 9)]);
    for width in [0, 2, u32::MAX] {
        assert_eq!(dots(&[0xFF], width), []);
    }
}

#[test]
fn any_part_of_vertical_bytes_shows_as_that_of_the_same_rows() {
    let strategy = (
        vec(any::<u8>(), 0..600),
        1..150_usize,
        rectangle(),
        rectangle(),
    );
    for_all(100, strategy, |(data, width, part, place)| {
        let mut rows = Vec::new();
        for (strip, bit) in data
            .chunks_exact(width)
            .flat_map(|it| (0..8).map(move |bit| (it, bit)))
        {
            let dot = |(i, column): (usize, &u8)| (column >> bit & 1) << (7 - i);
            rows.extend(
                strip
                    .chunks(8)
                    .map(|columns| columns.iter().enumerate().map(dot).sum::<u8>()),
            );
        }
        let vertical = VerticalBytes::new(&data, width as u32);
        let raw = ImageRaw::<BinaryColor>::new(&rows, width as u32);
        assert_eq!(
            dots_of(Image::new(&vertical.sub_image(&part), place.top_left)),
            dots_of(Image::new(&raw.sub_image(&part), place.top_left))
        );
    });
}

#[test]
fn a_mirrored_picture_stays_in_its_place() {
    let (arrow, at) = (Xbm::new(&[0b0_0011, 0b0_0100], 5), Point::new(10, 20));
    let mirrored = Mirrored(&arrow);
    assert_eq!(
        dots_of(Image::new(&mirrored, at)),
        [(13, 20), (14, 20), (12, 21)]
    );
    let part = mirrored.sub_image(&area(2, 0, 2, 2));
    assert_eq!(dots_of(Image::new(&part, at)), [(11, 20), (10, 21)]);
}

#[test]
fn a_mirrored_target_swaps_left_and_right_of_any_drawing() {
    for_all(60, vec(drawing(), 0..6), |drawings| {
        let (mut rig, mut dots) = (Rig::new(), Dots::new(Panel::Size128x64));
        for drawing in &drawings {
            draw(drawing, &mut Mirrored(&mut rig.lcd)).unwrap();
            draw(drawing, &mut dots).unwrap();
        }
        rig.flush();
        dots.rows.iter_mut().for_each(|row| row.reverse());
        dots.assert_on(&rig.sim);
    });
}

#[test]
fn a_mirrored_target_clips_at_the_ends_of_the_number_range() {
    let mut picture = Framebuffer::new();
    let far = Image::new(&Mirrored(&Xbm::new(&[1], 8)), Point::new(i32::MAX, 0)).draw(&mut picture);
    far.unwrap();
    let mut mirror = Mirrored(&mut picture);
    for x in [i32::MIN, i32::MAX] {
        Pixel(Point::new(x, 0), On).draw(&mut mirror).unwrap();
        mirror.fill_contiguous(&area(x, x, 3, 3), [On; 9]).unwrap();
    }
    mirror.fill_solid(&area(127, 0, u32::MAX, 1), On).unwrap();
    assert_eq!(dots_of(Image::new(&picture, Point::zero())), [(0, 0)]);
}

#[test]
fn a_framebuffer_draws_into_another_as_it_is_seen() {
    let mut sprite = Framebuffer::new();
    TestPattern.draw(&mut sprite).unwrap();
    assert_eq!(
        dots_of(Image::new(&sprite, Point::zero())),
        dots_of(TestPattern)
    );

    sprite.clear(Off).unwrap();
    sprite.set_rotation(Rotation::Deg90);
    Pixel(Point::new(3, 100), On).draw(&mut sprite).unwrap();
    let mut screen = Framebuffer::new();
    Image::new(&sprite, Point::new(5, -90))
        .draw(&mut screen)
        .unwrap();
    assert_eq!(dots_of(Image::new(&screen, Point::zero())), [(8, 10)]);
}

#[test]
fn a_bmp_and_a_raw_image_agree_on_cropped_and_clipped_targets() {
    fn shown(picture: &impl ImageDrawable<Color = BinaryColor>) -> Vec<(i32, i32)> {
        let (mut rig, image) = (Rig::new(), Image::new(picture, Point::new(-3, -2)));
        image
            .draw(&mut rig.lcd.cropped(&area(60, 10, 8, 8)))
            .unwrap();
        image
            .draw(&mut rig.lcd.clipped(&area(5, 20, 9, 9)))
            .unwrap();
        rig.flush();
        dark_dots(&rig.sim.glass())
    }
    for file in [
        &include_bytes!("../../../assets/thermometer.bmp")[..],
        include_bytes!("../../data/imagemagick-rle8.bmp"),
    ] {
        let bmp = MonoBmp::from_slice(file).unwrap().inverted();
        let mut data = vec![0; 8 * bmp.size().height as usize];
        for (x, y) in dots_of(Image::new(&bmp, Point::zero())) {
            data[(y * 8 + x / 8) as usize] |= 0x80 >> (x % 8);
        }
        let raw = ImageRaw::<BinaryColor>::new(&data, 64);
        assert_eq!(shown(&bmp), shown(&raw.sub_image(&bmp.bounding_box())));
        assert!(shown(&bmp).iter().any(|&(x, _)| (57..60).contains(&x)));
    }
}
