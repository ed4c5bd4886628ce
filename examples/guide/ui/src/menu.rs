use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use st7920_display::{
    St7920,
    memory::Memory,
    text::{Align, Content, Number},
};

const ROWS: usize = 4;

pub struct Menu<const N: usize> {
    pub items: [(&'static str, i32); N],
    pub is_editing: bool,
    selected: usize,
    top: usize,
    ticks: usize,
    highlight: Rectangle,
}

impl<const N: usize> Menu<N> {
    pub fn new(items: [(&'static str, i32); N]) -> Self {
        const { assert!(N > 0, "a menu needs an item") };
        Self {
            items,
            is_editing: false,
            selected: 0,
            top: 0,
            ticks: 0,
            highlight: Rectangle::zero(),
        }
    }

    /// Changes the value that is being edited, or else moves the highlight and keeps it in view.
    pub fn turn(&mut self, steps: i8) {
        if self.is_editing {
            self.items[self.selected].1 += i32::from(steps);
            return;
        }
        self.selected = self.selected.saturating_add_signed(steps.into()).min(N - 1);
        let least_top = self.selected.saturating_sub(ROWS - 1);
        self.top = self.top.clamp(least_top, self.selected);
        self.ticks = 0;
    }

    pub fn tick(&mut self) {
        self.ticks += 1;
    }

    pub fn write<I, M: Memory>(&mut self, lcd: &mut St7920<I, M>) {
        let mut text = lcd.text().ascii();
        text.clear();
        for (row, (label, value)) in self.items[self.top..].iter().take(ROWS).enumerate() {
            // The space after the value keeps the last column free for the scroll bar.
            text.write_pair(row as u8, label, Number::from(*value).followed_by(" "));
        }

        // Move the selected label along its row, and write the value over it again.
        let (row, (label, value)) = ((self.selected - self.top) as u8, self.items[self.selected]);
        let value = " ".followed_by(Number::from(value)).followed_by(" ");
        let field = text.columns_of(Align::Right, value);
        let hidden = text.width(label).saturating_sub(field.start.into());
        text.write_row_from(row, self.ticks % (hidden.next_multiple_of(2) + 1), label);
        text.set_position(row, field.start);
        text.write(value);

        let first = if self.is_editing { field.start + 1 } else { 0 };
        self.highlight = lcd.cell_area(row, first..15);
        self.highlight.size.width += 1; // The last digit needs a margin.
    }
}

impl<const N: usize> Drawable for Menu<N> {
    type Color = BinaryColor;
    type Output = ();

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        target.fill_solid(&self.highlight, BinaryColor::On)?;
        let mut fill = |x, y: usize, width, height: usize| {
            let area = Rectangle::new(Point::new(x, y as i32), Size::new(width, height as u32));
            target.fill_solid(&area, BinaryColor::On)
        };
        fill(125, 0, 1, 64)?; // The scroll bar's track.
        fill(123, 64 * self.top / N, 5, (64 * ROWS).div_ceil(N)) // Its handle.
    }
}
