//! A place names a row of the screen, whichever row of RAM happens to show it.

/// A row of 16 words of what should show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    /// A row of graphics, 0 to 31. The lower half of a 128×64 glass is words 8 to 15 of these rows.
    Graphics(u8),
    /// A line of text, 0 or 1. Text rows 2 and 3 of a 128×64 glass are words 8 to 15 of these
    /// lines.
    Text(u8),
    /// A custom glyph, 0 to 3.
    Glyph(u8),
}

impl Place {
    /// The number of words in all places together.
    pub const WORDS: u16 = (32 + 2 + 4) * 16;

    /// Returns the place of a word, if all words are numbered from 0 up to [`Self::WORDS`].
    pub const fn of_word(word: u16) -> Self {
        match (word / 16) as u8 {
            row @ ..32 => Self::Graphics(row),
            row @ ..34 => Self::Text(row - 32),
            row => Self::Glyph(row - 34),
        }
    }
}
