//! A terminal for bytes that arrive in pieces.

mod escape;
mod line;
mod pairs;
mod region;
mod roles;
pub(super) mod terminal;
mod utf8;
mod width;
