//! The wanted state: what the glass should show.

mod place;
mod settings;
mod wanted;

pub(crate) use place::Place;
pub(crate) use settings::Cursor;
pub use settings::CursorStyle;
pub(crate) use settings::Settings;
pub(crate) use wanted::Screen;
