//! What acts on text and graphics together.

use super::St7920;
use crate::memory::Memory;

/// # Clearing and highlighting
impl<I, M: Memory> St7920<I, M> {
    /// Blanks the text, the graphics and the highlight, as for a new page of a UI.
    ///
    /// It differs from embedded-graphics' `lcd.clear(color)`, which fills only the graphics, and
    /// from [`text().clear()`](crate::text::Text::clear), which blanks only the text.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// lcd.clear(BinaryColor::On)?;
    /// lcd.text().write("温度");
    /// lcd.set_highlight(Some(1));
    /// lcd.clear_screen();
    /// lcd.flush()?;
    /// assert!(sim.glass().is_blank());
    #[doc = doc_end!()]
    /// ```
    pub fn clear_screen(&mut self) {
        self.clear_graphics();
        let screen = self.edit();
        screen.text.clear();
        screen.settings.highlight = None;
    }

    /// Shows one text row light on dark, as for the chosen item of a menu. `None`, or a row off the
    /// screen, removes the highlight.
    ///
    /// Unlike [`set_line_reversed`](Self::set_line_reversed), it inverts exactly one row. It is
    /// sent as graphics, so those must be [switched on](Self::set_graphics_on). It does not change
    /// the framebuffer, and it stays after `clear` and [`show`](Self::show).
    ///
    /// The [`text_only`](Self::text_only) driver keeps no copy of your graphics. If a block of
    /// 16×16 dots has graphics in it, `flush` cannot change the highlight there. Call `show`
    /// instead.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// lcd.set_highlight(Some(0));
    /// lcd.flush()?;
    /// assert!(sim.pixel(Point::new(0, 0)).is_on());
    /// assert!(sim.pixel(Point::new(0, 32)).is_off());
    #[doc = doc_end!()]
    /// ```
    pub fn set_highlight(&mut self, row: Option<u8>) {
        self.settings().highlight = row.filter(|&row| row < self.panel().text_rows());
    }
}
