//! Picking ANSI escape sequences (ECMA-48) out of a stream of characters.

const BEL: char = '\x07';
const CAN: char = '\x18';
const SUB: char = '\x1A';
const ESC: char = '\x1B';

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
    Character(char),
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

impl Found {
    /// What a character means that is no part of a sequence.
    const fn of(c: char) -> Self {
        Self::Command(match c {
            '\n' | '\x0B' | '\x0C' | '\u{85}' | '\u{2028}' | '\u{2029}' => Command::NextRow,
            '\r' => Command::ToColumn(0),
            '\t' => Command::Tabs(1),
            '\x08' => Command::Backspace,
            '\0'..' ' | '\x7F'..'\u{A0}' => return Self::Nothing,
            _ => return Self::Character(c),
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
        let found;
        (*self, found) = match (*self, c) {
            (_, ESC) => (Self::Begun, Found::Nothing),
            (_, CAN | SUB) | (Self::String, BEL | '\u{9C}') => (Self::Outside, Found::Nothing),
            // Or else two bytes of noise would silence a log for good.
            (Self::String, '\n') => (Self::Outside, Found::of(c)),
            (Self::String, _) | (_, '\x7F') => (*self, Found::Nothing),
            // A line break acts even inside a sequence, and other text shows that it was cut.
            (_, ..' ') => (*self, Found::of(c)),
            (Self::Outside, _) | (_, '\u{80}'..) => (Self::Outside, Found::of(c)),

            (Self::Begun, '[') => (Self::Control, Found::Nothing),
            (Self::Begun, ']' | 'P' | 'X' | '^' | '_') => (Self::String, Found::Nothing),
            (Self::Begun | Self::Intermediate, ..'0') => (Self::Intermediate, Found::Nothing),
            (Self::Control, 'b') => (Self::Outside, Found::Repeat(1)),
            (Self::First(n), 'b') => (Self::Outside, Found::Repeat(n.max(1))),
            (Self::Begun | Self::Intermediate, _) | (_, '@'..) => {
                let found = self.command(c).map_or(Found::Nothing, Found::Command);
                (Self::Outside, found)
            }
            _ => (self.with_parameter(c as u8), Found::Nothing),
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
    fn command(self, last: char) -> Option<Command> {
        let (n, m) = match (self, last) {
            (Self::Begun, '7') | (Self::Control, 's') => return Some(Command::Save),
            (Self::Begun, '8') | (Self::Control, 'u') => return Some(Command::Restore),
            (Self::Begun, 'c') => return Some(Command::Reset),
            (Self::Begun, 'D') => return Some(Command::Index),
            (Self::Begun, 'E') => return Some(Command::NextRow),
            (Self::Begun, 'M') => return Some(Command::ReverseIndex),
            (Self::First(INSERT), 'h' | 'l') => return Some(Command::Insert(last == 'h')),
            (Self::Modes(WRAP, _) | Self::Modes(_, true), 'h' | 'l') => {
                return Some(Command::Wrap(last == 'h'));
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
            'A' => Command::Up(count),
            'B' | 'e' => Command::Down(count),
            'C' | 'a' => Command::Right(count),
            'D' => Command::Left(count),
            'E' => Command::DownToStart(count),
            'F' => Command::UpToStart(count),
            'I' => Command::Tabs(count),
            'Z' => Command::TabsBack(count),
            'G' | '`' => Command::ToColumn(count - 1),
            'd' => Command::ToRow(count - 1),
            'H' | 'f' => Command::To(count - 1, m.saturating_sub(1)),
            'S' => Command::ScrollUp(count),
            'T' => Command::ScrollDown(count),
            'L' => Command::InsertRows(count),
            'M' => Command::DeleteRows(count),
            '@' => Command::InsertCharacters(count),
            'P' => Command::DeleteCharacters(count),
            'X' => Command::EraseCharacters(count),
            'J' => Command::EraseInDisplay(extent?),
            'K' => Command::EraseInRow(extent?),
            _ => return None,
        })
    }
}
