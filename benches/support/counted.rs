//! Counting the drawing passes of `show`. The tests use this too.

use std::cell::Cell;

use embedded_graphics::prelude::*;

/// A picture that counts how often it is drawn.
pub struct Counted<P>(pub P, pub Cell<u32>);

impl<P: Drawable> Drawable for Counted<P> {
    type Color = P::Color;
    type Output = P::Output;

    fn draw<D: DrawTarget<Color = P::Color>>(&self, target: &mut D) -> Result<P::Output, D::Error> {
        self.1.set(self.1.get() + 1);
        self.0.draw(target)
    }
}
