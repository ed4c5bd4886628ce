//! What the screen should show, worked out the slow and obvious way.

use std::convert::Infallible;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use st7920_display::{Panel, Rotation, sim::Simulator};

/// One `bool` for each dot of the glass. It leaves all fills to embedded-graphics' defaults.
#[derive(Clone, PartialEq)]
pub struct Dots {
    pub rows: Vec<Vec<bool>>,
    pub rotation: Rotation,
}

impl Dots {
    pub fn new(panel: Panel) -> Self {
        let Size { width, height } = panel.size();
        Self {
            rows: vec![vec![false; width as usize]; height as usize],
            rotation: Rotation::Deg0,
        }
    }

    pub fn at(&mut self, point: Point) -> Option<&mut bool> {
        if !self.bounding_box().contains(point) {
            return None;
        }
        // A quarter turn clockwise at a time.
        let (mut x, mut y) = (point.x as usize, point.y as usize);
        let (mut width, mut height) = (self.size().width as usize, self.size().height as usize);
        for _ in 0..self.rotation as u8 {
            (x, y, width, height) = (height - 1 - y, x, height, width);
        }
        Some(&mut self.rows[y][x])
    }

    pub fn scroll(&mut self, down: i32) {
        let mut old = self.clone();
        for point in self.bounding_box().points() {
            let from = old.at(point - Point::new(0, down));
            *self.at(point).unwrap() = from.is_some_and(|dot| *dot);
        }
    }

    /// The instructions that going from `self` to `next` must take: 2 a word and 2 a run.
    pub fn floor_to(&self, next: &Self) -> u64 {
        let mut floor = 0;
        for row in 0..32 {
            let join = |dots: &Self| {
                dots.rows
                    .iter()
                    .skip(row)
                    .step_by(32)
                    .flatten()
                    .copied()
                    .collect()
            };
            let (old, new): (Vec<bool>, Vec<bool>) = (join(self), join(next));
            let mut is_in_run = false;
            for (old, new) in old.chunks(16).zip(new.chunks(16)) {
                if old != new {
                    floor += if is_in_run { 2 } else { 4 };
                }
                is_in_run = old != new;
            }
        }
        floor
    }

    #[track_caller]
    pub fn assert_on(&self, sim: &Simulator) {
        let line = |row: &Vec<bool>| {
            row.iter()
                .map(|&dot| if dot { '#' } else { '.' })
                .collect::<String>()
                + "\n"
        };
        let (wanted, shown) = (
            self.rows.iter().map(line).collect::<String>(),
            sim.graphics().to_string(),
        );
        assert!(
            wanted == shown,
            "wanted\n{wanted}but the graphics are\n{shown}"
        );
    }
}

impl OriginDimensions for Dots {
    fn size(&self) -> Size {
        let (width, height) = (self.rows[0].len() as u32, self.rows.len() as u32);
        match self.rotation {
            Rotation::Deg0 | Rotation::Deg180 => Size::new(width, height),
            _ => Size::new(height, width),
        }
    }
}

impl DrawTarget for Dots {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            if let Some(dot) = self.at(point) {
                *dot = color.is_on();
            }
        }
        Ok(())
    }
}

/// The characters that [`Grid`] knows.
pub const ALPHABET: [char; 16] = [
    'a', 'B', '7', ' ', '♥', '温', '度', '℃', '→', '\u{FDD0}', '\u{FDD3}', '\n', '\r', '\t', '😀',
    '\u{200B}',
];

/// Text as a string for each pair of cells.
pub struct Grid {
    pairs: Vec<Vec<Vec<char>>>,
    /// The whole cells in a row. If they are odd, the last pair is only half on the glass.
    columns: usize,
    pub row: usize,
    pub column: usize,
}

impl Grid {
    pub fn new(panel: Panel) -> Self {
        let Size { width, height } = panel.size();
        let row = vec![vec![' '; 2]; width.div_ceil(16) as usize];
        Self {
            columns: width as usize / 8,
            pairs: vec![row; height as usize / 16],
            row: 0,
            column: 0,
        }
    }

    pub fn columns(&self) -> usize {
        self.columns
    }

    pub fn set_position(&mut self, row: u8, column: u8) {
        (self.row, self.column) = (row.into(), self.columns().min(column.into()));
    }

    pub fn clear_row(&mut self, row: u8) {
        if let Some(pairs) = self.pairs.get_mut(usize::from(row)) {
            pairs.fill(vec![' '; 2]);
        }
        self.set_position(row, 0);
    }

    pub fn scroll(&mut self, fixed: u8) {
        if let Some(rows @ [_, ..]) = self.pairs.get_mut(usize::from(fixed)..) {
            rows.rotate_left(1);
            self.clear_row(self.pairs.len() as u8 - 1);
        }
    }

    pub fn write(&mut self, c: char) {
        match c {
            '\u{200B}' => {}
            '\n' => (self.row, self.column) = (self.row + 1, 0),
            '\r' => self.column = 0,
            '\t' => {
                while self.column + 1 < self.columns() {
                    self.column += 1;
                    if self.column % 8 == 0 {
                        break;
                    }
                }
            }
            '😀' => self.write('?'),
            _ => {
                let is_wide = !c.is_ascii() && !matches!(c, '♥' | 'ж');
                if is_wide && self.column % 2 == 1 && self.column < self.columns {
                    self.write(' ');
                }
                if is_wide && self.column + 1 == self.columns {
                    self.write(' ');
                }
                if self.column == self.columns() {
                    self.write('\n');
                }
                let Some(row) = self.pairs.get_mut(self.row) else {
                    return;
                };
                let pair = &mut row[self.column / 2];
                if is_wide {
                    *pair = vec![c];
                } else {
                    if pair.len() == 1 {
                        *pair = vec![' '; 2];
                    }
                    pair[self.column % 2] = c;
                }
                self.column += 1 + usize::from(is_wide);
            }
        }
    }

    /// The row and the pair on the glass where a written pair shows, if it does.
    pub fn shifted(&self, row: usize, pair: usize, shift: i32) -> Option<(usize, usize)> {
        let across = self.pairs[0].len();
        let along = ((row / 2 * across + pair) as i32 - shift).rem_euclid(16) as usize;
        let row = row % 2 + along / across * 2;
        (row < self.pairs.len()).then_some((row, along % across))
    }

    /// The characters in each pair on the glass.
    pub fn shown(&self, shift: i32) -> Vec<Vec<Vec<char>>> {
        let mut shown = vec![vec![vec![' '; 2]; self.pairs[0].len()]; self.pairs.len()];
        for (row, pairs) in self.pairs.iter().enumerate() {
            for (pair, characters) in pairs.iter().enumerate() {
                if let Some((row, pair)) = self.shifted(row, pair, shift) {
                    shown[row][pair].clone_from(characters);
                }
            }
        }
        shown
    }
}
