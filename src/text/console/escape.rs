//! Picking ANSI escape sequences (ECMA-48) out of a stream of characters.

const BEL: u8 = b'\x07';
const CAN: u8 = b'\x18';
const SUB: u8 = b'\x1A';
const ESC: u8 = b'\x1B';
const NEL: u8 = 0x85;

/// The number of DEC's autowrap mode.
const WRAP: u8 = 7;
/// The number of ECMA-48's insert mode.
const INSERT: u8 = 4;

/// How far into a sequence the stream is.
#[derive(Clone, Copy, Debug)]
pub(super) enum Escape {
    Outside,
    Begun,
    /// Before the last character of one such as `ESC ( B`.
    Intermediate,
    /// Right after `ESC [`.
    Control,
    /// In the first number after `ESC [`. One that is left out is 0.
    First(u8),
    Second(u8, u8),
    /// In further numbers, which no command here takes.
    Further(u8, u8),
    /// In the list of modes after `ESC [ ?`, and whether wrapping was among the earlier ones.
    Modes(u8, bool),
    /// In a sequence after `ESC [` that means nothing here.
    Unknown,
    /// In a title, a link or the like, which a bell, `ESC \` or a line break ends.
    String,
}

pub(super) enum Found {
    Nothing,
    Character,
    Command(Command),
    /// The last character is to be shown this many more times.
    Repeat(u8),
}

/// What a sequence or a control character asks for. Rows and columns count from 0, and each count
/// is at least 1.
#[derive(Clone, Copy)]
pub(super) enum Command {
    Up(u8),
    Down(u8),
    UpToStart(u8),
    DownToStart(u8),
    Right(u8),
    Left(u8),
    Backspace,
    Tabs(u8),
    TabsBack(u8),
    ToColumn(u8),
    ToRow(u8),
    To(u8, u8),
    Save,
    Restore,
    /// Like `Index`, and goes to the start of that row.
    NextRow,
    /// Goes down a row, or scrolls if there is none.
    Index,
    ReverseIndex,
    ScrollUp(u8),
    ScrollDown(u8),
    InsertRows(u8),
    DeleteRows(u8),
    InsertCharacters(u8),
    DeleteCharacters(u8),
    EraseCharacters(u8),
    EraseInRow(Extent),
    EraseInDisplay(Extent),
    Wrap(bool),
    Insert(bool),
    Reset,
}

impl Command {
    /// Whether other text may stand before the cursor afterwards, even if that has not moved.
    pub const fn may_replace_text_before_cursor(self) -> bool {
        match self {
            Self::EraseInRow(extent) | Self::EraseInDisplay(extent) => {
                !matches!(extent, Extent::FromHere)
            }
            Self::NextRow | Self::Index | Self::ReverseIndex | Self::Reset => true,
            Self::ScrollUp(_) | Self::ScrollDown(_) | Self::InsertRows(_) | Self::DeleteRows(_) => {
                true
            }
            _ => false,
        }
    }
}

impl Found {
    /// What a character means that is no part of a sequence.
    const fn of(c: u8) -> Self {
        Self::Command(match c {
            b'\n' | b'\x0B' | b'\x0C' | NEL => Command::NextRow,
            b'\r' => Command::ToColumn(0),
            b'\t' => Command::Tabs(1),
            b'\x08' => Command::Backspace,
            b'\0'..b' ' | b'\x7F'..0xA0 => return Self::Nothing,
            _ => return Self::Character,
        })
    }
}

/// How much to erase. Each includes the cell at the cursor.
#[derive(Clone, Copy)]
pub(super) enum Extent {
    FromHere,
    UpToHere,
    All,
}

impl Escape {
    pub fn advance(&mut self, c: char) -> Found {
        // Bytes take an AVR far less code than characters do.
        let c = match c {
            '\u{2028}' | '\u{2029}' => NEL,
            _ => u8::try_from(c).unwrap_or(u8::MAX),
        };
        let found;
        (*self, found) = match (*self, c) {
            (_, ESC) => (Self::Begun, Found::Nothing),
            (_, CAN | SUB) | (Self::String, BEL | 0x9C) => (Self::Outside, Found::Nothing),
            // Or else two bytes of noise would silence a log for good.
            (Self::String, b'\n') => (Self::Outside, Found::of(c)),
            (Self::String, _) | (_, b'\x7F') => (*self, Found::Nothing),
            // A line break acts even inside a sequence, and other text shows that it was cut.
            (_, ..b' ') => (*self, Found::of(c)),
            (Self::Outside, _) | (_, 0x80..) => (Self::Outside, Found::of(c)),

            (Self::Begun, b'[') => (Self::Control, Found::Nothing),
            (Self::Begun, b']' | b'P' | b'X' | b'^' | b'_') => (Self::String, Found::Nothing),
            (Self::Begun | Self::Intermediate, ..b'0') => (Self::Intermediate, Found::Nothing),
            (Self::Control, b'b') => (Self::Outside, Found::Repeat(1)),
            (Self::First(n), b'b') => (Self::Outside, Found::Repeat(n.max(1))),
            (Self::Begun | Self::Intermediate, _) | (_, b'@'..) => {
                let found = self.command(c).map_or(Found::Nothing, Found::Command);
                (Self::Outside, found)
            }
            _ => (self.with_parameter(c), Found::Nothing),
        };
        found
    }

    /// Takes in a byte between `ESC [` and the last one.
    fn with_parameter(self, byte: u8) -> Self {
        // No panel has 255 columns, so a larger number means the same.
        let longer = |n: u8| n.saturating_mul(10).saturating_add(byte & 0x0F);
        match (self, byte) {
            (Self::Control, b'?') => Self::Modes(0, false),
            (Self::Control, b'0'..=b'9') => Self::First(longer(0)),
            (Self::Control, b';') => Self::Second(0, 0),
            (Self::First(n), b'0'..=b'9') => Self::First(longer(n)),
            (Self::First(n), b';') => Self::Second(n, 0),
            (Self::Second(n, m), b'0'..=b'9') => Self::Second(n, longer(m)),
            (Self::Second(n, m), b';') => Self::Further(n, m),
            (Self::Further(..), b'0'..=b'9' | b';') => self,
            (Self::Modes(n, has_wrap), b'0'..=b'9') => Self::Modes(longer(n), has_wrap),
            (Self::Modes(n, has_wrap), b';') => Self::Modes(0, has_wrap || n == WRAP),
            _ => Self::Unknown,
        }
    }

    /// What the sequence means if it ends with `last`.
    fn command(self, last: u8) -> Option<Command> {
        let (n, m) = match (self, last) {
            (Self::Begun, b'7') | (Self::Control, b's') => return Some(Command::Save),
            (Self::Begun, b'8') | (Self::Control, b'u') => return Some(Command::Restore),
            (Self::Begun, b'c') => return Some(Command::Reset),
            (Self::Begun, b'D') => return Some(Command::Index),
            (Self::Begun, b'E') => return Some(Command::NextRow),
            (Self::Begun, b'M') => return Some(Command::ReverseIndex),
            (Self::First(INSERT), b'h' | b'l') => return Some(Command::Insert(last == b'h')),
            (Self::Modes(WRAP, _) | Self::Modes(_, true), b'h' | b'l') => {
                return Some(Command::Wrap(last == b'h'));
            }
            (Self::Control, _) => (0, 0),
            (Self::First(n), _) => (n, 0),
            (Self::Second(n, m) | Self::Further(n, m), _) => (n, m),
            _ => return None,
        };
        let extent = match n {
            0 => Some(Extent::FromHere),
            1 => Some(Extent::UpToHere),
            2 => Some(Extent::All),
            _ => None,
        };
        let count = n.max(1);
        Some(match last {
            b'A' => Command::Up(count),
            b'B' | b'e' => Command::Down(count),
            b'C' | b'a' => Command::Right(count),
            b'D' => Command::Left(count),
            b'E' => Command::DownToStart(count),
            b'F' => Command::UpToStart(count),
            b'I' => Command::Tabs(count),
            b'Z' => Command::TabsBack(count),
            b'G' | b'`' => Command::ToColumn(count - 1),
            b'd' => Command::ToRow(count - 1),
            b'H' | b'f' => Command::To(count - 1, m.saturating_sub(1)),
            b'S' => Command::ScrollUp(count),
            b'T' => Command::ScrollDown(count),
            b'L' => Command::InsertRows(count),
            b'M' => Command::DeleteRows(count),
            b'@' => Command::InsertCharacters(count),
            b'P' => Command::DeleteCharacters(count),
            b'X' => Command::EraseCharacters(count),
            b'J' => Command::EraseInDisplay(extent?),
            b'K' => Command::EraseInRow(extent?),
            _ => return None,
        })
    }
}
