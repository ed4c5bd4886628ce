//! The driver's methods for text, glyphs and fonts.

use core::ops::{Bound, RangeBounds};

use embedded_graphics_core::primitives::Rectangle;

use super::St7920;
use crate::{
    graphics::differing,
    memory::Memory,
    screen::Place,
    text::{Gb2312, Glyph, GlyphSlot, Text},
};

/// # Writing text
///
/// Text stands in cells of 8×16 dots, and a Chinese character takes two. A 128×64 panel has 4 rows
/// of 16 cells.
impl<I, M: Memory> St7920<I, M> {
    /// Returns the writer for text in the controller's own font. Call the methods of [`Text`], or
    /// use it with `write!`, which [goes wrong on AVR](crate::text::Content).
    ///
    /// This writer knows Chinese, so it links large tables into your firmware, even for "Hello" or
    /// a number. [`text().ascii()`](Text::ascii) and [`text().half_width()`](Text::half_width) link
    /// none. `docs/performance.md` in the source has the sizes.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// lcd.text().set_position(1, 0);
    /// write!(lcd.text(), "温度 {}℃", 215)?;
    /// lcd.flush()?;
    /// assert_eq!(sim.text()[1], "温度 215℃");
    #[doc = doc_end!()]
    /// ```
    pub fn text(&mut self) -> Text<'_, Gb2312, M::Font> {
        let screen = self.edit();
        Text::new(&mut screen.text, screen.memory.font())
    }

    /// Defines one of the four custom characters of 16×16 dots. If that character is already on the
    /// screen, it changes there too.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// use st7920_display::text::{Glyph, GlyphSlot};
    ///
    /// const BLOCK: Glyph = Glyph::from_rows([0xFFFF; 16]);
    /// lcd.set_glyph(GlyphSlot::A, &BLOCK);
    /// write!(lcd.text(), "{}100%", GlyphSlot::A)?;
    /// lcd.flush()?;
    /// assert!(sim.pixel(Point::new(15, 15)).is_on());
    #[doc = doc_end!()]
    /// ```
    pub fn set_glyph(&mut self, slot: GlyphSlot, glyph: &Glyph) {
        let old = core::mem::replace(&mut self.edit().glyphs[slot as usize], *glyph);
        let changed = differing(old.rows(), glyph.rows());
        self.plan.mark(Place::Glyph(slot as u8), changed);
    }

    /// Returns the rectangle that some cells of a text row cover, so that you can draw behind or
    /// around them. It is clipped to the screen and follows the rotation.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// let label = lcd.cell_area(1, 2..6);
    /// assert_eq!((label.top_left, label.size), (Point::new(16, 16), Size::new(32, 16)));
    /// lcd.fill_solid(&label, BinaryColor::On)?; // Text there is now light on dark.
    #[doc = doc_end!()]
    /// ```
    pub fn cell_area(&self, row: u8, columns: impl RangeBounds<u8>) -> Rectangle {
        let start = match columns.start_bound() {
            Bound::Included(&first) => first,
            Bound::Excluded(before) => before.saturating_add(1),
            Bound::Unbounded => 0,
        };
        let end = match columns.end_bound() {
            Bound::Included(last) => last.saturating_add(1),
            Bound::Excluded(&end) => end,
            Bound::Unbounded => u8::MAX,
        };
        let end = end.min(self.panel().text_columns());
        if row >= self.panel().text_rows() || start >= end {
            return Rectangle::zero();
        }
        let (shape, top) = (self.screen.graphics.shape(), i32::from(row) * 16);
        let first = shape.turn_back(i32::from(start) * 8, top);
        Rectangle::with_corners(first, shape.turn_back(i32::from(end) * 8 - 1, top + 15))
    }
}
