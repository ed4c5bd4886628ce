//! The writer that users call, and how it places text in a row.

pub(super) mod content;
pub(super) mod decoder;
pub(super) mod layout;
pub(super) mod row;
pub(super) mod text;
mod wrap;
