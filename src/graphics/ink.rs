//! *Ink* is dark dots that only the controller holds, because the driver keeps no picture.
//!
//! A flush sends blank words to every block without ink, and leaves the others alone. So a block
//! must count as inked from just before its first dark dot is sent, and no sooner. If it counted
//! sooner, a flush would leave power-on noise in it.

/// Which blocks have ink.
#[derive(Debug)]
pub struct Ink {
    /// A mask of words for rows 0 to 15, and one for rows 16 to 31.
    blocks: [u16; 2],
    /// Whether a picture has dark dots that it has yet to send.
    pub(crate) is_expected: bool,
    pub(crate) state: InkState,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum InkState {
    /// The ink is to go. It is still noted, because `show` may be given the same picture again.
    Cleared,
    /// A picture has begun to go out, and has not ended.
    Changing,
    Settled,
}

impl Ink {
    /// Makes settled ink in these blocks.
    pub(crate) const fn of(blocks: [u16; 2]) -> Self {
        Self {
            blocks,
            is_expected: false,
            state: InkState::Settled,
        }
    }

    /// Returns the words of a row whose ink is to stay.
    pub(crate) const fn words(&self, row: u8) -> u16 {
        match self.state {
            InkState::Cleared => 0,
            _ => self.blocks[row as usize / 16 % 2],
        }
    }

    /// Whether no ink is to stay, and none is expected.
    pub(crate) fn is_absent(&self) -> bool {
        self.state == InkState::Cleared || self.blocks[0] | self.blocks[1] == 0 && !self.is_expected
    }

    /// Says whether a block has ink. `None` leaves that as it is.
    pub(crate) fn note(&mut self, block: u8, has_ink: Option<bool>) {
        if let Some(has_ink) = has_ink {
            let (words, word) = (
                &mut self.blocks[usize::from(block / 16 % 2)],
                1 << (block % 16),
            );
            *words = if has_ink {
                *words | word
            } else {
                *words & !word
            };
        }
    }
}
