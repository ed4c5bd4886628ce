//! UTF-8 that arrives a byte at a time.

use utf8parse::{Parser, Receiver};

/// Holds a parser while it is inside a character.
#[derive(Clone, Debug)]
pub(super) struct Utf8(Option<Parser>);

struct Outcome(Option<Result<char, ()>>);

impl Receiver for Outcome {
    fn codepoint(&mut self, c: char) {
        self.0 = Some(Ok(c));
    }

    fn invalid_sequence(&mut self) {
        self.0 = Some(Err(()));
    }
}

impl Utf8 {
    pub const START: Self = Self(None);

    /// Hands on the characters that a byte completes, with U+FFFD for each invalid sequence.
    pub fn advance(&mut self, byte: u8, mut sink: impl FnMut(char)) {
        loop {
            let was_inside = self.0.is_some();
            let mut outcome = Outcome(None);
            self.0.get_or_insert_default().advance(&mut outcome, byte);
            let Some(result) = outcome.0 else { return };
            self.0 = None;
            sink(result.unwrap_or(char::REPLACEMENT_CHARACTER));
            // The byte that cuts a character short may well start the next.
            if result.is_ok() || !was_inside {
                return;
            }
        }
    }
}
