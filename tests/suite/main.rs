//! All integration tests, in one program so that they link once. The folders are named as in `src`.

mod support;

mod bmp;
mod check;
mod driver;
mod examples;
mod flush;
mod graphics;
mod interface;
mod memory;
mod menu;
mod released;
mod sim;
mod text;
