//! Ways to look at the result: the glass, reports, snapshots and the window.

#[cfg(feature = "window")]
mod desktop;
pub(super) mod glass;
#[cfg(feature = "window")]
mod input;
pub(super) mod key;
#[cfg(any(test, feature = "window"))]
mod player;
#[cfg(any(test, feature = "window"))]
mod rendering;
pub(super) mod report;
#[cfg(all(feature = "window", unix))]
mod signals;
#[cfg(feature = "snapshot")]
pub mod snapshot;
#[cfg(feature = "window")]
pub(super) mod window;
