//! UTF-8 that arrives a byte at a time.

use utf8parse::{Parser, Receiver};

/// Holds the first bytes of a character, and zeros in place of the rest. That takes less RAM than
/// the parser would.
#[derive(Clone, Debug)]
pub(super) struct Utf8([u8; 3]);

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
    pub const START: Self = Self([0; 3]);

    /// Hands on the characters that a byte completes, with U+FFFD for each invalid sequence.
    pub fn advance(&mut self, byte: u8, mut sink: impl FnMut(char)) {
        loop {
            let was_inside = self.0[0] != 0;
            let result = match byte {
                ..0x80 if !was_inside => Some(Ok(byte.into())),
                _ => self.parse(byte),
            };
            let Some(result) = result else { return };
            *self = Self::START;
            sink(result.unwrap_or(char::REPLACEMENT_CHARACTER));
            // The byte that cuts a character short may well start the next.
            if result.is_ok() || !was_inside {
                return;
            }
        }
    }

    /// Returns how a byte ends the character, or else holds the byte.
    fn parse(&mut self, byte: u8) -> Option<Result<char, ()>> {
        let (mut parser, mut outcome) = (Parser::new(), Outcome(None));
        let held = self.0.iter().take_while(|&&held| held != 0).count();
        for i in 0..=held {
            let next = self.0.get(i).filter(|_| i < held);
            parser.advance(&mut outcome, *next.unwrap_or(&byte));
        }
        if let Some(free) = self.0.get_mut(held) {
            *free = byte;
        }
        outcome.0
    }
}
