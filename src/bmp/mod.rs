//! BMP files, drawn as they look in an editor.
//!
//! Every Windows BMP is read: 1 to 32 bits a pixel, palettes in any order, run-length encoding,
//! bit masks and alpha. `tinybmp` decodes the uncompressed files without masks. It misreads or
//! refuses some masks and run-length codes, so those are decoded here.

mod error;
mod header;
mod masked;
mod mono_bmp;
mod palette;
mod rle;

pub use error::BmpError;
pub use mono_bmp::MonoBmp;
