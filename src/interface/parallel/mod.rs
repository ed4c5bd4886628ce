//! The 4-bit and 8-bit parallel interfaces.

pub(super) mod port;
pub(super) mod read_write;
pub(super) mod write_only;
