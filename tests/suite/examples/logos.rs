//! The converter of the `image` example, by what its bytes put on the glass.

#[path = "../../../examples/image/convert.rs"]
mod convert;

use std::io::Cursor;

use convert::{Look, convert};
use embedded_graphics::{
    image::{Image, ImageRaw},
    pixelcolor::BinaryColor,
    prelude::*,
};
use image::{
    DynamicImage, Frame, GrayImage, ImageEncoder, ImageFormat, Luma, Rgb, RgbImage, Rgba,
    RgbaImage,
    codecs::{gif::GifEncoder, jpeg::JpegEncoder},
};
use proptest::{arbitrary::any, sample::select};

use crate::support::{
    area, for_all,
    rig::{Rig, dark_dots},
};

fn file(picture: impl Into<DynamicImage>, format: ImageFormat) -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    picture.into().write_to(&mut file, format).unwrap();
    file.into_inner()
}

fn shown(file: &[u8], look: Look) -> Vec<(i32, i32)> {
    let (packed, mut rig) = (convert(file, look).unwrap(), Rig::new());
    let logo = ImageRaw::<BinaryColor>::new(&packed.bytes, packed.width);
    rig.lcd.show(&Image::new(&logo, Point::zero())).unwrap();
    dark_dots(&rig.sim.glass())
}

fn block(x: i32, y: i32, width: u32, height: u32) -> Vec<(i32, i32)> {
    area(x, y, width, height).points().map(Into::into).collect()
}

/// A 5×3 block of one shade at (8, 1), on a transparent ground of the same shade.
fn logo(shade: u8) -> RgbaImage {
    RgbaImage::from_fn(13, 7, |x, y| {
        let is_logo = x >= 8 && (1..4).contains(&y);
        Rgba([shade, shade, shade, if is_logo { 255 } else { 0 }])
    })
}

#[test]
fn what_is_transparent_is_blank() {
    let mut spare_byte = file(logo(0), ImageFormat::Bmp);
    // From masks to no compression, as Pillow writes it.
    assert_eq!(std::mem::take(&mut spare_byte[30]), 3);
    let deep = DynamicImage::from(logo(0)).into_luma_alpha16();
    for file in [
        file(logo(0), ImageFormat::Png),
        file(deep, ImageFormat::Png),
        file(logo(0), ImageFormat::Bmp),
        file(logo(0), ImageFormat::Gif),
        spare_byte,
    ] {
        assert_eq!(shown(&file, Look::default()), block(8, 1, 5, 3));
    }
}

#[test]
fn a_result_of_one_colour_gets_a_warning_that_helps() {
    let (white, look) = (file(logo(255), ImageFormat::Png), Look::default());
    assert!(
        convert(&white, look)
            .unwrap()
            .warning
            .unwrap()
            .contains("--invert")
    );
    let inverted = Look {
        inverts: true,
        ..look
    };
    assert_eq!(shown(&white, inverted), block(8, 1, 5, 3));
    assert_eq!(convert(&white, inverted).unwrap().warning, None);

    let slab = file(DynamicImage::from(logo(0)).into_rgb8(), ImageFormat::Bmp);
    assert!(
        convert(&slab, look)
            .unwrap()
            .warning
            .unwrap()
            .contains("transparent")
    );
}

#[test]
fn a_threshold_is_found_where_the_default_leaves_every_dot_the_same() {
    let (white, blue) = ([255; 3], [60, 140, 255]);
    let (green, olive) = ([170, 210, 40], [140, 150, 90]);
    let (navy, black) = ([20, 40, 160], [0; 3]);
    for (ink, ground, is_light) in [
        (white, blue, true),
        (olive, green, false),
        (navy, black, true),
    ] {
        let mock_up = RgbImage::from_fn(64, 32, |x, y| {
            let is_ink = (8..24).contains(&x) && (16..24).contains(&y);
            Rgb(if is_ink { ink } else { ground })
        });
        for format in [ImageFormat::Png, ImageFormat::Jpeg] {
            let file = file(mock_up.clone(), format);
            let look = |inverts| Look {
                inverts,
                ..Look::default()
            };
            assert_eq!(shown(&file, look(is_light)), block(8, 16, 16, 8));
            assert_eq!(shown(&file, look(!is_light)).len(), 64 * 32 - 16 * 8);
            let packed = convert(&file, look(false)).unwrap();
            assert!(packed.found_threshold.is_some() && packed.warning.is_none());

            let chosen = Look {
                finds_threshold: false,
                ..look(false)
            };
            assert!(convert(&file, chosen).unwrap().warning.is_some());
        }
    }
}

#[test]
fn no_threshold_is_found_in_noise_or_where_the_default_works() {
    let noise = GrayImage::from_fn(16, 16, |x, y| Luma([240 + (x * y % 9) as u8]));
    for picture in [DynamicImage::from(noise), logo(0).into()] {
        let packed = convert(&file(picture, ImageFormat::Png), Look::default());
        assert_eq!(packed.unwrap().found_threshold, None);
    }
}

#[test]
fn an_animation_gives_its_first_frame() {
    let mut gif = Vec::new();
    let black = RgbaImage::from_pixel(13, 7, Rgba([0, 0, 0, 255]));
    let frames = [logo(0), black].map(Frame::new);
    GifEncoder::new(&mut gif).encode_frames(frames).unwrap();
    assert_eq!(shown(&gif, Look::default()), block(8, 1, 5, 3));
}

#[test]
fn a_large_picture_shrinks_to_fit_and_keeps_its_shape() {
    let left_half = |width, height| {
        GrayImage::from_fn(width, height, |x, _| {
            Luma([if x < width / 2 { 0 } else { 255 }])
        })
    };
    let look = Look::default();
    assert_eq!(
        shown(&file(left_half(640, 640), ImageFormat::Jpeg), look),
        block(0, 0, 32, 64)
    );
    assert_eq!(
        shown(&file(left_half(1280, 100), ImageFormat::Png), look),
        block(0, 0, 64, 10)
    );
    assert_eq!(
        shown(&file(left_half(5000, 1), ImageFormat::Png), look),
        block(0, 0, 64, 1)
    );
    let small = Look {
        room: (20, 20),
        ..look
    };
    assert_eq!(
        shown(&file(left_half(80, 40), ImageFormat::Bmp), small),
        block(0, 0, 10, 10)
    );
}

#[test]
fn a_photograph_is_turned_as_its_camera_says() {
    let picture = GrayImage::from_fn(32, 16, |x, _| Luma([if x < 8 { 0 } else { 255 }]));
    let mut jpeg = Vec::new();
    let mut encoder = JpegEncoder::new(&mut jpeg);
    // One tag, the orientation, which says "a quarter turn clockwise".
    let exif = b"II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0\x06\0\0\0\0\0\0\0";
    encoder.set_exif_metadata(exif.into()).unwrap();
    picture.write_with_encoder(encoder).unwrap();
    assert_eq!(shown(&jpeg, Look::default()), block(0, 0, 16, 8));
}

#[test]
fn a_shade_is_all_or_nothing_by_threshold_and_a_share_of_dots_when_dithered() {
    let grey = file(GrayImage::from_pixel(40, 40, Luma([191])), ImageFormat::Png);
    let dark = |look| shown(&grey, look).len();
    let look = Look::default();
    assert_eq!(
        dark(Look {
            threshold: 191,
            ..look
        }),
        0
    );
    assert_eq!(
        dark(Look {
            threshold: 192,
            ..look
        }),
        1600
    );
    assert!((360..440).contains(&dark(Look {
        dithers: true,
        ..look
    })));
}

#[test]
fn a_file_that_cannot_be_read_gets_its_cause() {
    let png = file(logo(0), ImageFormat::Png);
    for (file, cause) in [
        (&b""[..], "the file is empty"),
        (b"<svg></svg>", "it is not a PNG, JPEG, GIF or BMP file"),
        (b"II*\0", "it is a TIFF file; save it as a PNG"),
        (b"GIF89a", "this GIF file is damaged"),
        (b"#define a_width 8\n#define a_height 1", "it is an XBM"),
        (b"/* GIMP */\r\n#define\ta_width 8\r\n", "it is an XBM"),
        (&png[..png.len() / 2], "this PNG file is damaged"),
    ] {
        let error = convert(file, Look::default()).unwrap_err();
        assert!(error.starts_with(cause), "{error}");
    }
}

#[test]
fn any_small_size_and_any_damaged_byte_gives_a_picture_that_fits_or_an_error() {
    use ImageFormat::{Bmp, Gif, Jpeg, Png};
    let formats = select(vec![Png, Jpeg, Gif, Bmp]);
    let strategy = (formats, 1..4_u32, 1..4_u32, any::<(usize, bool, bool)>());
    for_all(
        300,
        strategy,
        |(format, width, height, (at, damages, dithers))| {
            let mut file = file(RgbImage::new(width, height), format);
            let at = at % file.len();
            file[at] ^= u8::from(damages);
            match convert(
                &file,
                Look {
                    dithers,
                    ..Look::default()
                },
            ) {
                Ok(packed) => {
                    assert!(packed.width <= 128 && (1..=1024).contains(&packed.bytes.len()))
                }
                Err(error) => assert!(damages, "{error}"),
            }
        },
    );
}
