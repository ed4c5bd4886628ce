//! What the examples and the manual do.

mod firmware;
mod hello;
mod logos;
mod recipes;
