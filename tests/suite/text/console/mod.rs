//! The console.

mod codes;
mod columns;
mod fields;
mod streams;
mod vt100;
