//! The dots of the characters that a font has drawn.

use core::fmt::Debug;

use crate::text::Glyph;

/// Which cells of a pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Left,
    Right,
    Both,
}

/// What lies over the 32 pairs of cells of the two text lines. `()` is nothing.
pub trait Layer: Clone + Debug {
    const BLANK: Self;

    /// Replaces what is in some cells, with nothing if the ROM draws them.
    fn put(&mut self, _pair: u8, _part: Part, _picture: Option<&Glyph>) {}

    /// What is in some cells, as `put` takes it, unless they are blank.
    fn picture(&self, _pair: u8, _part: Part) -> Option<Glyph> {
        None
    }

    /// Whether the font has drawn one wide character in a pair.
    fn has_wide(&self, _pair: u8) -> bool {
        false
    }

    fn copy(&mut self, _from: u8, _to: u8) {}

    /// One of the 16 rows of dots in a pair.
    fn word(&self, _pair: u8, _y: u8) -> u16 {
        0
    }

    fn is_blank(&self) -> bool {
        true
    }
}

impl Layer for () {
    const BLANK: Self = ();
}

#[derive(Clone, Debug)]
pub struct Letters {
    pictures: [[u16; 16]; 32],
    /// A bit for each pair that has ink, and for each that holds one wide character.
    inked: u32,
    wide: u32,
}

impl Letters {
    fn set(&mut self, pair: u8, picture: [u16; 16], is_wide: bool) {
        let bit = 1 << (pair % 32);
        let when = |is_so| if is_so { bit } else { 0 };
        self.pictures[usize::from(pair % 32)] = picture;
        self.inked = self.inked & !bit | when(picture != [0; 16]);
        self.wide = self.wide & !bit | when(is_wide);
    }

    const fn is_wide(&self, pair: u8) -> bool {
        self.wide >> (pair % 32) & 1 == 1
    }
}

impl Layer for Letters {
    const BLANK: Self = Self {
        pictures: [[0; 16]; 32],
        inked: 0,
        wide: 0,
    };

    fn put(&mut self, pair: u8, part: Part, picture: Option<&Glyph>) {
        let (kept, shift) = match part {
            Part::Left => (0x00FF, 0),
            Part::Right => (0xFF00, 8),
            Part::Both => (0, 0),
        };
        let kept = if self.is_wide(pair) { 0 } else { kept };
        let new = |y: usize| picture.map_or(0, |picture| picture.rows()[y] >> shift);
        let rows = core::array::from_fn(|y| self.word(pair, y as u8) & kept | new(y));
        self.set(pair, rows, part == Part::Both);
    }

    fn picture(&self, pair: u8, part: Part) -> Option<Glyph> {
        let rows = self.pictures[usize::from(pair % 32)].map(|row| match part {
            Part::Left => row & 0xFF00,
            Part::Right => row << 8,
            Part::Both => row,
        });
        (rows != [0; 16]).then_some(Glyph::from_rows(rows))
    }

    fn has_wide(&self, pair: u8) -> bool {
        (self.wide & self.inked) >> (pair % 32) & 1 == 1
    }

    fn copy(&mut self, from: u8, to: u8) {
        self.set(
            to,
            self.pictures[usize::from(from % 32)],
            self.is_wide(from),
        );
    }

    fn word(&self, pair: u8, y: u8) -> u16 {
        self.pictures[usize::from(pair % 32)][usize::from(y % 16)]
    }

    fn is_blank(&self) -> bool {
        self.inked == 0
    }
}
