//! Buses seen through other traits: display-interface's, in both directions, and the panel check's.

mod borrowed;
pub(super) mod checkable;
mod data_command;
pub(super) mod paced;
