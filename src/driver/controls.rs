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
    /// Shows the controller's cursor at a row and column. It is two cells wide, and covers the pair
    /// of cells that holds this column. A place off the screen hides it.
    ///
    /// The cursor stays there whatever you write or draw. To make it follow the text, pass it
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
        self.controls().cursor = is_on_screen.then_some(Cursor { line, word, style });
    }

    /// Hides the cursor. It is hidden by default.
    pub fn hide_cursor(&mut self) {
        self.settings().cursor = None;
    }

    /// Shows or hides both the text and the graphics. They are shown by default.
    ///
    /// Unlike in [standby](Self::set_standby), flushes still reach the controller while they are
    /// hidden.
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

    /// Shows or hides the graphics. They are shown by default.
    ///
    /// Unlike with [`set_display_on`](Self::set_display_on), the text stays. The exception is the
    /// [`text_only`](Self::text_only) driver while its picture has a dark dot, where a font's
    /// characters are hidden too.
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

    /// Enters or leaves standby, in which the screen is blank and the controller alone draws up to
    /// 30 µA. At 5 V, each of RS, R/W and the data lines that is held low draws 80 µA more through its
    /// pull-up, which comes to about 0.75 mA on an 8-bit bus and 0.1 to 0.2 mA on a serial one.
    ///
    /// Any byte would wake the controller. So, unlike after
    /// [`set_display_on(false)`](Self::set_display_on), flushes send nothing until you leave
    /// standby. Only recovery from an error or from `invalidate` wakes it, for the few bytes that
    /// restore its settings. Those may take several steps of a stepwise flush.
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
        self.controls().standby = on;
    }

    /// Makes each flush write to a hidden page in the controller and then show that page at once,
    /// so that no half-drawn frame is visible. It is off by default.
    ///
    /// The hidden page is one frame behind, so a flush sends the changes of two frames. Custom
    /// glyphs and text shift have no hidden page, and neither has the first flush after the
    /// controller has scrolled. [`flush_step`](Self::flush_step) shows the page only once it has
    /// sent everything, so its budget must keep up with your drawing.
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
        self.controls().page_flip = on;
    }

    /// Keeps to what a 3D printer's touchscreen understands when it stands in for the module, as in
    /// BIGTREETECH's "Marlin mode". Proteus's model of the module needs it too. It is off at first.
    /// Call it before [`init`](Self::init), because a change makes the next flush start the display
    /// again.
    ///
    /// The driver then uses neither the scroll address nor the hidden page, so scrolling sends the
    /// moved picture and [page flip](Self::set_page_flip) has no effect. The picture is still right
    /// on a real module, except that the graphics are switched on while they are written. Such a
    /// module shows noise during `init`, and needs [`reset`](Self::reset) if noise has scrolled it.
    ///
    /// An emulator has no Chinese ROM. Write through `text().half_width()`, and let a
    /// [font](Self::with_font) draw the rest. It lacks the half-width symbols too, so the driver
    /// sends an ASCII look-alike for each, such as `>` for `►` and `*` for `♥`. An emulator also
    /// ignores the cursor, line reverse, standby, `set_display_on` and `set_graphics_on`.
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
        if core::mem::replace(&mut self.controls().emulator_mode, on) != on {
            self.plan.set_emulated(on);
            if !self.plan.is_assumed() {
                self.restart();
            }
        }
    }

    /// Shows the text `pairs` × 16 dots to the left of where it was written, or to the right if
    /// `pairs` is negative.
    ///
    /// The controller has two lines of 16 pairs of cells, and text that leaves one end of a line
    /// comes back at the other. On a 128×64 panel, rows 0 and 2 make one line, and rows 1 and 3 the
    /// other. The datasheet does not say whether the graphics move too.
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
        self.controls().text_shift = pairs.rem_euclid(16) as u8;
    }

    /// Makes the controller invert the line that holds a text row. On a 128×64 panel that inverts
    /// two rows, 0 and 2 or 1 and 3, so for a menu use [`set_highlight`](Self::set_highlight).
    ///
    /// The controller can only toggle this setting, and cannot report it. So after a fault, only
    /// [`reset`](Self::reset) is sure to get it right. A row off the screen is ignored.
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
            self.controls().reversed_lines[usize::from(row % 2)] = reversed;
        }
    }
}

impl<I: Interface, M: Memory> St7920<I, M> {
    /// Sends one of the datasheet's commands to the controller at once. If the command needs the
    /// other instruction set, or another value of the SR bit, that is selected first.
    ///
    /// Such commands build on each other until the next flush, which undoes their effects.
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
    ///
    /// # Errors
    ///
    /// If the bus fails, this returns its error.
    pub fn send(&mut self, instruction: Instruction) -> Result<(), I::Error> {
        self.plan.link_controls();
        self.run(&mut Raw::new(instruction))
    }
}
