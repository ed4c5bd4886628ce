//! The controller's two instruction sets.

/// Which way the cursor or the text moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Direction {
    /// Towards lower addresses.
    Left,
    /// Towards higher addresses.
    Right,
}

/// One of the commands in the controller's datasheet, for [`St7920::send`](crate::St7920::send).
/// Most programs need none of them.
///
/// The names are the datasheet's. DDRAM holds the text, GDRAM the graphics and CGRAM the custom
/// glyphs. A word is 16 bits, which is two cells of text or 16 dots. Of each number, only the bits
/// that the command has room for are used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Instruction {
    /// Fills DDRAM with spaces and sets its address to 0.
    Clear,
    /// Sets the DDRAM address to 0 and undoes display shift.
    Home,
    /// What follows each word that is written or read.
    EntryMode {
        /// I/D: the way the address counter moves.
        direction: Direction,
        /// S: whether the text shifts along.
        shift: bool,
    },
    /// What is visible.
    DisplayControl {
        /// Whether the display is on (D).
        display: bool,
        /// Whether the cursor shows (C).
        cursor: bool,
        /// Whether the cursor's place blinks (B).
        blink: bool,
    },
    /// Moves the address counter by one word.
    MoveCursor(Direction),
    /// Rotates the DDRAM lines by one word.
    ShiftDisplay(Direction),
    /// Selects the instruction set, and switches the graphics on or off. The DL bit comes from the
    /// bus. RE and G are changed one at a time, as the datasheet demands.
    FunctionSet {
        /// RE: the extended instruction set.
        extended: bool,
        /// G: graphics on.
        graphics: bool,
    },
    /// Selects a word of CGRAM, 0 to 63.
    CgramAddress(u8),
    /// Selects a word of DDRAM, 0 to 63.
    DdramAddress(u8),
    /// Stops driving the glass until the next instruction.
    Standby,
    /// SR: `true` allows scroll addresses, `false` CGRAM addresses.
    SelectScroll(bool),
    /// Toggles the reverse display of a DDRAM line, 0 to 3.
    ToggleReverse(u8),
    /// Enters (`true`) or leaves sleep. Only in module manuals; the datasheet has dropped it.
    Sleep(bool),
    /// The RAM row shown at the top, 0 to 63. What shows above 32 is not known.
    ScrollAddress(u8),
    /// Selects a word of icon RAM, 0 to 15. Only in module manuals; the datasheet has dropped it.
    IconAddress(u8),
    /// Selects a word of GDRAM.
    GdramAddress {
        /// The row, 0 to 63.
        row: u8,
        /// The word in that row, 0 to 15.
        word: u8,
    },
    /// Writes a word, high byte first, to the RAM that was selected last.
    WriteWord(u16),
}

/// The fixed bits of each instruction, and the datasheet's names for the others.
pub(crate) mod op {
    pub const CLEAR: u8 = 0x01;
    pub const HOME: u8 = 0x02;
    pub const ENTRY_MODE: u8 = 0x04;
    pub const INCREMENT: u8 = 0x02;
    pub const S: u8 = 0x01;
    pub const DISPLAY: u8 = 0x08;
    pub const D: u8 = 0x04;
    pub const C: u8 = 0x02;
    pub const B: u8 = 0x01;
    pub const MOVE_CURSOR: u8 = 0x10;
    pub const SHIFT_DISPLAY: u8 = 0x18;
    pub const RIGHT: u8 = 0x04;
    pub const FUNCTION: u8 = 0x20;
    pub const DL: u8 = 0x10;
    pub const RE: u8 = 0x04;
    pub const G: u8 = 0x02;
    pub const CGRAM_ADDRESS: u8 = 0x40;
    /// DDRAM in the basic set, GDRAM in the extended one.
    pub const ADDRESS: u8 = 0x80;

    pub const STANDBY: u8 = 0x01;
    pub const SELECT_CGRAM: u8 = 0x02;
    pub const SELECT_SCROLL: u8 = 0x03;
    pub const REVERSE: u8 = 0x04;
    pub const SLEEP: u8 = 0x08;
    pub const WAKE: u8 = 0x0C;
    /// The scroll address while SR=1, an icon address while SR=0.
    pub const SCROLL_ADDRESS: u8 = 0x40;

    /// A function set for a 4-bit bus or another, with neither RE nor G.
    pub const fn function_set(is_four_bit: bool) -> u8 {
        FUNCTION | when(!is_four_bit, DL)
    }

    /// `bits` if `on`, else none.
    pub const fn when(on: bool, bits: u8) -> u8 {
        if on { bits } else { 0 }
    }
}
