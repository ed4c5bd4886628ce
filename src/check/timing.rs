//! The card that says which [`Timing`] to use.
//!
//! The check has no clock, and a bus adds time of its own to each wait. So a byte that arrives
//! proves little: a `Stopwatch` or `with_clock_hz` may take that time away later. The card
//! therefore times Clear, which runs on the same oscillator but is 22 times as long as a byte, and
//! tests that the bus adds less than one byte's time to it.
//!
//! The controller itself picks the words. A hurried instruction sets the address, and the text that
//! follows is visible or not, depending on whether that instruction was taken.

use super::wire::{ROWS, Sent, Wire};
use crate::{
    instruction::op,
    interface::{Checkable, Timing},
};

const TITLE: &[u8] = b"3 Timing to use:";
/// One word before the verdict's row, since a stray nibble on a 4-bit bus spoils the first byte.
const VERDICT: u8 = ROWS[1] - 1;
/// A line of DDRAM that is not on the glass.
const HIDDEN: u8 = ROWS[0] + 32;

const NO_WAIT: Timing = Timing {
    instruction_us: 0,
    ..Timing::SLOW
};

pub(super) fn card<I: Checkable>(wire: &mut Wire<'_, I>) -> Sent<I> {
    if !wire.set_timing(Timing::SLOW) {
        return wire.begin(&[b"3 Skipped: this", b"bus has fixed", b"timing."]);
    }
    wire.begin(&[])?;

    // DDRAM runs through rows 0, 2, 1 and 3, and Clear leaves the address in row 0. So the second
    // of these three rows is the verdict if the address was taken, and the third if it was not.
    let rows: [&[u8]; 3] = [TITLE, b"DATASHEET       ", b"SLOW: late Clear"];
    let clear_us = Timing::DATASHEET.clear_us.into();
    hurry(wire, [op::CLEAR, ROWS[2]], NO_WAIT, clear_us, &rows)?;

    // One pass could miss a margin that comes and goes.
    for _ in 0..4 {
        let (slow_bus, lost) = (b"  SLOW: can't tell", b"  SLOW: bytes lost");
        hurry(wire, [HIDDEN, VERDICT], NO_WAIT, 1, &[slow_bus])?;
        hurry(wire, [VERDICT, HIDDEN], Timing::DATASHEET, 0, &[lost])?;
    }

    wire.text(ROWS[0], TITLE)?;
    wire.text(ROWS[2], b"FAST needs all 8")?;
    wire.text(ROWS[3], b"digits:         ")?;
    wire.instructions(&[ROWS[3] + 4])?;
    wire.set_timing(Timing::FAST);
    wire.data(b"12345678")?;
    wire.set_timing(Timing::SLOW);
    wire.link()
}

/// Sends two instructions, the second with `timing` and `us` later, and then text at leisure.
fn hurry<I: Checkable>(
    wire: &mut Wire<'_, I>,
    [first, second]: [u8; 2],
    timing: Timing,
    us: u32,
    rows: &[&[u8]],
) -> Sent<I> {
    wire.instructions(&[first])?;
    wire.set_timing(timing);
    if us > 0 {
        wire.0.wait_us(us);
    }
    wire.instructions(&[second])?;
    wire.set_timing(Timing::SLOW);
    wire.rest();
    rows.iter().try_for_each(|row| wire.data(row))?;
    // A 4-bit bus may have lost one nibble of the two.
    wire.link()
}
