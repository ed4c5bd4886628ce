//! The rows of the screen, wherever in RAM they are shown from.

/// A row of 16 words of what should show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    /// 0 to 31, in GDRAM order.
    Graphics(u8),
    /// One of the two lines. Rows 2 and 3 of a 128×64 glass are their second halves.
    Text(u8),
    /// 0 to 3.
    Glyph(u8),
}

impl Place {
    /// The words in all places.
    pub const WORDS: u16 = (32 + 2 + 4) * 16;

    /// The place of a word below [`Self::WORDS`], counting through them all.
    pub const fn of_word(word: u16) -> Self {
        match (word / 16) as u8 {
            row @ ..32 => Self::Graphics(row),
            row @ ..34 => Self::Text(row - 32),
            row => Self::Glyph(row - 34),
        }
    }
}
