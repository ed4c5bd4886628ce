//! Which ROM text is written for.

use super::table::Table;
use crate::text::tables;

/// The characters that a [`Text`](crate::text::Text) writer takes from the controller's ROM.
///
/// Every set includes ASCII. A set's table is linked only into firmware that
/// writes UTF-8 with it at run time. You cannot implement this trait.
pub trait Charset: Sealed {}

pub trait Sealed {
    const TABLE: Option<&'static Table>;
    /// Whether every character but ASCII and the glyphs is a `?`, with no attempt to do better.
    const IS_ASCII: bool = false;

    /// Whether the wide ROM has a place for this code.
    fn has_code(_lead: u8, _trail: u8) -> bool {
        false
    }
}

/// The 7,445 characters of GB2312, on the common ST7920-0B.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Gb2312;

/// The 8,039 standard Big5 characters up to code D75FH, on the ST7920-0A.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Big5;

/// Only the half-width characters, which are ASCII and some symbols. They are the same on every
/// chip, and need no table.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct HalfWidth;

/// Only ASCII and the custom glyphs. It takes the least flash, because it shows every other
/// character as `?`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Ascii;

impl Charset for Gb2312 {}
impl Charset for Big5 {}
impl Charset for HalfWidth {}
impl Charset for Ascii {}

impl Sealed for Gb2312 {
    const TABLE: Option<&'static Table> = Some(&tables::gb2312::TABLE);

    fn has_code(lead: u8, trail: u8) -> bool {
        matches!((lead, trail), (0xA1..=0xA9 | 0xB0..=0xF7, 0xA1..=0xFE))
    }
}

impl Sealed for Big5 {
    const TABLE: Option<&'static Table> = Some(&tables::big5::TABLE);

    fn has_code(lead: u8, trail: u8) -> bool {
        matches!(
            (lead, trail),
            (0xA1..=0xD6, 0x40..=0x7E | 0xA1..=0xFE) | (0xD7, 0x40..=0x5F)
        )
    }
}

impl Sealed for HalfWidth {
    const TABLE: Option<&'static Table> = None;
}

impl Sealed for Ascii {
    const TABLE: Option<&'static Table> = None;
    const IS_ASCII: bool = true;
}
