//! The screen of an emulator. Unlike a chip, an emulator does not scan its RAM, but paints a place on
//! its screen when data is written to that place.

/// The 32 rows of 16 words that the controller drives.
pub(super) type Frame = [[u16; 16]; 32];

/// What an emulator has painted.
#[derive(Debug, Default)]
pub(crate) struct Touchscreen {
    painted: Frame,
    /// The DDRAM word that each word of `painted` was painted with.
    codes: Frame,
}

impl Touchscreen {
    pub(super) const fn painted(&self) -> &Frame {
        &self.painted
    }

    /// Paints 16 dots, whose text comes from the DDRAM word `code`.
    pub(super) fn paint(&mut self, row: usize, word: usize, dots: u16, code: u16) {
        (self.painted[row][word], self.codes[row][word]) = (dots, code);
    }

    /// Inverts the dots of all painted text, as `dots_of` shapes each DDRAM word.
    pub(super) fn xor_text(&mut self, dots_of: impl Fn(u16) -> [u16; 16]) {
        for (row, codes) in self.codes.iter().enumerate() {
            for (dots, &code) in self.painted[row].iter_mut().zip(codes) {
                *dots ^= dots_of(code)[row % 16];
            }
        }
    }
}
