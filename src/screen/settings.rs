//! The settings are the part of the screen that is neither dots nor characters.

use crate::instruction::op;

/// How the text cursor looks. It is 16 dots wide, so it covers a pair of half-width cells.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum CursorStyle {
    /// A line under the pair.
    #[default]
    Underline,
    /// The pair blinks.
    Blink,
    /// Both.
    UnderlineAndBlink,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Cursor {
    /// The text line, 0 or 1.
    pub line: u8,
    pub word: u8,
    pub style: CursorStyle,
}

#[derive(Clone, Debug)]
pub(crate) struct Settings {
    pub display_on: bool,
    pub graphics_on: bool,
    pub standby: bool,
    pub page_flip: bool,
    pub emulator_mode: bool,
    pub cursor: Option<Cursor>,
    /// How many words the text is shifted to the left, 0 to 15.
    pub text_shift: u8,
    pub reversed_lines: [bool; 2],
    /// The text row that is shown inverted.
    pub highlight: Option<u8>,
    /// How many words self-healing sends again in each flush.
    pub healing_words: u16,
}

impl Settings {
    pub const fn new() -> Self {
        Self {
            display_on: true,
            graphics_on: true,
            standby: false,
            page_flip: false,
            emulator_mode: false,
            cursor: None,
            text_shift: 0,
            reversed_lines: [false; 2],
            highlight: None,
            healing_words: 0,
        }
    }

    /// Returns the display control instruction for these settings.
    pub const fn display_control(&self) -> u8 {
        let cursor = match self.cursor {
            None => 0,
            Some(Cursor { style, .. }) => match style {
                CursorStyle::Underline => op::C,
                CursorStyle::Blink => op::B,
                CursorStyle::UnderlineAndBlink => op::C | op::B,
            },
        };
        op::DISPLAY | op::when(self.display_on, op::D | cursor)
    }

    /// Returns the text's shift if it must be made by rewriting the text, and otherwise 0.
    /// Self-healing sends Home, which would make text that the controller has shifted jump back for
    /// a moment, and an emulator cannot shift at all.
    pub const fn software_shift(&self) -> u8 {
        if self.healing_words > 0 || self.emulator_mode {
            self.text_shift
        } else {
            0
        }
    }

    /// Returns the text's shift if the controller can make it, and otherwise 0.
    pub const fn hardware_shift(&self) -> u8 {
        self.text_shift - self.software_shift()
    }

    /// Returns which of the 32 words of the two text lines has the cursor.
    pub fn cursor_word(&self) -> Option<u8> {
        let Cursor { line, word, .. } = self.cursor?;
        Some(line * 16 + word.wrapping_sub(self.software_shift()) % 16)
    }
}
