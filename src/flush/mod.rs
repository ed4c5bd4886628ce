//! Working out the next bytes to send. Nothing here does I/O.
//!
//! A [`Plan`] knows what the controller holds, and which [`Step`] brings that nearer to the screen.
//! A [`Job`] decides how many of those to take. The driver carries out each and confirms it.

mod bands;
mod budget;
mod changes;
mod healing;
mod job;
mod packet;
mod pass;
mod plan;
mod raw;
mod recovery;
mod registers;
mod scroll;
mod stale;
mod step;
mod tiles;
mod view;

pub(crate) use bands::{Bands, Groundwork};
pub(crate) use budget::{Budgeted, cost};
pub(crate) use job::{Job, Recover, Whole};
pub(crate) use packet::Packet;
pub(crate) use plan::Plan;
pub(crate) use raw::Raw;
pub(crate) use step::{Action, Link, Step};
pub(crate) use tiles::Tiles;
