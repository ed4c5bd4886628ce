//! A terminal for bytes that arrive in pieces.
//!
//! The sender counts *columns*, and the display has *cells*. `°` is one column but two cells, an
//! emoji is two columns but one `?`, and the space before a wide character is no column at all. The
//! console keeps no copy of the text, but only the cell at which each column starts (`starts`). To
//! edit a row, it reads the characters back from the cells and lays them out anew (`line`).

mod escape;
mod line;
mod pairs;
mod region;
mod starts;
pub(super) mod terminal;
mod utf8;
mod width;
