//! How long a bus must wait, and what it waits with.

pub(super) mod pacer;
#[cfg(feature = "async")]
pub(super) mod sleep;
pub(super) mod stopwatch;
mod ticks;
pub(super) mod timing;
