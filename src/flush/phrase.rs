//! A *phrase* is the changed words of text that should reach the glass in the same step. If 1999
//! became 2000 in two steps, it would read 2099 between them.

/// How a row of text differs from what was last sent. Each field is a mask of its words.
pub(super) struct Difference {
    pub changed: u16,
    /// The words that go on from the one before with no space between, in the old text or the new.
    joined: u16,
}

impl Difference {
    /// `codes` gives the old and the new codes of a word. It is asked only about the given `words`.
    pub fn of(mut words: u16, codes: impl Fn(u8) -> [u16; 2]) -> Self {
        // A wide character's codes are above 7FH, and it parts two readings as a space does.
        let is_letter = |code: u16| u8::from(code as i8 > b' ' as i8);
        let letters = |old, new| is_letter(old) | is_letter(new) << 1;
        let (mut changed, mut joined, mut before) = (0, 0, 0);
        let (mut word, mut bit) = (0, 1);
        while words != 0 {
            if words & bit != 0 {
                let [old, new] = codes(word);
                if old != new {
                    changed |= bit;
                }
                if before & letters(old >> 8, new >> 8) != 0 {
                    joined |= bit;
                }
                before = letters(old, new);
            }
            (words, word, bit) = (words & !bit, word + 1, bit << 1);
        }
        Self { changed, joined }
    }

    /// Returns some words, with all that no space parts from them.
    #[inline(never)] // Inlined, it makes firmware larger.
    pub fn around(&self, mut words: u16) -> u16 {
        loop {
            let more = words << 1 & self.joined | (words & self.joined) >> 1;
            if more & !words == 0 {
                return words;
            }
            words |= more;
        }
    }
}
