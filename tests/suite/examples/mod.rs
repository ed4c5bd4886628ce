//! What the examples and the manual do.

mod firmware;
mod logos;
mod recipes;
