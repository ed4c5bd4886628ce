//! What a flush sends, and when.

mod costs;
mod scroll;
mod stepwise;
mod text_first;
