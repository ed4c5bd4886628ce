//! The cards. Each says what the simulator's default model shows.

use super::wire::{ROWS, Sent, Wire};
use crate::{
    instruction::op::{self, G, RE},
    interface::{Checkable, Timing, Width},
};

pub(super) type Card<I> = fn(&mut Wire<'_, I>) -> Sent<I>;

/// Sends no Clear.
pub(super) fn power_on<I: Checkable>(wire: &mut Wire<'_, I>) -> Sent<I> {
    wire.0.wait_us(u32::from(Timing::SLOW.power_on_ms) * 1_000);
    wire.link()?;
    wire.text(ROWS[0], b"1 The two rows  ")?;
    wire.text(ROWS[1], b"below are blank:")
}

pub(super) fn rom<I: Checkable>(wire: &mut Wire<'_, I>) -> Sent<I> {
    wire.begin(&[
        b"2 Degrees C sign",
        b"GB: \xA1\xE6  Big5: \xA2\x4A",
        b"Same as GB: \xA1\x66",
        b"Says ABC: AB",
    ])?;
    wire.data(b"C")?;
    wire.instructions(&[ROWS[0]])
}

/// Half a word, half an address, and what follows Home at once.
pub(super) fn halves<I: Checkable>(wire: &mut Wire<'_, I>) -> Sent<I> {
    let any_instruction = op::ENTRY_MODE | op::INCREMENT;
    wire.begin(&[b"no  3 Two oks", b"", b"    upright bar", b"    speckles"])?;
    wire.instructions(&[op::HOME])?;
    wire.data(b"ok")?;
    wire.rest();

    wire.instructions(&[ROWS[1]])?;
    wire.data(b"n")?;
    wire.instructions(&[any_instruction])?;
    wire.data(b"ok")?;
    wire.instructions(&[ROWS[1]])?;

    wire.modes(&[RE | G])?;
    for row in 20..28 {
        wire.instructions(&[op::ADDRESS | row, op::ADDRESS | 8])?;
        wire.data(&[0xFF])?;
    }
    // A chip that keeps the lone row takes each later row for a word, and so draws a flat line.
    for row in 8..16 {
        wire.instructions(&[op::ADDRESS | 15])?;
        wire.modes(&[RE | G])?;
        wire.instructions(&[op::ADDRESS | row, op::ADDRESS | 8])?;
        wire.data(&[0x3C, 0x00])?;
        wire.instructions(&[op::ADDRESS | 8])?;
        wire.modes(&[RE | G])?;
    }
    Ok(())
}

pub(super) fn basic_set<I: Checkable>(wire: &mut Wire<'_, I>) -> Sent<I> {
    wire.begin(&[b"4 A bar below:"])?;
    wire.bar(1, 0..8)?;
    wire.modes(&[G, 0])
}

pub(super) fn re_with_g_and_sleep<I: Checkable>(wire: &mut Wire<'_, I>) -> Sent<I> {
    wire.begin(&[
        b"5 No bar below:",
        b"",
        b"Card 6 is a bar",
        b"with no text.",
    ])?;
    wire.bar(1, 0..8)?;
    wire.modes(&[RE, 0, RE | G])?;
    wire.instructions(&[op::SLEEP])
}

pub(super) fn display_off<I: Checkable>(wire: &mut Wire<'_, I>) -> Sent<I> {
    wire.begin(&[])?;
    wire.bar(1, 0..8)?;
    wire.modes(&[G])?;
    wire.instructions(&[op::DISPLAY])
}

pub(super) fn shift<I: Checkable>(wire: &mut Wire<'_, I>) -> Sent<I> {
    wire.begin(&[b"  7 at left edge", b"", b"  Bar at right:"])?;
    wire.bar(3, 7..8)?;
    wire.modes(&[G])?;
    wire.instructions(&[op::SHIFT_DISPLAY, op::HOME])?;
    wire.rest();
    wire.instructions(&[op::SHIFT_DISPLAY])
}

pub(super) fn scroll<I: Checkable>(wire: &mut Wire<'_, I>) -> Sent<I> {
    // This undoes the last card's shift whether or not Home does.
    wire.instructions(&[op::SHIFT_DISPLAY | op::RIGHT; 2])?;
    wire.begin(&[b"8 Page 1 shows,", b"not page 2."])?;
    wire.text(ROWS[0] + 32, b"8 Page 2 shows,")?;
    wire.text(ROWS[1] + 32, b"as expected.")?;
    wire.modes(&[RE | G])?;
    wire.instructions(&[op::SCROLL_ADDRESS | 32, op::SELECT_CGRAM])
}

pub(super) fn before_reset<I: Checkable>(wire: &mut Wire<'_, I>) -> Sent<I> {
    wire.begin(&[])?;
    wire.bar(1, 0..8)?;
    wire.0.finish()
}

pub(super) fn after_reset<I: Checkable>(wire: &mut Wire<'_, I>) -> Sent<I> {
    wire.0.wait_us(u32::from(Timing::SLOW.power_on_ms) * 1_000);
    wire.link()?;
    wire.instructions(&[op::CLEAR])?;
    wire.rest();
    wire.text(ROWS[0], b"9 Noise, no bar:")?;
    wire.modes(&[RE])?;
    wire.fill(0..16, 0..16, 0x00)?;
    wire.fill(16..32, 8..16, 0x00)?;
    wire.modes(&[RE | G])
}

pub(super) fn wiring<I: Checkable>(wire: &mut Wire<'_, I>) -> Sent<I> {
    let was_tried = match wire.0.width() {
        Width::Serial => chip_select(wire)?,
        Width::FourBit => nibbles(wire)?,
        Width::EightBit => false,
    };
    if was_tried {
        return Ok(());
    }
    wire.begin(&[b"10 Not for this", b"kind of bus."])
}

/// Sends "ok" with each octet in a pulse of its own, and then with no pulse at all.
fn chip_select<I: Checkable>(wire: &mut Wire<'_, I>) -> Result<bool, I::Error> {
    wire.begin(&[b"10 Two oks:", b"no  CS pulsed", b"no  CS low"])?;
    let mut can = true;
    for (address, is_selected) in [(ROWS[1], true), (ROWS[2], false)] {
        wire.instructions(&[address])?;
        for octet in [0xFA, b'o' & 0xF0, b'o' << 4, b'k' & 0xF0, b'k' << 4] {
            can &= wire.0.send_part(octet, is_selected)?;
        }
    }
    Ok(can)
}

/// Goes to 8-bit mode and back, twice, and each time sends nibbles that spell a line reverse under
/// one reading only. `speed` undoes that.
fn nibbles<I: Checkable>(wire: &mut Wire<'_, I>) -> Result<bool, I::Error> {
    wire.begin(&[
        b"10 Reversed row",
        b"Plain row",
        b"Reversed row",
        b"Plain row",
    ])?;
    toggle_by_nibbles(wire)
}

fn toggle_by_nibbles<I: Checkable>(wire: &mut Wire<'_, I>) -> Result<bool, I::Error> {
    wire.modes(&[RE | G])?;
    wire.instructions(&[op::SELECT_CGRAM])?;
    let mut can = true;
    // 04H needs the RE that open lines set. 24H and 05H need the 6 to be swallowed.
    for nibbles in [&[3, 0, 2, 0, 4][..], &[3, 0, 2, 6, 2, 4, 0, 5]] {
        for nibble in nibbles {
            can &= wire.0.send_part(nibble << 4, true)?;
        }
        wire.link()?;
    }
    Ok(can)
}

/// A bar sent with each profile.
pub(super) fn speed<I: Checkable>(wire: &mut Wire<'_, I>) -> Sent<I> {
    if wire.0.width() == Width::FourBit {
        toggle_by_nibbles(wire)?;
    }
    if !wire.set_timing(Timing::SLOW) {
        return wire.begin(&[b"11 Not for this", b"kind of bus."]);
    }
    wire.begin(&[b"11 Last full bar", b"SLOW", b"DATASHEET", b"FAST"])?;
    wire.modes(&[RE | G])?;
    let bars = [
        (20, 5, Timing::SLOW),
        (4, 13, Timing::DATASHEET),
        (20, 13, Timing::FAST),
    ];
    for (top, word, timing) in bars {
        for row in top..top + 8 {
            // A lost address would put the bar anywhere, so only the data is hurried.
            wire.set_timing(Timing::SLOW);
            wire.instructions(&[op::ADDRESS | row, op::ADDRESS | word])?;
            wire.set_timing(timing);
            wire.data(&[0xFF; 6])?;
        }
    }
    Ok(())
}
