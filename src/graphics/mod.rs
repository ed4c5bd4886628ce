//! The graphics layer: a framebuffer that knows which of its words changed, and the canvases that
//! stand in for it on a driver without one.

mod band;
mod bitmap;
mod dots;
mod framebuffer;
mod ink;
mod mirrored;
mod own_target;
mod paint;
pub(crate) mod raster;
mod rotation;
mod scrolling;
mod shape;
mod sheet;
mod stamp;
mod stroke;
mod test_pattern;
mod vertical_bytes;
mod xbm;

pub use band::Band;
pub use bitmap::{Bitmap, bitmap};
pub(crate) use dots::{AllDots, DotStore, NoDots, differing, words_where};
pub use framebuffer::Framebuffer;
pub(crate) use ink::{Ink, InkState};
pub use mirrored::Mirrored;
pub(crate) use own_target::OwnTarget;
pub use rotation::Rotation;
pub(crate) use scrolling::Scroll;
pub(crate) use shape::{Shape, Span};
pub(crate) use sheet::{Sheet, Tile};
pub(crate) use stamp::{Paint, Stamp, reach_of};
pub(crate) use stroke::Sum;
pub use test_pattern::TestPattern;
pub use vertical_bytes::VerticalBytes;
pub use xbm::Xbm;
