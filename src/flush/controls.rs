//! The planning that only the rarely wanted controls need.
//!
//! The plan reaches this code through a table, which it is given by the calls that can make the code
//! necessary. Firmware that makes none of those calls then does not link it, which saves an AVR 1 KB.

use super::{
    changes::Seen,
    healing::Healing,
    recovery::Recovery,
    registers::Registers,
    stale::Stale,
    task::{Action, Link},
    view::View,
};
use crate::{instruction::op, memory::WordSet, ram::Ram, screen::Settings, text::ascii_for};

/// A control that has a place in the plan's order of work.
#[derive(Clone, Copy)]
pub(super) enum Control {
    Standby,
    Shift,
    /// The reversed lines and the scroll address.
    View,
    Cursor,
}

#[derive(Debug)]
pub(super) struct Controls<G: WordSet> {
    pub towards: fn(Control, &Registers, &Settings, View) -> Option<Action>,
    pub can_park: fn(&Recovery, &Registers, Link<'_>) -> bool,
    pub heal: fn(&mut Healing, u16, &mut Stale<G>) -> bool,
    pub forget_text: fn(&mut Seen, u16),
    pub in_ascii: fn(u16) -> u16,
}

impl<G: WordSet> Controls<G> {
    pub const ALL: Self = Self {
        towards,
        can_park,
        heal: Healing::mark_slice,
        forget_text: Seen::forget_text,
        in_ascii,
    };
}

/// Returns the next action on the way to a control's setting, or `None` if it has been reached.
fn towards(
    control: Control,
    registers: &Registers,
    settings: &Settings,
    view: View,
) -> Option<Action> {
    match control {
        Control::Standby => match (settings.standby, registers.is_in_standby()) {
            (true, false) => Some(Action::Extended(op::STANDBY)),
            // Repeating the function set wakes the controller and changes nothing else.
            (false, true) => Some(Action::FunctionSet(registers.function())),
            _ => None,
        },
        Control::Shift => registers.towards_shift(settings.hardware_shift()),
        Control::View => {
            // Each text line has a twin on the other page. A toggle is sent only to a line that is in
            // the view, so the twin gets its own once its page is about to show.
            let reverse = |line: u8| {
                let wanted = settings.reversed_lines[usize::from(line % 2)];
                (registers.towards_reversed(line, wanted)).filter(|_| view.shows(Ram::Ddram(line)))
            };
            ((0..4).find_map(reverse)).or_else(|| registers.towards_scroll(view.top()))
        }
        Control::Cursor => registers.towards_cursor(View::ddram_address(
            registers.scroll(),
            settings.cursor_word()?,
        )),
    }
}

/// Whether a cursor shows, and its address would neither be lost nor end standby.
fn can_park(recovery: &Recovery, registers: &Registers, link: Link<'_>) -> bool {
    recovery.has_link(registers, link)
        && !registers.is_in_standby()
        && registers.display() & (op::C | op::B) != 0
}

/// A touchscreen has only ASCII. Given another half-width code, it would keep the old letter.
fn in_ascii(word: u16) -> u16 {
    match word.to_be_bytes() {
        [left @ 0x01..=0x7F, right] => u16::from_be_bytes([ascii_for(left), ascii_for(right)]),
        _ => word,
    }
}
