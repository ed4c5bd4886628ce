//! The graphics layer: a framebuffer that knows which of its words changed, and a band of one.

mod band;
mod dots;
mod framebuffer;
mod mirrored;
mod paint;
pub(crate) mod raster;
mod rotation;
mod scrolling;
mod shape;
mod test_pattern;
mod vertical_bytes;
mod xbm;

pub(crate) use band::BAND_ROWS;
pub use band::Band;
pub(crate) use dots::{AllDots, NoDots, Picture, differing, words_where};
pub use framebuffer::Framebuffer;
pub use mirrored::Mirrored;
pub use rotation::Rotation;
pub(crate) use scrolling::Scroll;
pub(crate) use shape::{Shape, Span};
pub use test_pattern::TestPattern;
pub use vertical_bytes::VerticalBytes;
pub use xbm::Xbm;
