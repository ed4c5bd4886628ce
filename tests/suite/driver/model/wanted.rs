//! The naive reference for the whole screen, kept in step with a driver.

use embedded_graphics::prelude::*;
use st7920_display::{
    CursorStyle, Panel, St7920,
    sim::Simulator,
    text::{Glyph, GlyphSlot},
};

use super::{
    Module,
    graphics::{self, Modelled},
    operations::{Drawing, Edit},
};
use crate::support::{
    area,
    blocks::Blocks,
    reference::{Dots, Grid},
};

pub struct Wanted {
    panel: Panel,
    is_emulator: bool,
    is_in_emulator_mode: bool,
    pub dots: Dots,
    grid: Grid,
    glyphs: [[u16; 16]; 2],
    cursor: Option<(usize, usize, CursorStyle)>,
    display: bool,
    pub graphics: bool,
    pub standby: bool,
    shift: i32,
    reversed: [bool; 2],
    highlight: Option<u8>,
    pub healing: u16,
}

impl Wanted {
    pub fn new(panel: Panel, module: Module) -> Self {
        Self {
            panel,
            is_emulator: module == Module::Emulator,
            is_in_emulator_mode: module != Module::Chip,
            dots: Dots::new(panel),
            grid: Grid::new(panel),
            glyphs: [[0; 16]; 2],
            cursor: None,
            display: true,
            graphics: true,
            standby: false,
            shift: 0,
            reversed: [false; 2],
            highlight: None,
            healing: 0,
        }
    }

    pub fn apply<I, M: Modelled>(&mut self, edit: &Edit, lcd: &mut St7920<I, M>) {
        let rows = self.panel.size().height as u8 / 16;
        match *edit {
            Edit::Draw(ref drawing) => {
                M::draw(drawing, lcd);
                graphics::draw_on_reference(drawing, &mut self.dots);
            }
            Edit::Rotate(rotation) => {
                lcd.set_rotation(rotation);
                self.dots.rotation = rotation;
            }
            Edit::Write(ref text) => {
                let text = text.iter().map(|&c| match c {
                    'B' if M::HAS_FONT => 'ж',
                    '度' if M::HAS_FONT => '한',
                    '温' | '度' | '℃' | '→' if self.is_emulator => '\u{FDD3}',
                    _ => c,
                });
                lcd.text().write(text.clone().collect::<String>());
                text.for_each(|c| self.grid.write(c));
            }
            Edit::Position(row, column) => {
                lcd.text().set_position(row, column);
                self.grid.set_position(row, column);
            }
            Edit::ClearRow(row) => {
                lcd.text().clear_row(row);
                self.grid.clear_row(row);
            }
            Edit::ScrollRows(fixed) => {
                lcd.text().scroll_rows(fixed);
                self.grid.scroll(fixed);
            }
            Edit::ClearScreen => {
                lcd.clear_screen();
                graphics::draw_on_reference(&Drawing::Clear(false), &mut self.dots);
                (self.grid, self.highlight) = (Grid::new(self.panel), None);
            }
            Edit::ClearText => {
                lcd.text().clear();
                self.grid = Grid::new(self.panel);
                // Only where needed, so that some runs never touch a setting.
                if self.cursor.take().is_some() {
                    lcd.hide_cursor();
                }
                if self.highlight.is_some() {
                    self.apply(&Edit::Highlight(None), lcd);
                }
                for line in 0..2 {
                    if self.reversed[usize::from(line)] {
                        self.apply(&Edit::Reverse(line, false), lcd);
                    }
                }
            }
            Edit::Glyph(is_last, bits) => {
                let slot = if is_last { GlyphSlot::D } else { GlyphSlot::A };
                lcd.set_glyph(slot, &Glyph::from_rows(bits));
                self.glyphs[usize::from(is_last)] = bits;
            }
            Edit::Cursor(row, column, style) => {
                lcd.show_cursor(row, column, style);
                let is_on_screen = row < rows && usize::from(column) < self.grid.columns();
                self.cursor = is_on_screen.then_some((row.into(), usize::from(column) / 2, style));
            }
            Edit::Display(on) => {
                lcd.set_display_on(on);
                self.display = on;
            }
            Edit::Graphics(on) => {
                lcd.set_graphics_on(on);
                self.graphics = on;
            }
            Edit::Standby(on) => {
                lcd.set_standby(on);
                self.standby = on;
            }
            Edit::Shift(pairs) => {
                lcd.set_text_shift(pairs);
                self.shift = pairs;
            }
            Edit::Reverse(row, on) => {
                lcd.set_line_reversed(row, on);
                if row < rows {
                    self.reversed[usize::from(row % 2)] = on;
                }
            }
            Edit::Highlight(row) => {
                lcd.set_highlight(row);
                self.highlight = row;
            }
            Edit::PageFlip(on) => lcd.set_page_flip(on),
            Edit::Healing(words) => {
                lcd.set_self_healing(words);
                self.healing = words;
            }
        }
    }

    pub fn assert_on(&self, sim: &Simulator) {
        let registers = sim.registers();
        assert_eq!(registers.standby, self.standby);
        // In standby, undoing a raw scroll address waits with everything else.
        assert!(registers.scroll_address <= 32 || self.standby);
        // An emulator switches nothing off, so its screen counts only once all is on again.
        if self.is_emulator && (self.standby || !self.display || !self.graphics) {
            return;
        }
        if self.standby || !self.display {
            assert!(sim.glass().is_blank());
            return;
        }
        let mut dots = if self.graphics {
            self.dots.clone()
        } else {
            Dots::new(self.panel)
        };
        if let (Some(row), true) = (self.highlight, self.graphics) {
            let rows = dots.rows.iter_mut().skip(usize::from(row) * 16).take(16);
            rows.flatten().for_each(|dot| *dot ^= true);
        }
        for (row, pairs) in (0..).zip(self.grid.shown(self.shift)) {
            for (pair, characters) in (0..).zip(pairs) {
                for (half, c) in (0..).zip(characters) {
                    let cell = Point::new(pair * 16 + half * 8, row * 16);
                    for dot in Blocks::in_cell(c).iter().flat_map(PointsIter::points) {
                        let Point { x, y } = cell + dot;
                        if let Some(dot) = dots.rows[y as usize].get_mut(x as usize) {
                            *dot ^= true;
                        }
                    }
                }
            }
        }
        dots.assert_on(sim);

        let style = self.cursor.map(|(.., style)| style);
        assert_eq!(
            registers.cursor,
            style.is_some_and(|style| style != CursorStyle::Blink)
        );
        assert_eq!(
            registers.blink,
            style.is_some_and(|style| style != CursorStyle::Underline)
        );
        self.assert_text_on(sim);
    }

    /// ROM characters are checked by name; blanks, glyphs, reverse and the cursor dot by dot.
    fn assert_text_on(&self, sim: &Simulator) {
        let shown = self.grid.shown(self.shift);
        let whole = |(pair, characters): (usize, &Vec<char>)| match characters[..] {
            _ if pair * 2 + 1 < self.grid.columns() => characters.clone(),
            [left, _] => vec![left],
            _ => vec![],
        };
        let name = |row: &Vec<Vec<char>>| {
            (row.iter().enumerate())
                .flat_map(whole)
                .collect::<String>()
                .replace('ж', " ")
                .replace('한', "  ")
                .replace('♥', if self.is_in_emulator_mode { "*" } else { "♥" })
                .trim_end()
                .to_owned()
        };
        assert_eq!(sim.text(), shown.iter().map(name).collect::<Vec<_>>());

        let (glass, graphics, registers) = (sim.glass(), sim.graphics(), sim.registers());
        let cursor = self
            .cursor
            .and_then(|(row, pair, _)| self.grid.shifted(row, pair, self.shift));
        for (row, pairs) in shown.iter().enumerate() {
            for (pair, characters) in pairs.iter().enumerate() {
                let has_cursor = cursor == Some((row, pair)) && !self.is_emulator;
                let mut wanted = match characters[..] {
                    _ if has_cursor && registers.blink => continue,
                    [' ', ' '] => [0; 16],
                    ['\u{FDD0}'] => self.glyphs[0],
                    ['\u{FDD3}'] => self.glyphs[1],
                    _ => continue,
                };
                if has_cursor {
                    wanted[15] = u16::MAX;
                }
                for dot in area(0, 0, 16, 16).points() {
                    let at = dot + Point::new(pair as i32, row as i32) * 16;
                    if !glass.bounding_box().contains(at) {
                        continue;
                    }
                    let is_ink = (wanted[dot.y as usize] << dot.x) & 0x8000 != 0;
                    let is_dark = glass.pixel(at) != graphics.pixel(at);
                    assert_eq!(
                        is_dark,
                        is_ink != (self.reversed[row % 2] && !self.is_emulator),
                        "text at {at}{glass:?}"
                    );
                }
            }
        }
    }
}
