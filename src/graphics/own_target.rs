//! Telling this crate's own draw targets from all others.
//!
//! A `Drawable` must take any target, and `DrawTarget` has no call for rows of bytes. `castaway` finds
//! out at compile time whether the target is one of ours. It needs an `unsafe` promise that these
//! types have no lifetimes, since it cannot tell one lifetime from another.

#![allow(unsafe_code)]

use castaway::{LifetimeFree, cast};

use super::{Framebuffer, Sheet, Span};

// SAFETY: neither type has a lifetime parameter, or holds a reference.
unsafe impl LifetimeFree for Sheet {}
// SAFETY: as above. This names only `Framebuffer<AllDots>`.
unsafe impl LifetimeFree for Framebuffer {}

pub(crate) enum OwnTarget<'a> {
    Sheet(&'a mut Sheet),
    Framebuffer(&'a mut Framebuffer),
}

impl<'a> OwnTarget<'a> {
    #[inline(always)] // Only then does a program lose the code for the targets that it does not use.
    pub fn of<D>(target: &'a mut D) -> Option<Self> {
        match cast!(target, &mut Sheet) {
            Ok(sheet) => Some(Self::Sheet(sheet)),
            Err(target) => cast!(target, &mut Framebuffer).ok().map(Self::Framebuffer),
        }
    }

    /// The part of the screen in which drawing has any effect, in drawing coordinates.
    #[inline(always)]
    pub fn window(&self) -> Span {
        match self {
            Self::Sheet(sheet) => sheet.window(),
            Self::Framebuffer(framebuffer) => framebuffer.shape().span(),
        }
    }
}
