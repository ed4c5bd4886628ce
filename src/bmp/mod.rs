//! Pictures from BMP files, such as a logo. This needs feature `bmp`.
//!
//! Include the file in your firmware, and draw it with embedded-graphics' `Image`:
//!
//! ```standalone_crate
//! use embedded_graphics::{image::Image, prelude::*};
//! use st7920_display::bmp::MonoBmp;
//! # let sim = st7920_display::sim::Simulator::new();
//! # let bus = st7920_display::interface::Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay());
//! # let mut lcd = st7920_display::St7920::shadowed(bus);
//!
//! let logo = MonoBmp::from_slice(include_bytes!("../../assets/thermometer.bmp"))?;
//! lcd.show(&Image::new(&logo, Point::new(48, 16)))?;
//! # assert!(!sim.glass().is_blank());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! What is dark in your image editor is dark on the screen, and what is light or transparent is
//! blank. For a photograph, call [`dithered`](MonoBmp::dithered).
//!
//! [`MonoBmp`] reads Windows BMP files with 1 to 32 bits for each pixel, palettes in any order,
//! run-length encoding, bit masks and alpha. [`BmpError`] lists the files that it refuses.

// `tinybmp` decodes the uncompressed files without masks. It misreads or refuses some masks and
// run-length codes, so those are decoded here.
mod error;
mod header;
mod masked;
mod mono_bmp;
mod palette;
mod rle;

pub use error::BmpError;
pub use mono_bmp::MonoBmp;
