//! What each of the controller's registers is known to hold.

use super::task::{Action, Function, Run, Task};
use crate::{instruction::op, ram::Ram};

/// The entry mode in which the address counts upwards. Every run of words relies on it.
pub(super) const INCREMENTING: u8 = op::ENTRY_MODE | op::INCREMENT;

/// The registers as the driver last set them.
///
/// Each `towards_` method returns the next action on the way to a value, or `None` if the register
/// already holds it. [`Self::apply`] must record that action, or a flush would send it for ever.
/// [`Self::prerequisite`] returns what must be sent before an action.
#[derive(Clone, Debug)]
pub(super) struct Registers {
    function: Function,
    /// The last display control instruction, or 0 if that was another program's.
    display: u8,
    /// The last entry mode instruction.
    entry_mode: u8,
    /// Whether SR is 1, so that the controller takes scroll addresses and not CGRAM addresses.
    is_scroll_selected: bool,
    scroll: u8,
    /// Whether `scroll` still applies. The datasheet can be read as saying that SR=0 cancels a
    /// scroll, so the address is sent again after that.
    is_scroll_sure: bool,
    /// How many words the text is shifted to the left, if that is known.
    shift: Option<u8>,
    /// Whether each DDRAM line is reversed.
    reversed: [bool; 4],
    /// The address counter, where the cursor shows, if it is known to point into DDRAM.
    cursor: Option<u8>,
    is_in_standby: bool,
    is_asleep: bool,
    /// Whether the controller may be an emulator, which has no scroll address and takes graphics
    /// only while G is 1.
    is_emulated: bool,
}

impl Registers {
    pub const fn at_power_on(is_emulated: bool) -> Self {
        Self {
            function: Function {
                extended: false,
                graphics: false,
            },
            display: op::DISPLAY,
            entry_mode: INCREMENTING,
            is_scroll_selected: false,
            scroll: 0,
            is_scroll_sure: true,
            shift: Some(0),
            reversed: [false; 4],
            cursor: None,
            is_in_standby: false,
            is_asleep: false,
            is_emulated,
        }
    }

    /// Records the effect of an action that has gone out whole. Any byte ends standby.
    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Nothing | Action::Wait(_) | Action::Resync(_) => return,
            Action::FunctionSet(function) => (self.function, self.cursor) = (function, None),
            Action::Graphics(on) => (self.function.graphics, self.cursor) = (on, None),
            Action::Basic(byte) => self.apply_basic(byte),
            Action::Extended(byte) => return self.apply_extended(byte),
            Action::Run(_) | Action::Realign => self.cursor = None,
            Action::Word(_) => {
                self.cursor = None;
                self.shift = self.shift.filter(|_| self.entry_mode & op::S == 0);
            }
        }
        self.is_in_standby = false;
    }

    fn apply_basic(&mut self, byte: u8) {
        match byte {
            ..op::ENTRY_MODE => {
                self.entry_mode |= op::when(byte == op::CLEAR, op::INCREMENT);
                (self.shift, self.cursor) = (Some(0), None);
            }
            op::ENTRY_MODE..op::DISPLAY => self.entry_mode = byte,
            op::DISPLAY..op::MOVE_CURSOR => self.display = byte,
            op::SHIFT_DISPLAY..op::FUNCTION => {
                let to_left = if byte & op::RIGHT == 0 { 1 } else { 15 };
                self.shift = self.shift.map(|shift| (shift + to_left) % 16);
            }
            op::ADDRESS.. => self.cursor = Some(byte - op::ADDRESS),
            _ => self.cursor = None,
        }
    }

    fn apply_extended(&mut self, byte: u8) {
        self.is_in_standby = byte == op::STANDBY;
        match byte {
            op::SELECT_CGRAM => {
                self.is_scroll_selected = false;
                self.is_scroll_sure &= self.scroll == 0;
            }
            op::SELECT_SCROLL => self.is_scroll_selected = true,
            op::REVERSE..op::SLEEP => self.reversed[usize::from(byte % 4)] ^= true,
            op::SLEEP | op::WAKE => self.is_asleep = byte == op::SLEEP,
            op::SCROLL_ADDRESS.. if self.is_scroll_selected => {
                (self.scroll, self.is_scroll_sure) = (byte % 64, true);
            }
            _ => {}
        }
    }

    /// Forgets the shift, the address counter and standby after a fault. The other values stay.
    /// Recovery sends them again, except for line reverse and sleep, which have to be trusted.
    pub fn doubt(&mut self) {
        (self.shift, self.cursor, self.is_in_standby) = (None, None, false);
    }

    pub fn doubt_shift(&mut self) {
        self.shift = None;
    }

    /// Notes that another program has set the controller up. [`Self::assume`] must follow before
    /// anything is sent.
    pub fn take_over(&mut self) {
        (self.display, self.is_scroll_sure) = (0, false);
    }

    pub const fn is_assumed(&self) -> bool {
        self.display == 0
    }

    /// Takes the controller to show what is wanted, so that recovery changes nothing if it does.
    pub fn assume(&mut self, display: u8, graphics: bool) {
        (self.display, self.function.graphics) = (display, graphics);
    }

    /// Makes start-up switch the display off and scroll to the first page, so that the noise in RAM
    /// does not show while it is overwritten.
    pub fn restart(&mut self) {
        self.doubt();
        self.is_scroll_sure &= self.scroll == 0;
        (self.display, self.scroll) = (op::DISPLAY, 0);
    }

    pub fn set_emulated(&mut self, on: bool) {
        self.is_emulated = on;
    }

    pub const fn is_emulated(&self) -> bool {
        self.is_emulated
    }

    pub const fn function(&self) -> Function {
        self.function
    }

    pub const fn display(&self) -> u8 {
        self.display
    }

    pub const fn scroll(&self) -> u8 {
        self.scroll
    }

    pub const fn knows_scroll(&self) -> bool {
        self.is_scroll_sure
    }

    pub const fn knows_shift(&self) -> bool {
        self.shift.is_some()
    }

    pub const fn is_in_standby(&self) -> bool {
        self.is_in_standby
    }

    /// Returns the next change of SR, RE or G that an action needs. The same byte is another
    /// instruction in the other set, and an emulator drops graphics while G is 0.
    #[cfg_attr(target_arch = "avr", inline(never))] // It saves flash there.
    pub fn prerequisite(&self, action: Action) -> Option<Action> {
        let extended = match action {
            Action::Run(Run {
                ram: Ram::Cgram(_), ..
            }) if self.is_scroll_selected => {
                if self.function.extended {
                    return Some(Action::Extended(op::SELECT_CGRAM));
                }
                true
            }
            Action::Run(Run {
                ram: Ram::Gdram(_), ..
            }) if self.is_emulated && self.function.extended => return self.towards_graphics(true),
            Action::Run(run) => matches!(run.ram, Ram::Gdram(_)),
            Action::Extended(_) | Action::Graphics(_) => true,
            Action::Basic(_) => false,
            _ => return None,
        };
        let graphics = self.function.graphics;
        let switch = Action::FunctionSet(Function { extended, graphics });
        (self.function.extended != extended).then_some(switch)
    }

    /// Returns the task if it can be sent now, and otherwise what must go before it.
    #[cfg_attr(target_arch = "avr", inline(never))] // It saves flash there.
    pub fn first_for(&self, task: Task) -> Task {
        self.prerequisite(task.action).map_or(task, Task::from)
    }

    pub fn towards_graphics(&self, on: bool) -> Option<Action> {
        (self.function.graphics != on).then_some(Action::Graphics(on))
    }

    pub fn towards_display(&self, display: u8) -> Option<Action> {
        (self.display != display).then_some(Action::Basic(display))
    }

    /// Undoes sleep and any other entry mode, in which writes would go wrong. Only a user's raw
    /// instructions set those.
    pub fn towards_writable(&self) -> Option<Action> {
        if self.is_asleep {
            return Some(Action::Extended(op::WAKE));
        }
        (self.entry_mode != INCREMENTING).then_some(Action::Basic(INCREMENTING))
    }

    pub fn towards_select(&self, scroll: bool) -> Option<Action> {
        let select = if scroll {
            op::SELECT_SCROLL
        } else {
            op::SELECT_CGRAM
        };
        (self.is_scroll_selected != scroll).then_some(Action::Extended(select))
    }

    pub fn towards_scroll(&self, top: u8) -> Option<Action> {
        let address = Action::Extended(op::SCROLL_ADDRESS | top);
        (self.scroll != top || !self.is_scroll_sure)
            .then(|| self.towards_select(true).unwrap_or(address))
    }

    /// Shifts the text by one word, the shorter way round. An unknown shift is first undone by
    /// Home.
    pub fn towards_shift(&self, wanted: u8) -> Option<Action> {
        Some(Action::Basic(
            match self.shift.map(|shift| wanted.wrapping_sub(shift) % 16) {
                None => op::HOME,
                Some(0) => return None,
                Some(1..=8) => op::SHIFT_DISPLAY,
                Some(_) => op::SHIFT_DISPLAY | op::RIGHT,
            },
        ))
    }

    pub fn towards_reversed(&self, line: u8, reversed: bool) -> Option<Action> {
        (self.reversed[usize::from(line % 4)] != reversed)
            .then_some(Action::Extended(op::REVERSE | line))
    }

    /// Puts the cursor at an address. It shows at the address counter, which every write moves.
    pub fn towards_cursor(&self, address: u8) -> Option<Action> {
        (self.cursor != Some(address)).then_some(Action::Basic(op::ADDRESS | address))
    }
}
