//! A terminal for bytes that arrive in pieces.

mod escape;
mod pairs;
mod region;
pub(super) mod terminal;
mod utf8;
