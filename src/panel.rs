//! The sizes of glass that modules come with.

use embedded_graphics_core::geometry::Size;

/// The size of a panel, in dots. Pass it to a constructor such as
/// [`St7920::shadowed_with_panel`](crate::St7920::shadowed_with_panel).
///
/// The controller always drives 32 rows of up to 256 dots. A 128×64 module shows the right half
/// of those rows below the left half; the others show them as they are.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
// The numbers mean nothing to this crate, but they must stay, because users can read them with `as`.
pub enum Panel {
    /// The common "12864": 4 text rows of 16 columns.
    #[default]
    Size128x64 = 0,
    /// 2 text rows of 16 columns.
    Size128x32 = 8,
    /// 2 text rows of 18 columns.
    Size144x32 = 9,
    /// 2 text rows of 20 columns.
    Size160x32 = 10,
    /// 2 text rows of 24 columns.
    Size192x32 = 12,
    /// 2 text rows of 32 columns.
    Size256x32 = 16,
    /// 2 text rows of 15 columns. Only graphics reach the last two dots.
    Size122x32 = 122,
    /// 2 text rows of 25 columns. Only graphics reach the last two dots.
    Size202x32 = 202,
}

impl Panel {
    /// Width and height in dots, without rotation.
    pub const fn size(self) -> Size {
        Size::new(self.width() as u32, self.text_rows() as u32 * 16)
    }

    /// The number of text rows, each 16 dots high.
    pub const fn text_rows(self) -> u8 {
        match self {
            Self::Size128x64 => 4,
            _ => 2,
        }
    }

    /// The number of half-width columns in a text row. A Chinese character takes two.
    #[cfg_attr(target_arch = "avr", inline(never))] // It saves flash there.
    #[cfg_attr(not(target_arch = "avr"), inline)]
    pub const fn text_columns(self) -> u8 {
        (self.width() / 8) as u8
    }

    /// The width in dots.
    #[inline(never)] // Each copy of this match would cost flash.
    pub(crate) const fn width(self) -> usize {
        match self {
            Self::Size122x32 => 122,
            Self::Size128x32 | Self::Size128x64 => 128,
            Self::Size144x32 => 144,
            Self::Size160x32 => 160,
            Self::Size192x32 => 192,
            Self::Size202x32 => 202,
            Self::Size256x32 => 256,
        }
    }

    /// The words across the glass, with one that is only partly on it.
    pub(crate) const fn words_across(self) -> u8 {
        self.width().div_ceil(16) as u8
    }

    /// The text row that lies over a word of one of the 32 GDRAM rows in view.
    pub(crate) const fn text_row_at(self, row: u8, word: u8) -> u8 {
        match self {
            Self::Size128x64 => row / 16 % 2 + word / 8 % 2 * 2,
            _ => row / 16 % 2,
        }
    }

    /// The words of its text line that a text row has, as a mask with word 0 in bit 0.
    pub(crate) const fn words_of_text_row(self, row: u8) -> u16 {
        match self {
            Self::Size128x64 if row < 2 => 0x00FF,
            Self::Size128x64 => 0xFF00,
            _ => u16::MAX,
        }
    }

    /// How many words of a GDRAM row reach the glass.
    pub(crate) const fn words_in_row(self) -> u8 {
        match self {
            Self::Size128x64 => 16,
            _ => self.words_across(),
        }
    }

    /// Those words, as a mask with word 0 in bit 0.
    #[inline(never)] // Inlined, it makes firmware larger.
    pub(crate) const fn visible_words(self) -> u16 {
        u16::MAX >> (16 - self.words_in_row())
    }
}
