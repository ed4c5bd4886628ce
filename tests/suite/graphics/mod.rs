//! The framebuffer and the kinds of picture.

mod framebuffer;
mod pictures;
mod stamps;
