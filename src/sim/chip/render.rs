//! From RAM and registers to what the glass shows.

use std::{string::String, vec::Vec};

use super::{
    controller::Controller,
    font::{self, Shown},
    half_width_rom,
    limits::{MS, Time},
    touchscreen::Frame,
};
use crate::sim::{Glass, Quirk, Rom};

/// The datasheet gives no blink rate; this is about that of other character LCDs.
pub(crate) const BLINK_PHASE: Time = 400 * MS;

impl Controller {
    pub(crate) fn glass(&self, now: Time) -> Glass {
        if let Some(emulator) = &self.emulator {
            return self.fold(emulator.painted());
        }
        let mut frame = self.graphics_frame();
        if self.shows_text() {
            let scroll = usize::from(self.registers.scroll_address);
            for line in scroll / 16..(scroll + 32).div_ceil(16) {
                for column in 0..16 {
                    let cell = self.cell(now, line % 4, column);
                    for (i, dots) in cell.into_iter().enumerate() {
                        if let Some(row) = frame.get_mut((line * 16 + i).wrapping_sub(scroll)) {
                            row[column] ^= dots;
                        }
                    }
                }
            }
        }
        self.fold(&frame)
    }

    pub(crate) fn graphics_layer(&self) -> Glass {
        self.fold(&self.graphics_frame())
    }

    /// The bytes in the whole cells of each text row of the glass.
    pub(crate) fn text_codes(&self) -> Vec<Vec<u8>> {
        let size = self.panel.size();
        let (cells, first_line) = (size.width as usize / 8, self.registers.scroll_address / 16);
        let row_codes = |row: usize| {
            let line = (usize::from(first_line) + row % 2) % 4;
            let code = |i| self.ddram[self.ddram_address(line, row / 2 * cells / 2 + i)];
            (0..16)
                .map(|i| if self.shows_text() { code(i) } else { 0x2020 })
                .flat_map(u16::to_be_bytes)
                .take(cells)
                .collect()
        };
        (0..size.height as usize / 16).map(row_codes).collect()
    }

    pub(crate) fn text(&self) -> Vec<String> {
        let decode_row = |codes: Vec<u8>| {
            let mut row = String::new();
            for pair in codes.chunks(2) {
                let code = match *pair {
                    [high, low] => [high, low],
                    [narrow @ 0x01..0x80] => [narrow, b' '],
                    // The edge of the glass cuts a wide character or a glyph in two.
                    _ => continue,
                };
                match self.decode(u16::from_be_bytes(code)) {
                    Shown::Pair(left, right) => row.extend([left, right]),
                    Shown::Glyph(n) => row.extend(char::from_u32(0xFDD0 + u32::from(n))),
                    Shown::Wide(c) => row.push(c),
                }
            }
            row.trim_end_matches(' ').into()
        };
        self.text_codes().into_iter().map(decode_row).collect()
    }

    /// For each word of the glass, when the graphics, the text or the glyph in it was last written.
    #[cfg(any(test, feature = "window"))]
    pub(crate) fn stamps(&self) -> Vec<super::traffic::Stamp> {
        use super::traffic::Traffic;

        let traffic = self.traffic.as_deref().unwrap_or(&Traffic::NONE);
        let is_chip = self.emulator.is_none();
        let scroll = usize::from(self.registers.scroll_address) * usize::from(is_chip);
        let moves_graphics = self.quirks.has(Quirk::ShiftMovesGraphics);
        let word = |row: usize, column: usize| {
            let row = (row + scroll) % 64;
            let address = self.ddram_address(row / 16, column);
            let glyph = traffic.glyphs.get(usize::from(self.ddram[address] / 2));
            let graphics = traffic.gdram[row][if moves_graphics { address % 16 } else { column }];
            (traffic.ddram[address].max(graphics)).max(glyph.copied().unwrap_or(0))
        };
        self.fold_words(&core::array::from_fn(|row| {
            core::array::from_fn(|column| word(row, column))
        }))
    }

    fn decode(&self, code: u16) -> Shown {
        let ignores_bit_7 = self.rom == Rom::Gb2312 && !self.quirks.has(Quirk::StrictSecondByte);
        let is_wide = code >= 0x8000;
        self.rom.decode(if is_wide && ignores_bit_7 {
            code | 0x80
        } else {
            code
        })
    }

    fn is_driven(&self) -> bool {
        !self.registers.standby && !self.registers.asleep
    }

    fn shows_text(&self) -> bool {
        self.emulator.is_some() || (self.registers.display_on && self.is_driven())
    }

    fn graphics_frame(&self) -> Frame {
        if self.emulator.is_some() {
            return core::array::from_fn(|row| self.gdram[row]);
        }
        let registers = &self.registers;
        let is_hidden = !registers.display_on && self.quirks.has(Quirk::DisplayOffHidesGraphics);
        if !registers.graphics_on || is_hidden || !self.is_driven() {
            return [[0; 16]; 32];
        }
        let scroll = usize::from(registers.scroll_address);
        let mut frame: Frame = core::array::from_fn(|row| self.gdram[(row + scroll) % 64]);
        if self.quirks.has(Quirk::ShiftMovesGraphics) {
            (frame.iter_mut()).for_each(|row| row.rotate_left(registers.text_shift.into()));
        }
        frame
    }

    pub(super) fn ddram_address(&self, line: usize, column: usize) -> usize {
        let shift = self
            .emulator
            .as_ref()
            .map_or(self.registers.text_shift, |_| 0);
        line * 16 + (column + usize::from(shift)) % 16
    }

    /// The 16×16 dots of a DDRAM word.
    pub(super) fn dots_of(&self, code: u16) -> [u16; 16] {
        match self.decode(code) {
            Shown::Glyph(n) => core::array::from_fn(|i| self.cgram[usize::from(n) * 16 + i]),
            Shown::Wide(c) => font::wide(c),
            Shown::Pair(left, right) => {
                let [high, low] = code.to_be_bytes();
                let (left, right) = (self.half_width(high, left), self.half_width(low, right));
                core::array::from_fn(|i| u16::from_be_bytes([left[i], right[i]]))
            }
        }
    }

    /// The 8×16 dots of a half-width code, which means the character `c`.
    fn half_width(&self, code: u8, c: char) -> [u8; 16] {
        match half_width_rom::rows(code) {
            Some(rows) if self.has_rom_glyphs => rows,
            _ => font::narrow(c, self.has_rom_baseline),
        }
    }

    /// The 16×16 dots of the text layer at one place.
    fn cell(&self, now: Time, line: usize, column: usize) -> [u16; 16] {
        let (registers, address) = (&self.registers, self.ddram_address(line, column));
        let mut dots = self.dots_of(self.ddram[address]);
        let has_cursor = usize::from(registers.address_counter) == address;
        if has_cursor && registers.cursor {
            dots[15] = u16::MAX;
        }
        let blinks = has_cursor && registers.blink && now / BLINK_PHASE % 2 == 1;
        if blinks != registers.reversed[line] {
            dots = dots.map(|row| !row);
        }
        dots
    }

    fn fold(&self, frame: &Frame) -> Glass {
        Glass::new(self.panel.size(), self.fold_words(frame))
    }

    /// A glass with more than 32 rows shows the rest of each row further down.
    fn fold_words<T: Copy>(&self, frame: &[[T; 16]; 32]) -> Vec<T> {
        let size = self.panel.size();
        let across = size.width.div_ceil(16) as usize;
        let bands = 0..size.height as usize / 32;
        let rows =
            bands.flat_map(|band| frame.iter().map(move |row| &row[band * across..][..across]));
        rows.collect::<Vec<_>>().concat()
    }
}
