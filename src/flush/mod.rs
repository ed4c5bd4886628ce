//! This module works out the next bytes to send, and does no I/O.
//!
//! A [`Plan`] knows what the controller holds, and which [`Task`] brings that nearer to the screen.
//! A [`Job`] decides how many of those tasks one call does. The driver sends each task and then
//! confirms it.
//!
//! The comments use the datasheet's names. GDRAM holds the graphics, DDRAM the text and CGRAM the
//! custom glyphs. The bit RE selects the extended instruction set, G switches the graphics on, and
//! SR says whether the controller takes scroll addresses or CGRAM addresses. A word of RAM is
//! *stale* if it may differ from what the screen wants there.

mod bands;
mod budget;
mod changes;
mod controls;
mod cost;
mod healing;
mod job;
mod packet;
mod pass;
mod phrase;
mod plan;
mod raw;
mod recovery;
mod registers;
mod scroll;
mod stale;
mod task;
mod tiles;
mod turns;
mod view;
mod wait;

pub(crate) use bands::{Bands, Groundwork};
pub(crate) use budget::Budgeted;
pub(crate) use cost::cost;
pub(crate) use job::{Job, Recover, Whole};
pub(crate) use packet::Packet;
pub(crate) use plan::Plan;
pub(crate) use raw::Raw;
pub(crate) use task::{Action, Link};
pub(crate) use tiles::Tiles;
pub(crate) use turns::Turns;
