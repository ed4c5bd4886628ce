//! What the driver needs from its graphics memory.

use core::fmt::Debug;

use embedded_graphics_core::{Drawable, pixelcolor::BinaryColor};

use super::word_set::{Exact, WordSet};
use crate::{
    graphics::{AllDots, Framebuffer, NoDots, Picture},
    text::{LettersOf, MaybeFont},
};

/// The bound for code that works with every size of driver. You cannot implement this trait.
pub trait Memory: Store {}

/// The bound for code that draws on the driver itself, as a `DrawTarget`.
///
/// This is a trait, for any [`Memory`] with a framebuffer. [`Buffered`](super::Buffered) and
/// [`Shadowed`](super::Shadowed) are the types that implement it, with or without a font.
#[diagnostic::on_unimplemented(
    message = "a driver with `{Self}` memory has no framebuffer",
    note = "draw with `lcd.show(&picture)`, or make the driver with `St7920::shadowed` or `St7920::new`"
)]
pub trait Framed: Memory + Store<Dots = AllDots, Stale = Exact> {}

/// The bound for code that needs a driver without a framebuffer. It is rarely needed, because
/// [`show`](crate::St7920::show) works with any [`Memory`].
///
/// This is a trait. [`TextOnly`](super::TextOnly) is the type that implements it, with or without a
/// font.
#[diagnostic::on_unimplemented(
    message = "a driver with `{Self}` memory has a framebuffer",
    note = "draw with `lcd.show(&picture)`, or draw on the driver itself and then flush"
)]
pub trait Unframed: Memory + Store<Dots = NoDots> {}

/// What holds the characters that a memory's font has drawn.
pub(crate) type Letters<M> = LettersOf<<M as Store>::Font>;

pub trait Store: Debug {
    /// What there is of the picture.
    type Dots: Picture;
    /// How finely stale words of GDRAM are noted.
    type Stale: WordSet;
    type Font: MaybeFont;

    fn font(&self) -> &Self::Font;

    /// Replaces the graphics with a picture, so that only the words that differ count as changed.
    /// Without a framebuffer, there is nothing to do.
    fn keep(
        _graphics: &mut Framebuffer<Self::Dots>,
        _picture: &(impl Drawable<Color = BinaryColor> + ?Sized),
    ) where
        Self: Sized,
    {
    }

    /// With a font, what its characters added to the picture at the last flush.
    fn lettering(&self) -> Option<&[[u16; 16]; 32]> {
        None
    }

    fn lettering_mut(&mut self) -> Option<&mut [[u16; 16]; 32]> {
        None
    }

    /// The words of a row that the plan has yet to hear of.
    fn changed(&self, dots: &Self::Dots, row: u8) -> u16 {
        dots.dirty(row)
    }

    /// The plan has heard of all changes.
    fn mark_collected(&mut self, dots: &mut Self::Dots) {
        dots.mark_clean();
    }
}
