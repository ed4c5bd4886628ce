//! What a flush sends, and when.

mod costs;
mod progress;
mod scroll;
mod stepwise;
mod text_first;
