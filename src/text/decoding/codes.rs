//! Text that is already in the ROM's encoding.

use crate::text::{Charset, TextError, symbol::Symbol};

/// Takes one code off the front of bytes that are already in the ROM's encoding. `offset` is
/// where they start in the caller's bytes, for the error.
pub(crate) fn next_in_codes<C: Charset>(
    bytes: &mut &[u8],
    offset: usize,
) -> Option<Result<Symbol, TextError>> {
    let (symbol, rest) = match **bytes {
        [] => return None,
        [b'\n', ref rest @ ..] => (Symbol::Newline, rest),
        [b'\r', ref rest @ ..] => (Symbol::Return, rest),
        [b'\t', ref rest @ ..] => (Symbol::Tab, rest),
        [code @ 0x02..=0x7F, ref rest @ ..] => (Symbol::Narrow(code), rest),
        [0, glyph @ (0 | 2 | 4 | 6), ref rest @ ..] => (Symbol::Wide(glyph.into()), rest),
        [lead, trail, ref rest @ ..] if C::has_code(lead, trail) => {
            (Symbol::Wide(u16::from_be_bytes([lead, trail])), rest)
        }
        [lead] if lead == 0 || C::has_code(lead, 0xA1) || C::has_code(lead, 0x40) => {
            return Some(Err(TextError::CutPair { offset }));
        }
        [byte, ..] => return Some(Err(TextError::InvalidCode { byte, offset })),
    };
    *bytes = rest;
    Some(Ok(symbol))
}
