//! The controller's rarely wanted controls.

use super::St7920;
use crate::{
    flush::Raw,
    instruction::Instruction,
    interface::Interface,
    memory::Memory,
    screen::{Cursor, CursorStyle},
    text::locate,
};

/// # Rarely wanted controls
///
/// Most programs need none of these. All but `send` take effect with the next flush.
impl<I, M: Memory> St7920<I, M> {
    /// Shows the cursor on the pair of cells that holds this column. Off the screen, hides it.
    ///
    /// It stays there whatever is written or drawn. To have it follow text, pass
    /// [`Text::position`](crate::text::Text::position).
    ///
    /// ```
    #[doc = doc_setup!()]
    /// lcd.show_cursor(2, 4, st7920_display::CursorStyle::Underline);
    /// lcd.flush()?;
    /// assert!(sim.pixel(Point::new(32, 47)).is_on());
    ///
    /// lcd.hide_cursor();
    /// lcd.flush()?;
    /// assert!(sim.pixel(Point::new(32, 47)).is_off());
    #[doc = doc_end!()]
    /// ```
    pub fn show_cursor(&mut self, row: u8, column: u8, style: CursorStyle) {
        let is_on_screen = row < self.panel().text_rows() && column < self.panel().text_columns();
        let (line, word) = locate(row, column);
        self.settings().cursor = is_on_screen.then_some(Cursor { line, word, style });
    }

    /// Hides the cursor, as it is at first.
    pub fn hide_cursor(&mut self) {
        self.settings().cursor = None;
    }

    /// Switches both layers on (as at first) or off. Flushes still reach RAM while they are off.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// lcd.clear(BinaryColor::On)?;
    /// lcd.set_display_on(false);
    /// lcd.flush()?;
    /// assert!(sim.glass().is_blank());
    #[doc = doc_end!()]
    /// ```
    pub fn set_display_on(&mut self, on: bool) {
        self.settings().display_on = on;
    }

    /// Switches the graphics layer on (as at first) or off. Text stays, except that on the
    /// [`text_only`](Self::text_only) driver a font's characters go off with a picture.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// lcd.clear(BinaryColor::On)?;
    /// lcd.set_graphics_on(false);
    /// lcd.flush()?;
    /// assert!(sim.glass().is_blank());
    #[doc = doc_end!()]
    /// ```
    pub fn set_graphics_on(&mut self, on: bool) {
        self.settings().graphics_on = on;
    }

    /// Enters or leaves standby, in which the glass is blank and the controller draws 30 µA.
    ///
    /// Any instruction would wake it, so flushes send nothing until standby is switched off. Only
    /// recovery from an error or `invalidate` wakes it, for the few instructions that set the modes.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// lcd.set_standby(true);
    /// write!(lcd.text(), "later")?;
    /// lcd.flush()?;
    /// assert!(sim.glass().is_blank());
    ///
    /// lcd.set_standby(false);
    /// lcd.flush()?;
    /// assert_eq!(sim.text()[0], "later");
    #[doc = doc_end!()]
    /// ```
    pub fn set_standby(&mut self, on: bool) {
        self.settings().standby = on;
    }

    /// Has each flush write to the controller's hidden page and then show it with one
    /// instruction, so that no half-drawn frame is ever visible. Off at first.
    ///
    /// The hidden page is a frame behind, so a flush sends two frames' changes. Glyphs and text
    /// shift have no second page, and neither has the first flush after a hardware scroll. A
    /// stepwise flush flips only once it has caught up, so its budget must outrun the drawing.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// lcd.set_page_flip(true);
    /// lcd.clear(BinaryColor::On)?;
    /// lcd.flush_step(500)?;
    /// assert!(sim.glass().is_blank());
    /// lcd.flush()?;
    /// assert!(sim.pixel(Point::zero()).is_on());
    #[doc = doc_end!()]
    /// ```
    pub fn set_page_flip(&mut self, on: bool) {
        self.settings().page_flip = on;
    }

    /// Keeps to what a 3D printer's touchscreen understands when it stands in for the module, as in
    /// BIGTREETECH's "Marlin mode". It is off at first. Call it before [`init`](Self::init), because
    /// a change makes the next flush start the display again.
    ///
    /// The driver then uses neither the scroll address nor the hidden page, so scrolling sends the
    /// moved picture and [page flip](Self::set_page_flip) has no effect. The picture is still right
    /// on a real module, except that the graphics are switched on while they are written. Such a
    /// module shows noise during `init`, and needs [`reset`](Self::reset) if noise has scrolled it.
    ///
    /// An emulator has no Chinese ROM. Write through `text().half_width()`, and let a
    /// [font](Self::with_font) draw the rest. It also ignores the cursor, line reverse, standby,
    /// `set_display_on` and `set_graphics_on`.
    ///
    /// ```
    /// use st7920_display::{St7920, interface::Serial, sim::Simulator};
    ///
    /// let sim = Simulator::new();
    /// sim.set_emulator(true);
    /// let mut lcd = St7920::new(Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay()));
    /// lcd.set_emulator_mode(true);
    /// lcd.init()?;
    /// assert_eq!(sim.violations(), []);
    #[doc = doc_end!()]
    /// ```
    pub fn set_emulator_mode(&mut self, on: bool) {
        if core::mem::replace(&mut self.settings().emulator_mode, on) != on {
            self.plan.set_emulated(on);
            self.restart();
        }
    }

    /// Shows the text `pairs` × 16 dots left of where it was written; right, if negative.
    ///
    /// Each of the controller's two lines is a ring of 16 pairs. On 128×64, rows 0 and 2 make one
    /// ring and rows 1 and 3 the other. Whether graphics move too is not documented.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// write!(lcd.text(), "温度")?;
    /// lcd.set_text_shift(1);
    /// lcd.flush()?;
    /// assert_eq!(sim.text(), ["度", "", "              温", ""]);
    #[doc = doc_end!()]
    /// ```
    pub fn set_text_shift(&mut self, pairs: i32) {
        self.settings().text_shift = pairs.rem_euclid(16) as u8;
    }

    /// Has the controller reverse the line that holds a text row. Other rows are ignored.
    ///
    /// On 128×64, rows 0 and 2 reverse together, and so do rows 1 and 3. It is a toggle that
    /// cannot be read back, so after a fault only [`reset`](Self::reset) is sure to get it right.
    /// [`set_highlight`](Self::set_highlight) has neither drawback.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// lcd.set_line_reversed(0, true);
    /// lcd.flush()?;
    /// assert!(sim.pixel(Point::new(0, 0)).is_on());
    /// assert!(sim.pixel(Point::new(0, 32)).is_on());
    #[doc = doc_end!()]
    /// ```
    pub fn set_line_reversed(&mut self, row: u8, reversed: bool) {
        if row < self.panel().text_rows() {
            self.settings().reversed_lines[usize::from(row % 2)] = reversed;
        }
    }
}

impl<I: Interface, M: Memory> St7920<I, M> {
    /// Sends one instruction now, after any change of instruction set or SR that it needs.
    ///
    /// Raw instructions build on each other until the next flush, which undoes their effects.
    ///
    /// # Errors
    ///
    /// The bus's.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// use st7920_display::Instruction;
    ///
    /// lcd.send(Instruction::DdramAddress(0x10))?;
    /// lcd.send(Instruction::WriteWord(u16::from_be_bytes(*b"Hi")))?;
    /// assert_eq!(sim.text()[1], "Hi");
    /// lcd.flush()?;
    /// assert_eq!(sim.text()[1], "");
    #[doc = doc_end!()]
    /// ```
    pub fn send(&mut self, instruction: Instruction) -> Result<(), I::Error> {
        self.run(&mut Raw::new(instruction))
    }
}
