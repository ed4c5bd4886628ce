//! From characters or bytes to the ROM's codes. Most of it is `const`, so that `encode!` shares it.

mod accents;
pub(super) mod charset;
pub(super) mod cluster;
pub(super) mod codes;
pub(super) mod decode;
pub(super) mod encoded;
pub(super) mod half_width;
pub(super) mod numerals;
pub(super) mod table;
