//! The text layer.

mod ascii;
mod console;
mod degrees;
mod folding;
mod fonts;
mod numbers;
mod numerals;
mod pairs;
mod rows;
mod spellings;
mod squeezing;
mod tables;
mod wrapping;
mod writer;
