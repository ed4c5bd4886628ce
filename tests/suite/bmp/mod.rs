//! BMP files, by what ends up on the glass.

use embedded_graphics::{image::Image, prelude::*};
use proptest::{collection::vec, prelude::*, sample::select};
use st7920_display::{
    Framebuffer,
    bmp::{BmpError, MonoBmp},
};

use crate::support::{
    area, for_all,
    rig::{Rig, crop, dark_dots},
};

const BLACK: [u8; 4] = [0; 4];
const WHITE: [u8; 4] = [255, 255, 255, 0];

/// `extra` is the masks or the palette, which follow the first 40 bytes of the header.
fn file(
    header: u32,
    size: (i32, i32),
    bits: u32,
    compression: u32,
    extra: &[u8],
    data: &[u8],
) -> Vec<u8> {
    let start = 54 + extra.len() as u32;
    let colors = if bits <= 8 {
        (start - 14 - header) / 4
    } else {
        0
    };
    let fields = [
        0,
        0,
        start,
        header,
        size.0 as u32,
        size.1 as u32,
        1 | (bits << 16),
        compression,
        0,
        0,
        0,
        colors,
        0,
    ];
    [b"BM", &words(&fields)[..], extra, data].concat()
}

fn words(values: &[u32]) -> Vec<u8> {
    values
        .iter()
        .flat_map(|value| value.to_le_bytes())
        .collect()
}

/// Draws over a dark screen, so that a blank pixel has to be drawn too.
fn picture(bmp: MonoBmp<'_>) -> Vec<String> {
    let mut rig = Rig::new();
    rig.lcd.invert(&area(0, 0, 128, 64));
    Image::new(&bmp, Point::new(14, 31))
        .draw(&mut rig.lcd)
        .unwrap();
    rig.flush();
    crop(
        &rig.sim.glass(),
        14,
        31,
        bmp.size().width as usize,
        bmp.size().height as usize,
    )
}

#[track_caller]
fn shows(file: &[u8]) -> Vec<String> {
    picture(MonoBmp::from_slice(file).unwrap())
}

#[test]
fn dark_is_ink_whatever_the_palette_or_row_order() {
    let rows = [0b1000_0000, 0, 0, 0, 0b0110_0000, 0, 0, 0];
    assert_eq!(
        shows(&file(40, (3, 2), 1, 0, &[WHITE, BLACK].concat(), &rows)),
        [".##", "#.."]
    );
    assert_eq!(
        shows(&file(40, (3, 2), 1, 0, &[BLACK, WHITE].concat(), &rows)),
        ["#..", ".##"]
    );
    assert_eq!(
        shows(&file(40, (3, -2), 1, 0, &[WHITE, BLACK].concat(), &rows)),
        ["#..", ".##"]
    );
    // Two bits a pixel, and an index past the palette.
    assert_eq!(
        shows(&file(
            40,
            (4, 1),
            2,
            0,
            &[BLACK, WHITE].concat(),
            &[0b0100_0111, 0, 0, 0]
        )),
        [".#.#"]
    );
    // Blue and red are dark, and green is light. The 52-byte header is one that tinybmp refuses.
    let primaries = [255, 0, 0, 0, 255, 0, 0, 0, 255, 0, 0, 0];
    assert_eq!(shows(&file(40, (3, 1), 24, 0, &[], &primaries)), ["#.#"]);
    assert_eq!(
        shows(&file(52, (3, 1), 24, 0, &[0; 12], &primaries)),
        ["#.#"]
    );
}

#[test]
fn masks_after_a_short_header_are_used() {
    // As RGB555, 841FH would be dark.
    assert_eq!(
        shows(&file(
            40,
            (2, 1),
            16,
            3,
            &words(&[0xF800, 0x07E0, 0x1F]),
            &[0x1F, 0x84, 0xE0, 0xF9]
        )),
        [".#"]
    );
    let masks = words(&[0xFF00_0000, 0x0000_00FF, 0x00FF_0000]);
    assert_eq!(
        shows(&file(40, (2, 1), 32, 3, &masks, &words(&[0xFF, 0xFF00]))),
        [".#"]
    );
    assert_eq!(
        shows(&file(
            40,
            (2, 1),
            32,
            3,
            &words(&[0, u32::MAX, 0]),
            &words(&[u32::MAX, 1 << 30])
        )),
        [".#"]
    );
}

#[test]
fn imagemagick_defaults_show_as_in_an_editor() {
    let alpha = include_bytes!("../../data/imagemagick-alpha.bmp");
    assert_eq!(shows(alpha), ["#...#", ".#...", "..#.."]);
    assert_eq!(
        picture(MonoBmp::from_slice(alpha).unwrap().inverted()),
        [".#...", ".....", "...#."]
    );
    // Its run-length rows include their padding.
    assert_eq!(
        shows(include_bytes!("../../data/imagemagick-rle8.bmp")),
        ["#...#", ".#...", "..#.."]
    );
}

#[test]
fn alpha_counts_where_it_is_declared_and_used() {
    let masks = words(&[0xFF_0000, 0xFF00, 0xFF, 0xFF00_0000]);
    let fading = words(&[0xFF00_0000, 0x9000_0000, 0x7000_0000, 0]);
    for (header, compression) in [(56, 3), (56, 0), (40, 6)] {
        assert_eq!(
            shows(&file(header, (4, 1), 32, compression, &masks, &fading)),
            ["##.."]
        );
    }
    assert_eq!(shows(&file(40, (4, 1), 32, 0, &[], &fading)), ["####"]);
    assert_eq!(shows(&file(56, (1, 1), 32, 0, &masks, &[0; 4])), ["#"]);
}

#[test]
fn run_length_jumps_and_early_ends_leave_blank() {
    let palette = [BLACK, WHITE].concat();
    let codes = [2, 0, 0, 0, 0, 2, 2, 1, 0, 3, 0, 1, 0, 0, 0, 1];
    assert_eq!(
        shows(&file(40, (6, 4), 8, 1, &palette, &codes)),
        ["......", "..#.#.", "......", "##...."]
    );
    let codes = [3, 0x01, 0, 5, 0x11, 0x00, 0x10, 0];
    assert_eq!(
        shows(&file(40, (8, 1), 4, 2, &palette, &codes)),
        ["#.#..##."]
    );
}

#[test]
fn threshold_dithering_and_inversion() {
    let grey = |luma: u8| file(40, (8, 8), 24, 0, &[], &[luma; 8 * 24]);
    let ink = |bmp: MonoBmp<'_>| picture(bmp).concat().matches('#').count();
    for (luma, plain, dithered) in [
        (0, 64, 64),
        (64, 64, 48),
        (127, 64, 32),
        (128, 0, 32),
        (255, 0, 0),
    ] {
        let file = grey(luma);
        let bmp = MonoBmp::from_slice(&file).unwrap();
        assert_eq!((ink(bmp), ink(bmp.dithered())), (plain, dithered), "{luma}");
        assert_eq!(
            (ink(bmp.inverted()), ink(bmp.dithered().inverted())),
            (64 - plain, 64 - dithered)
        );
    }
    let file = grey(200);
    assert_eq!(
        ink(MonoBmp::from_slice(&file).unwrap().with_threshold(201)),
        64
    );
    let file = grey(128);
    assert_eq!(
        picture(MonoBmp::from_slice(&file).unwrap().dithered())[..2],
        [".#.#.#.#", "#.#.#.#."]
    );
}

#[test]
fn images_clip_and_crop() {
    for file in [
        &include_bytes!("../../data/imagemagick-rle8.bmp")[..],
        include_bytes!("../../data/imagemagick-alpha.bmp"),
    ] {
        let (bmp, mut rig) = (MonoBmp::from_slice(file).unwrap(), Rig::new());
        Image::new(&bmp, Point::new(-1, -1))
            .draw(&mut rig.lcd)
            .unwrap();
        Image::new(&bmp, Point::new(127, 63))
            .draw(&mut rig.lcd)
            .unwrap();
        Image::new(&bmp, Point::new(i32::MAX, i32::MAX))
            .draw(&mut rig.lcd)
            .unwrap();
        Image::new(&bmp.sub_image(&area(1, 1, 1, 2)), Point::new(50, 20))
            .draw(&mut rig.lcd)
            .unwrap();
        rig.flush();
        assert_eq!(
            dark_dots(&rig.sim.glass()),
            [(0, 0), (1, 1), (50, 20), (127, 63)]
        );
    }
}

#[test]
fn bad_files_get_a_clear_error() {
    let error = |file: &[u8]| MonoBmp::from_slice(file).unwrap_err();
    assert_eq!(error(b"\x89PNG\r\n"), BmpError::NotBmp);
    assert_eq!(
        error(&file(12, (1, 1), 24, 0, &[], &[0; 4])),
        BmpError::Os2Header
    );
    assert!(
        BmpError::Os2Header
            .to_string()
            .contains("save it as a Windows BMP")
    );
    for size in [
        (0, 1),
        (1, 0),
        (-1, 1),
        (i32::MAX, 1),
        (1, i32::MIN),
        (16_385, 1),
    ] {
        assert_eq!(
            error(&file(40, size, 24, 0, &[], &[0; 4])),
            BmpError::Dimensions
        );
    }
    assert_eq!(
        error(&file(40, (16_384, 16_384), 32, 0, &[], &[0; 4])),
        BmpError::Truncated
    );
    for (bits, compression, extra) in [
        (7, 0, &[0; 12][..]),
        (24, 5, &[]),
        (24, 1, &[]),
        (8, 0, &[]),
        (16, 3, &[0; 12]),
        (32, 3, &[5; 12]),
    ] {
        assert_eq!(
            error(&file(40, (1, 1), bits, compression, extra, &[0; 4])),
            BmpError::Format,
            "{bits}"
        );
    }
}

const SAMPLES: [&[u8]; 3] = [
    include_bytes!("../../../assets/thermometer.bmp"),
    include_bytes!("../../data/imagemagick-alpha.bmp"),
    include_bytes!("../../data/imagemagick-rle8.bmp"),
];

#[test]
fn a_file_cut_anywhere_before_its_last_pixel_is_refused() {
    // The run-length file ends in padding, an end of line and an end of bitmap.
    for (sample, spare) in SAMPLES.into_iter().zip([0, 0, 4]) {
        for len in 0..sample.len() - spare {
            assert_eq!(
                MonoBmp::from_slice(&sample[..len]),
                Err(BmpError::Truncated),
                "{len}"
            );
        }
    }
}

#[test]
fn a_mangled_file_is_refused_or_stays_inside_its_size() {
    let place = prop_oneof![0..70_usize, 0..1_200_usize];
    for_all(
        3_000,
        (select(&SAMPLES[..]), vec((place, any::<u8>()), 1..4)),
        |(sample, changes)| {
            let mut file = sample.to_vec();
            for (at, byte) in changes {
                file[at % sample.len()] = byte;
            }
            if let Ok(bmp) = MonoBmp::from_slice(&file) {
                let mut picture = Framebuffer::new();
                Image::new(&bmp.inverted(), Point::zero())
                    .draw(&mut picture)
                    .unwrap();
                picture
                    .fill_solid(&bmp.bounding_box(), false.into())
                    .unwrap();
                picture.mark_clean();
                picture.clear(false.into()).unwrap();
                assert_eq!(picture.dirty_words(), 0);
            }
        },
    );
}
