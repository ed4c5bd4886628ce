//! From a picture file to one bit for each dot.

use std::io::Cursor;

use bitvec::{order::Msb0, vec::BitVec};
use image::{
    DynamicImage, GrayImage, ImageDecoder, ImageFormat, ImageReader, ImageResult, Luma, Pixel,
    RgbaImage,
    imageops::{self, BiLevel, FilterType},
};

/// How a picture becomes dots.
#[derive(Clone, Copy)]
pub struct Look {
    /// The width and the height to fit in. A smaller picture keeps its size.
    pub room: (u32, u32),
    pub threshold: u8,
    /// Whether to look for another threshold if that one leaves every dot the same.
    pub finds_threshold: bool,
    pub dithers: bool,
    pub inverts: bool,
}

impl Default for Look {
    fn default() -> Self {
        Self {
            room: (128, 64),
            threshold: 128,
            finds_threshold: true,
            dithers: false,
            inverts: false,
        }
    }
}

/// A picture as embedded-graphics' `ImageRaw<BinaryColor>` takes it.
#[derive(Debug)]
pub struct Packed {
    pub bytes: Vec<u8>,
    pub width: u32,
    /// The threshold that took the place of the one in the `Look`.
    pub found_threshold: Option<u8>,
    /// Why the result is probably not what was wanted.
    pub warning: Option<&'static str>,
}

/// An error says what is wrong with the file.
pub fn convert(file: &[u8], look: Look) -> Result<Packed, String> {
    let mut picture = read(file)?;
    if look.inverts {
        imageops::invert(&mut picture);
    }
    let mut shades = fit(on_white(&picture), look.room);
    // The ditherer reads the neighbours of each dot, and panics if there are none.
    if look.dithers && shades.width() > 1 {
        imageops::dither(&mut shades, &BiLevel);
    }
    let mut packed = pack(&shades, look.threshold);
    // A result has a warning only if every dot is the same.
    if look.finds_threshold && packed.warning.is_some() {
        if let Some(found) = find_threshold(&shades) {
            packed = pack(&shades, found);
            packed.found_threshold = Some(found);
        }
    }
    Ok(packed)
}

/// The threshold that lies halfway between the mean of the shades below it and the mean of the rest.
/// There is none if the two means are so close that they may be only a JPEG's noise.
fn find_threshold(shades: &[u8]) -> Option<u8> {
    const LEAST_CONTRAST: u64 = 16;
    let mut threshold = (u64::from(*shades.iter().min()?) + u64::from(*shades.iter().max()?)) / 2;
    // The threshold only ever moves one way, so this loop ends.
    loop {
        let mean = |is_dark: bool| {
            let side = shades.iter().map(|&shade| u64::from(shade));
            let side = side.filter(|&shade| (shade < threshold) == is_dark);
            side.clone().sum::<u64>().checked_div(side.count() as u64)
        };
        let (dark, light) = (mean(true)?, mean(false)?);
        let halfway = (dark + light).div_ceil(2);
        if halfway == threshold {
            return (light - dark >= LEAST_CONTRAST).then_some(threshold as u8);
        }
        threshold = halfway;
    }
}

fn read(file: &[u8]) -> Result<RgbaImage, String> {
    use ImageFormat::{Bmp, Gif, Jpeg, Png};
    let format = match image::guess_format(file) {
        Ok(format @ (Png | Jpeg | Gif | Bmp)) => format,
        Ok(other) => return Err(format!("it is a {} file; save it as a PNG", name(other))),
        Err(_) if file.is_empty() => return Err("the file is empty".into()),
        Err(_) if is_xbm(file) => return Err(XBM_ADVICE.into()),
        Err(_) => return Err("it is not a PNG, JPEG, GIF or BMP file".into()),
    };
    let mut picture = decode(file, format)
        .map_err(|error| format!("this {} file is damaged or unusual: {error}", name(format)))?;
    if picture.is_empty() {
        return Err("the picture has no pixels".into());
    }
    if format == Bmp {
        restore_alpha(file, &mut picture);
    }
    Ok(picture)
}

const XBM_ADVICE: &str = "it is an XBM file, which needs no converting. Copy its bytes into an array, \
    and draw that with `st7920_display::Xbm::new(&BYTES, width)`";

/// An XBM is C source that defines `NAME_width`, perhaps after a comment.
fn is_xbm(file: &[u8]) -> bool {
    String::from_utf8_lossy(file).lines().any(|line| {
        let mut words = line.trim_start_matches('\u{FEFF}').split_whitespace();
        words.next() == Some("#define") && words.next().is_some_and(|name| name.ends_with("width"))
    })
}

fn name(format: ImageFormat) -> String {
    format!("{format:?}").to_uppercase()
}

/// Of an animation, this gives the first frame.
fn decode(file: &[u8], format: ImageFormat) -> ImageResult<RgbaImage> {
    let mut decoder = ImageReader::with_format(Cursor::new(file), format).into_decoder()?;
    image::Limits::default().reserve(decoder.total_bytes())?;
    // A camera stores the picture as its sensor lay, with a note of how to turn it.
    let orientation = decoder.orientation()?;
    let mut picture = DynamicImage::from_decoder(decoder)?;
    picture.apply_orientation(orientation);
    Ok(picture.into_rgba8())
}

/// Some tools keep transparency in the spare byte of a plain 32-bit BMP, which the decoder ignores.
/// A file with no transparency has zeros there.
fn restore_alpha(file: &[u8], picture: &mut RgbaImage) -> Option<()> {
    let field = |at: usize| Some(i32::from_le_bytes(*file.get(at..)?.first_chunk()?));
    let (start, is_bottom_up) = (usize::try_from(field(10)?).ok()?, field(22)? > 0);
    // One plane of 32 bits, and no compression or masks.
    if (field(26)?, field(30)?) != (32 << 16 | 1, 0) {
        return None;
    }
    let pixels = file.get(start..)?.get(..picture.len())?;
    pixels.chunks(4).find(|pixel| pixel[3] != 0)?;
    let mut rows: Vec<&[u8]> = pixels.chunks(picture.width() as usize * 4).collect();
    if is_bottom_up {
        rows.reverse();
    }
    for (pixel, stored) in picture.pixels_mut().zip(rows.concat().chunks(4)) {
        pixel[3] = stored[3];
    }
    Some(())
}

fn on_white(picture: &RgbaImage) -> GrayImage {
    GrayImage::from_fn(picture.width(), picture.height(), |x, y| {
        let [shade, alpha] = picture.get_pixel(x, y).to_luma_alpha().0.map(u32::from);
        Luma([(255 - (255 - shade) * alpha / 255) as u8])
    })
}

fn fit(shades: GrayImage, (width, height): (u32, u32)) -> GrayImage {
    if shades.width() <= width && shades.height() <= height {
        return shades;
    }
    (DynamicImage::from(shades).resize(width, height, FilterType::Triangle)).into_luma8()
}

fn pack(shades: &GrayImage, threshold: u8) -> Packed {
    let mut dots = BitVec::<u8, Msb0>::new();
    for row in shades.rows() {
        dots.extend(row.map(|shade| shade[0] < threshold));
        dots.resize(dots.len().next_multiple_of(8), false);
    }
    let warning = match dots.count_ones() {
        0 => Some("no dot is dark. For a light logo, try --invert or a higher --threshold"),
        dark if dark == shades.len() => Some(
            "every dot is dark. If the logo was transparent, this file has lost that, so use the \
             original. Otherwise try --dither or a lower --threshold",
        ),
        _ => None,
    };
    Packed {
        bytes: dots.into_vec(),
        width: shades.width(),
        found_threshold: None,
        warning,
    }
}
