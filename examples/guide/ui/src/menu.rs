use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use st7920_display::{St7920, interface::Interface, memory::Memory};

const ROWS: usize = 4;

pub struct Menu<const N: usize> {
    pub items: [(&'static str, i32); N],
    selected: usize,
    top: usize,
}

impl<const N: usize> Menu<N> {
    pub fn new(items: [(&'static str, i32); N]) -> Self {
        const { assert!(N > 0, "a menu needs an item") };
        Self {
            items,
            selected: 0,
            top: 0,
        }
    }

    /// Moves the highlight down, or up if `steps` is negative, and keeps it in view.
    pub fn move_by(&mut self, steps: isize) {
        self.selected = self.selected.saturating_add_signed(steps).min(N - 1);
        let least_top = self.selected.saturating_sub(ROWS - 1);
        self.top = self.top.clamp(least_top, self.selected);
    }

    /// Changes the value of the highlighted item.
    pub fn adjust(&mut self, change: i32) {
        self.items[self.selected].1 += change;
    }

    pub fn show<I: Interface, M: Memory>(&self, lcd: &mut St7920<I, M>) -> Result<(), I::Error> {
        let mut text = lcd.text().half_width();
        text.clear();
        for (row, (label, value)) in self.items[self.top..].iter().take(ROWS).enumerate() {
            // The space after the value keeps the last column free for the scroll bar.
            text.write_pair(row as u8, label, format_args!("{value} "));
        }
        lcd.show(self)
    }
}

impl<const N: usize> Drawable for Menu<N> {
    type Color = BinaryColor;
    type Output = ();

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        let mut fill = |x, y: usize, width, height: usize| {
            let area = Rectangle::new(Point::new(x, y as i32), Size::new(width, height as u32));
            target.fill_solid(&area, BinaryColor::On)
        };
        fill(0, 16 * (self.selected - self.top), 121, 16)?; // The highlight.
        fill(125, 0, 1, 64)?; // The scroll bar's track.
        fill(123, 64 * self.top / N, 5, (64 * ROWS).div_ceil(N)) // Its handle.
    }
}
