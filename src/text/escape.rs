//! Picking ANSI escape sequences (ECMA-48) out of a stream of characters.

const BEL: char = '\x07';
const CAN: char = '\x18';
const SUB: char = '\x1A';
const ESC: char = '\x1B';

/// How far into a sequence the stream is.
#[derive(Clone, Copy, Debug)]
pub(super) enum Escape {
    Outside,
    Begun,
    /// Before the last character of one such as `ESC ( B`.
    Intermediate,
    /// After `ESC [`, with the parameter so far.
    Control(u8),
    /// In a title, a link or the like, which a bell, `ESC \` or a line break ends.
    String,
}

pub(super) enum Found {
    Nothing,
    Character(char),
    /// `ESC [ n K`.
    EraseInLine(u8),
}

impl Escape {
    pub fn advance(&mut self, c: char) -> Found {
        let found;
        (*self, found) = match (*self, c) {
            (_, ESC) => (Self::Begun, Found::Nothing),
            (_, CAN | SUB) | (Self::String, BEL | '\u{9C}') => (Self::Outside, Found::Nothing),
            // Or else two bytes of noise would silence a log for good.
            (Self::String, '\n') => (Self::Outside, Found::Character(c)),
            (Self::String, _) | (_, '\x7F') => (*self, Found::Nothing),
            // A line break acts even inside a sequence, and other text shows that it was cut.
            (_, ..' ') => (*self, Found::Character(c)),
            (Self::Outside, _) | (_, '\u{80}'..) => (Self::Outside, Found::Character(c)),

            (Self::Begun, '[') => (Self::Control(0), Found::Nothing),
            (Self::Begun, ']' | 'P' | 'X' | '^' | '_') => (Self::String, Found::Nothing),
            (Self::Begun | Self::Intermediate, ..'0') => (Self::Intermediate, Found::Nothing),

            (Self::Control(n), '0'..='9') => {
                let n = n.saturating_mul(10).saturating_add(c as u8 - b'0');
                (Self::Control(n), Found::Nothing)
            }
            (Self::Control(_), ..'@') => (Self::Control(u8::MAX), Found::Nothing),
            (Self::Control(n), 'K') => (Self::Outside, Found::EraseInLine(n)),
            _ => (Self::Outside, Found::Nothing),
        };
        found
    }
}
