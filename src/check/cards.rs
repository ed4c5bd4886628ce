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
        b"2 A Celsius sign",
        b"marks your ROM:",
        b"\xA1\xE6 GB2312",
        b"\xA2\x4A Big5",
    ])
}

/// Half a word and half an address.
pub(super) fn halves<I: Checkable>(wire: &mut Wire<'_, I>) -> Sent<I> {
    wire.begin(&[
        b"4 Expect to see:",
        b"    <- just ok",
        b"    <- tall bar",
        b"    <- speckles",
    ])?;
    let any_instruction = op::ENTRY_MODE | op::INCREMENT;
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

pub(super) fn re_with_g_and_sleep<I: Checkable>(wire: &mut Wire<'_, I>) -> Sent<I> {
    wire.begin(&[b"5 No bar below:", b"", b"Next, expect a", b"large 6 OK."])?;
    wire.bar(1, 0..8)?;
    wire.modes(&[RE, 0, RE | G])?;
    wire.instructions(&[op::SLEEP])
}

pub(super) fn display_off<I: Checkable>(wire: &mut Wire<'_, I>) -> Sent<I> {
    // The display is off, so the words are graphics. Each bit is 8 dots by 4.
    const SIX_OK: [u16; 5] = [
        0b0011_1001_1101_0100,
        0b0010_0001_0101_0100,
        0b0011_1001_0101_1000,
        0b0010_1001_0101_0100,
        0b0011_1001_1101_0100,
    ];
    wire.begin(&[])?;
    wire.modes(&[RE | G])?;
    for (top, bits) in (12..).step_by(4).zip(SIX_OK) {
        let dots: [u8; 16] = core::array::from_fn(|x| op::when(bits << x >= 0x8000, 0xFF));
        for row in top..top + 4 {
            wire.instructions(&[op::ADDRESS | row, op::ADDRESS])?;
            wire.data(&dots)?;
        }
    }
    wire.modes(&[G])?;
    wire.instructions(&[op::DISPLAY])
}

pub(super) fn shift<I: Checkable>(wire: &mut Wire<'_, I>) -> Sent<I> {
    wire.begin(&[
        b"  7 Expect the 7",
        b"  at top left,",
        b"  and the bar in",
        b"  this corner:",
    ])?;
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

/// Scrolls to a second page, which stays on the glass unless a reset arrives.
pub(super) fn before_reset<I: Checkable>(wire: &mut Wire<'_, I>) -> Sent<I> {
    wire.begin(&[])?;
    wire.text(ROWS[0] + 32, b"9 Skipped: no")?;
    wire.text(ROWS[1] + 32, b"reset came on")?;
    wire.text(ROWS[2] + 32, b"the RST pin.")?;
    wire.bar(1, 0..8)?;
    wire.instructions(&[op::SELECT_SCROLL, op::SCROLL_ADDRESS | 32])?;
    wire.0.finish()
}

/// Sends no Clear, which would erase the second page.
pub(super) fn after_reset<I: Checkable>(wire: &mut Wire<'_, I>) -> Sent<I> {
    wire.0.wait_us(u32::from(Timing::SLOW.power_on_ms) * 1_000);
    wire.link()?;
    wire.text(ROWS[0], b"9 Expect noise: ")?;
    wire.text(ROWS[1], &[b' '; 16])?;
    wire.text(ROWS[2], b"and not a bar.  ")?;
    wire.text(ROWS[3], &[b' '; 16])?;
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
    wire.begin(&[b"10 Skipped: not", b"for this kind", b"of bus."])
}

/// Sends "ok" with each octet in a pulse of its own, and then with no pulse at all.
fn chip_select<I: Checkable>(wire: &mut Wire<'_, I>) -> Result<bool, I::Error> {
    wire.begin(&[
        b"10 Expect 2 oks:",
        b"no  CS pulsed",
        b"no  CS low",
        b"(if CS is wired)",
    ])?;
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
/// one reading only. `basic_set` undoes that.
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

/// G in the basic set, a code without bit 7 in its second byte, and a lone byte of text.
pub(super) fn basic_set<I: Checkable>(wire: &mut Wire<'_, I>) -> Sent<I> {
    if wire.0.width() == Width::FourBit {
        toggle_by_nibbles(wire)?;
    }
    wire.begin(&[
        b"11 A bar below:",
        b"",
        b"Same if GB: \xA1\xE6\xA1\x66",
        b"ABC again:  AB",
    ])?;
    wire.data(b"C")?;
    wire.instructions(&[ROWS[0]])?;
    wire.bar(1, 0..8)?;
    wire.modes(&[G, 0])
}
