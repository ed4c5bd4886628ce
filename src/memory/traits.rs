//! What the driver needs from its graphics memory.

use core::fmt::Debug;

use embedded_graphics_core::{Drawable, pixelcolor::BinaryColor};

use super::word_set::{Exact, WordSet};
use crate::{
    graphics::{AllDots, DotStore, Framebuffer, NoDots},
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

/// The type that holds the characters that a memory's font has drawn.
pub(crate) type Letters<M> = LettersOf<<M as Store>::Font>;

/// What a memory does for the driver. Users cannot name this trait, so they cannot implement
/// [`Memory`]. Its methods may change, but its associated types may not, because generic code can
/// name those through a `Memory` bound.
pub trait Store: Debug {
    /// The dots that the driver keeps, which are all or none.
    type Dots: DotStore;
    /// The set in which the plan notes the stale words of GDRAM.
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

    /// Returns the dots that a font's characters inverted at the last flush, if there is a font.
    /// Comparing with them shows which words a change of text has touched.
    fn lettering(&self) -> Option<&[[u16; 16]; 32]> {
        None
    }

    fn lettering_mut(&mut self) -> Option<&mut [[u16; 16]; 32]> {
        None
    }

    /// Returns the words of a row that have changed since [`Self::mark_collected`].
    fn changed(&self, dots: &Self::Dots, row: u8) -> u16 {
        dots.dirty(row)
    }

    /// Notes that the plan has marked every change so far as stale.
    fn mark_collected(&mut self, dots: &mut Self::Dots) {
        dots.mark_clean();
    }
}
