//! The screen is what the glass should show. Drawing, text and settings change only this, and the
//! plan in [`crate::flush`] brings the controller into line with it.

mod place;
mod settings;
mod wanted;

pub(crate) use place::Place;
pub(crate) use settings::Cursor;
pub use settings::CursorStyle;
pub(crate) use settings::Settings;
pub(crate) use wanted::Screen;
