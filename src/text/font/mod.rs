//! Characters that are drawn from a font, where the ROMs will not do.

mod fallback;
mod letters;
#[cfg(feature = "mono-font")]
mod mono;
mod own;
mod sketch;
mod traits;
#[cfg(feature = "u8g2-fonts")]
mod u8g2;
#[cfg(feature = "unifont")]
mod unifont;

pub(crate) use fallback::LettersOf;
pub use fallback::{MaybeFont, NoFont};
pub(crate) use letters::{Layer, Part};
pub use traits::Font;

#[cfg(feature = "unifont")]
pub use self::unifont::Unifont;
