//! The rows of the controller's three RAMs.

/// A row in one of the controller's three memories, for [`read_ram`](crate::St7920::read_ram).
///
/// A row holds 16 values of 16 bits. A row number that is too large wraps around.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Ram {
    /// A row of graphics, 0 to 63.
    Gdram(u8),
    /// A line of text, 0 to 3.
    Ddram(u8),
    /// A custom glyph, 0 to 3.
    Cgram(u8),
}

impl Ram {
    /// The next row on a ring through all three RAMs.
    pub(crate) const fn following(self) -> Self {
        match self {
            Self::Gdram(row @ ..63) => Self::Gdram(row + 1),
            Self::Gdram(_) => Self::Cgram(0),
            Self::Cgram(glyph @ ..3) => Self::Cgram(glyph + 1),
            Self::Cgram(_) => Self::Ddram(0),
            Self::Ddram(line @ ..3) => Self::Ddram(line + 1),
            Self::Ddram(_) => Self::Gdram(0),
        }
    }

    /// Every row of the three RAMs.
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        core::iter::successors(Some(Self::Gdram(0)), |row| {
            Some(row.following()).filter(|&next| next != Self::Gdram(0))
        })
    }
}
