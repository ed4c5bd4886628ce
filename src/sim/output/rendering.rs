//! The pixels of the window: the glass, its tint, and the line under it.

use std::{format, string::String, vec, vec::Vec};

use embedded_graphics_core::{pixelcolor::Rgb888, prelude::*};

use super::glass::{DOT_PIXELS, GAP_PIXELS, MARGIN, YELLOW_GREEN};
use crate::sim::{
    Glass,
    chip::{
        font,
        limits::{MS, Time},
        traffic::{Cost, stamp},
    },
    parts::film::Shot,
};

const WHITE_ON_BLUE: [Rgb888; 2] = [Rgb888::new(0x1E, 0x44, 0xDC), Rgb888::new(0xE8, 0xF0, 0xFF)];
const TINT: Rgb888 = Rgb888::new(0xFF, 0x20, 0x20);
/// The share of the tint in a word that was just sent, in 256ths, and how long it takes to fade.
const FULL_TINT: u32 = 150;
const FADE_MS: u32 = 600;

const PITCH: usize = (DOT_PIXELS + GAP_PIXELS) as usize;
/// The strip under the glass holds a line of 16 pixels, with this many above and below.
const LINE_MARGIN: usize = 4;
const LINE_COLORS: [Pixel; 2] = [[0x20; 3], [0xE8; 3]];

/// Red, green and blue.
type Pixel = [u8; 3];

/// What F1 and F2 choose.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Look {
    pub is_tinted: bool,
    pub is_blue: bool,
}

/// All that the window shows at one time.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Rendering {
    pub glass: Glass,
    /// The share of the tint in each word of the glass.
    tints: Vec<u8>,
    is_blue: bool,
    pub line: String,
}

impl Rendering {
    pub fn new(shot: &Shot, at: Time, cost: Cost, look: Look) -> Self {
        let now = stamp(at);
        let tint = |&sent: &u32| match sent {
            1.. if look.is_tinted => {
                FADE_MS.saturating_sub(now.wrapping_sub(sent)) * FULL_TINT / FADE_MS
            }
            _ => 0,
        };
        let ms = cost.time as f64 / MS as f64;
        let keys = "F1 tints what is sent   F2 changes colour";
        Self {
            glass: shot.glass(at).clone(),
            tints: shot.stamps.iter().map(|sent| tint(sent) as u8).collect(),
            is_blue: look.is_blue,
            line: format!("{:>4} bytes in {ms:>5.1} ms   {keys}", cost.bytes),
        }
    }

    /// The width and the height in pixels.
    pub fn size(&self) -> (usize, usize) {
        let Size { width, height } = self.glass.size() + Size::new_equal(2 * MARGIN);
        (
            width as usize * PITCH,
            height as usize * PITCH + 16 + 2 * LINE_MARGIN,
        )
    }

    /// The pixels, row by row. This copies whole rows where it can, because an unoptimised build
    /// must also keep up with 30 pictures a second.
    pub fn pixels(&self) -> Vec<Pixel> {
        let ((width, _), margin) = (self.size(), MARGIN as usize * PITCH);
        let colors = if self.is_blue {
            WHITE_ON_BLUE
        } else {
            YELLOW_GREEN
        };
        let blank_row = vec![mix(colors[0], 0); width];
        let dots_across = self.glass.size().width as usize;
        let words_across = dots_across.div_ceil(16);

        let mut pixels = blank_row.repeat(margin);
        let rows = self.glass.words().chunks(words_across);
        for (words, tints) in rows.zip(self.tints.chunks(words_across)) {
            let (mut gaps, mut dots) = (blank_row.clone(), blank_row.clone());
            for (i, (&word, &tint)) in words.iter().zip(tints).enumerate() {
                let (left, count) = (margin + 16 * i * PITCH, 16.min(dots_across - 16 * i));
                if tint > 0 {
                    let area = left..left + count * PITCH;
                    gaps[area.clone()].fill(mix(colors[0], tint));
                    dots[area.clone()].copy_from_slice(&gaps[area]);
                }
                let dark = [mix(colors[1], tint); DOT_PIXELS as usize];
                for x in (0..count).filter(|x| word << x & 0x8000 != 0) {
                    dots[left + x * PITCH..][..dark.len()].copy_from_slice(&dark);
                }
            }
            pixels.extend_from_slice(&dots.repeat(DOT_PIXELS as usize));
            pixels.extend_from_slice(&gaps.repeat(GAP_PIXELS as usize));
        }
        pixels.extend_from_slice(&blank_row.repeat(margin));

        let mut strip = [LINE_COLORS[0]].repeat(width * (16 + 2 * LINE_MARGIN));
        for (left, c) in (margin..width - 8).step_by(8).zip(self.line.chars()) {
            for (y, row) in (LINE_MARGIN..).zip(font::narrow(c, false)) {
                for x in (0..8).filter(|x| row << x & 0x80 != 0) {
                    strip[y * width + left + x] = LINE_COLORS[1];
                }
            }
        }
        pixels.extend_from_slice(&strip);
        pixels
    }
}

fn mix(color: Rgb888, tint: u8) -> Pixel {
    let share = u32::from(tint);
    let part = |own: u8, tint: u8| {
        ((u32::from(own) * (256 - share) + u32::from(tint) * share) / 256) as u8
    };
    [
        part(color.r(), TINT.r()),
        part(color.g(), TINT.g()),
        part(color.b(), TINT.b()),
    ]
}
