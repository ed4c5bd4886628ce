//! A printer's touchscreen that stands in for the module.
//!
//! The facts are from the sources of BIGTREETECH's "Marlin mode" and of teeminus's ST7920Emulator.
//! Where the two differ, this does the less kind thing.

use super::{controller::Controller, limits::Time, target::Target, touchscreen::Touchscreen};
use crate::sim::ViolationKind;

impl Controller {
    pub(crate) fn set_emulator(&mut self, on: bool) {
        self.emulator = on.then(Touchscreen::default);
        self.clear_emulator();
    }

    /// Chooses the half-width shapes, also for the text that an emulator has already painted.
    pub(crate) fn set_rom_glyphs(&mut self, on: bool) {
        // Text is XORed on, so the first pass takes the old shapes off.
        self.xor_painted_text();
        self.has_rom_glyphs = on;
        self.xor_painted_text();
    }

    fn xor_painted_text(&mut self) {
        if let Some(mut emulator) = self.emulator.take() {
            emulator.xor_text(|code| self.dots_of(code));
            self.emulator = Some(emulator);
        }
    }

    /// Its Clear wipes all three RAMs, and paints nothing.
    pub(super) fn clear_emulator(&mut self) {
        if self.emulator.is_some() {
            (self.gdram, self.ddram, self.cgram) = ([[0; 16]; 64], [0x2020; 64], [0; 64]);
        }
    }

    /// Takes a word in the emulator's way, in place of the chip's.
    pub(super) fn emulate_word(&mut self, now: Time, code: u16) {
        let address = usize::from(self.registers.address_counter);
        let (rows, word) = match self.target {
            Target::Nowhere => return,
            Target::Cgram => return self.cgram[address % 64] = code,
            Target::Gdram { .. } if !self.registers.graphics_on => {
                return self.lacks(now, "drops graphics that are written while G=0");
            }
            Target::Gdram { row } => {
                // The rows of the second page run into the lower half of the screen.
                let (row, word) = match usize::from(row) {
                    row @ ..32 => (row, address % 16),
                    row => {
                        self.lacks(now, "has no GDRAM row above 31");
                        (row % 32, address % 8 + 8)
                    }
                };
                self.gdram[row][word] = code;
                (row..row + 1, word)
            }
            Target::Ddram => {
                let line = address / 16 % 2;
                let at = line * 16 + address % 16;
                self.ddram[at] = self.emulated_code(now, code, self.ddram[at]);
                (line * 16..line * 16 + 16, address % 16)
            }
        };
        let line = rows.start / 16;
        let text_code = self.ddram[line * 16 + word];
        let text = self.dots_of(text_code);
        if let Some(emulator) = &mut self.emulator {
            for row in rows {
                emulator.paint(row, word, self.gdram[row][word] ^ text[row % 16], text_code);
            }
        }
    }

    /// What a pair of cells holds once `code` has been written over `old`.
    fn emulated_code(&mut self, now: Time, code: u16, old: u16) -> u16 {
        let old = if (0x0100..0x8000).contains(&old) {
            old
        } else {
            0x2020
        };
        match code {
            ..0x0100 => code,
            0x8000.. => {
                self.lacks(now, "has no ROM of wide characters");
                0xFFFF
            }
            _ => u16::from_be_bytes([0, 1].map(|cell| match code.to_be_bytes()[cell] {
                ascii @ 0x20..=0x7E => ascii,
                other => {
                    self.lacks(now, &std::format!("has no half-width code {other:02X}H"));
                    old.to_be_bytes()[cell]
                }
            })),
        }
    }

    pub(crate) fn lacks(&mut self, now: Time, what: &str) {
        let message = std::format!("an emulator {what}");
        self.violations.add(now, ViolationKind::Undefined, message);
    }
}
