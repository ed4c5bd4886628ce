//! Getting a right screen back after noise or a loss of power.

use super::St7920;
use crate::{memory::Memory, screen::Place};

/// # Recovering from noise
///
/// After a bus error, just flush again. These calls are for damage that the driver cannot see.
impl<I, M: Memory> St7920<I, M> {
    /// Makes the next flush send everything again: settings, custom glyphs, text, graphics and
    /// cursor. Use it after noise or a brown-out. Unlike [`init`](Self::init), it sends nothing
    /// itself, and the screen does not go blank.
    ///
    /// That flush first waits as long as after power-on, in case power has only just come back. If
    /// power was lost, the screen shows noise while it is rewritten. So if you know that it was,
    /// call `init`, which hides the noise and follows the start-up sequence.
    ///
    /// On the [`text_only`](Self::text_only) driver, call [`show`](Self::show) afterwards to
    /// restore the graphics.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// write!(lcd.text(), "运行中")?;
    /// lcd.flush()?;
    /// sim.inject(st7920_display::sim::Fault::PowerLoss);
    ///
    /// lcd.invalidate();
    /// lcd.flush()?;
    /// assert_eq!(sim.text()[0], "运行中");
    #[doc = doc_end!()]
    /// ```
    pub fn invalidate(&mut self) {
        self.plan.invalidate();
    }

    /// Takes over a panel that already shows a picture, as after deep sleep, a watchdog or a
    /// bootloader's splash. Call it on a new driver, in place of [`init`](Self::init).
    ///
    /// It sends nothing. The next [`flush`](Self::flush) or [`show`](Self::show) sends everything,
    /// as after [`invalidate`](Self::invalidate), and neither blanks nor clears the display. So
    /// write the whole screen and make its settings before that call. What is the same as before
    /// then does not flicker, except for these:
    ///
    /// - The picture jumps if hardware scrolling or a [text shift](Self::set_text_shift) had moved
    ///   it, and a cursor moves about.
    /// - On a 4-bit bus, graphics that are switched off show for a few milliseconds.
    /// - A panel that turns out to be cold shows noise until the screen has been sent.
    ///
    /// As with `init`, a [reversed line](Self::set_line_reversed) needs [`reset`](Self::reset).
    ///
    /// ```
    #[doc = doc_setup!()]
    /// lcd.text().write("Booting");
    /// lcd.flush()?;
    ///
    /// // The microcontroller restarts.
    /// let mut lcd = st7920_display::St7920::new(lcd.release());
    /// lcd.assume_running();
    /// # sim.start_recording();
    /// lcd.text().write("Booting\nReady");
    /// lcd.flush()?;
    /// assert_eq!(sim.text()[..2], ["Booting", "Ready"]);
    /// # assert!(sim.stop_recording().iter().all(|event| !event.glass.is_blank()));
    #[doc = doc_end!()]
    /// ```
    pub fn assume_running(&mut self) {
        self.plan.assume_running();
    }

    /// Makes each flush send the settings and a part of the screen again, changed or not, so that
    /// damage from noise goes away by itself. 0 turns this off, which is the default.
    ///
    /// The part is `words` long. A word is 16 dots or two cells of text, and there are 608 of them.
    /// So damage is gone within 608 ÷ `words` flushes, rounded up. The steps of one flush count as
    /// one, and so do a failed flush and its retry. A line that noise has reversed does not heal,
    /// and needs [`reset`](Self::reset).
    ///
    /// With 16 words, a flush sends up to 44 more bytes on a serial bus, which takes 3.2 ms by
    /// default. Once in each round of the 608, it also sends the controller's Home command and
    /// waits 4.6 ms. A healthy picture does not flicker, but a visible cursor moves while anything
    /// is written. Healing pauses in standby.
    ///
    /// The [`text_only`](Self::text_only) driver heals your graphics only in [`show`](Self::show),
    /// so call that in place of `flush`. With 16 words, it then sends up to 72 more bytes for each
    /// call.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// lcd.set_self_healing(16);
    /// sim.inject(st7920_display::sim::Fault::PowerLoss);
    /// # embedded_hal::delay::DelayNs::delay_ms(&mut sim.delay(), 40);
    /// for _ in 0..38 {
    ///     lcd.flush()?;
    /// }
    /// assert!(sim.glass().is_blank() && sim.registers().display_on);
    #[doc = doc_end!()]
    /// ```
    pub fn set_self_healing(&mut self, words: u16) {
        self.controls().healing_words = words.min(Place::WORDS);
    }
}
