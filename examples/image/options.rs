//! The command line.

use std::{ffi::OsString, path::PathBuf};

use crate::convert::Look;

pub const HELP: &str = "\
Turns a PNG, JPEG, GIF or BMP into bytes for firmware. With no file, it takes a sample logo.

Usage: cargo run --example image -- [FILE] [OPTIONS]

  --size WxH     Shrink the picture to fit in this many dots [default: 128x64]
  --threshold N  Make a dot dark if its brightness, from 0 to 255, is below N [default: 128,
                 or one found from the picture if that leaves every dot the same]
  --dither       Show shades as patterns of dots, which suits photographs
  --invert       Swap dark and light, for a light logo. What is transparent stays blank";

pub struct Options {
    pub path: PathBuf,
    pub look: Look,
}

impl Options {
    /// `None` if they ask for help.
    pub fn parse(mut arguments: impl Iterator<Item = OsString>) -> Result<Option<Self>, String> {
        let (mut path, mut look) = (None, Look::default());
        while let Some(argument) = arguments.next() {
            let mut value = || arguments.next()?.into_string().ok();
            match argument.to_str() {
                Some("-h" | "--help") => return Ok(None),
                Some("--dither") => look.dithers = true,
                Some("--invert") => look.inverts = true,
                Some("--threshold") => {
                    let number = value().and_then(|text| text.parse().ok());
                    look.threshold = number.ok_or("--threshold takes a number from 0 to 255")?;
                    look.finds_threshold = false;
                }
                Some("--size") => {
                    let size = value().as_deref().and_then(parse_size);
                    look.room = size.ok_or("--size takes a width and a height, such as 64x32")?;
                }
                Some(other) if other.starts_with('-') => {
                    return Err(format!("there is no option {other}; --help lists them"));
                }
                _ if path.is_some() => return Err("give one file at a time".into()),
                _ => path = Some(argument.into()),
            }
        }
        let sample = concat!(env!("CARGO_MANIFEST_DIR"), "/assets/logo.png");
        let path = path.unwrap_or_else(|| sample.into());
        Ok(Some(Self { path, look }))
    }
}

fn parse_size(text: &str) -> Option<(u32, u32)> {
    let (width, height) = text.split_once(['x', 'X', '×'])?;
    let size = (width.parse().ok()?, height.parse().ok()?);
    (size.0 > 0 && size.1 > 0).then_some(size)
}
