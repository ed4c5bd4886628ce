//! GB2312 or Big5 that arrives a byte at a time.

use crate::text::{Big5, Charset, Gb2312, decoding::charset::Sealed};

/// What a console's bytes stand for.
#[derive(Clone, Copy)]
pub(super) enum Unit {
    Character(char),
    /// Two bytes, with their code if the wide ROM has it.
    Pair(Option<u16>),
}

const UNKNOWN: Unit = Unit::Character(char::REPLACEMENT_CHARACTER);

/// Holds the first byte of a pair until the second comes.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pairs {
    lead: Option<u8>,
    /// Whether the bytes are Big5 even if the writer is not.
    is_big5: bool,
}

impl Pairs {
    pub const fn new(is_big5: bool) -> Self {
        Self {
            lead: None,
            is_big5,
        }
    }

    /// Hands on what a byte completes, with U+FFFD for a byte that has no partner.
    pub fn advance<C: Charset>(&mut self, byte: u8, mut sink: impl FnMut(Unit)) {
        if let Some(lead) = self.lead.take() {
            // Of the two ROMs, only Big5 has second bytes below 80H.
            let is_big5 = self.is_big5 || C::has_code(0xA4, 0x40);
            let has_code = if is_big5 {
                Big5::has_code(lead, byte)
            } else {
                Gb2312::has_code(lead, byte)
            };
            // A pair that the ROM lacks is still a pair, or the text after it would be out of step.
            // The ranges are those of GBK, which also hold Big5 and its extensions.
            if matches!(byte, 0x40..=0x7E | 0x80..=0xFE) {
                let code = u16::from_be_bytes([lead, byte]);
                return sink(Unit::Pair(has_code.then_some(code)));
            }
            sink(UNKNOWN);
        }
        match byte {
            ..=0x7F => sink(Unit::Character(byte.into())),
            0x81..=0xFE => self.lead = Some(byte),
            _ => sink(UNKNOWN),
        }
    }
}
