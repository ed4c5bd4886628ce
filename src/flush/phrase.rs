//! Finding the words of text that should reach the glass in the same step. If 1999 became 2000 in
//! two steps, it would read 2099 between them.

use super::task::Run;
use crate::graphics::words_where;

/// Returns the bytes that some words of a text line take: two for each, and one for each run.
pub(super) fn cost(mut words: u16) -> u8 {
    let mut bytes = 0;
    while words != 0 {
        bytes += match words & 3 {
            1 => 3,
            3 => 2,
            _ => 0,
        };
        words >>= 1;
    }
    bytes
}

/// Returns the *phrase* of a run, which is the largest of these that takes at most `most` bytes:
/// all the `pending` words, those that no unchanged space parts from the run, and those that no
/// unchanged word parts from it. `codes` gives each word of the line.
pub(super) fn around(run: Run, pending: u16, codes: impl Fn(u8) -> u16, most: u8) -> Option<u16> {
    let is_solid = |word| !matches!(codes(word).to_be_bytes(), [b' ', _] | [_, b' ']);
    let fitting = |bridges: u16| {
        let mut words = 1 << (run.first % 16);
        for _ in 0..15 {
            words |= (words << 1 | words >> 1) & (pending | bridges);
        }
        Some(words & pending).filter(|&words| cost(words) <= most)
    };
    (fitting(u16::MAX).or_else(|| fitting(words_where(is_solid)))).or_else(|| fitting(0))
}
