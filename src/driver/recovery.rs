//! Getting a right screen back after noise or a loss of power.

use super::St7920;
use crate::{memory::Memory, screen::Place};

/// # Recovering from noise
///
/// After a bus error, just flush again. These calls are for damage that the driver cannot see.
impl<I, M: Memory> St7920<I, M> {
    /// Forgets what the controller holds, so that the next flush restores all of it: modes,
    /// glyphs, text, graphics and cursor. Use it after noise or a brown-out. On the
    /// [`text_only`](Self::text_only) driver, follow it with [`show`](Self::show) to restore the graphics.
    ///
    /// That flush keeps the power-on wait first, in case power has only just come back. It does
    /// not blank the glass, so after a power loss it shows noise while it writes. If you know that
    /// power was lost, [`init`](Self::init) hides that and follows the start-up sequence.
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

    /// Has each flush send the modes and this many words of RAM again, changed or not. 0, as at
    /// first, turns it off.
    ///
    /// There are 608 words, so any damage is gone within 608 ÷ `words` flushes, rounded up. The
    /// steps of a flush, or a failed flush and its retry, count as one. With 16 words, a flush
    /// costs up to 44 more instructions on a serial bus (3.2 ms by default). Once in each round of
    /// the 608 it also sends Home, and waits 4.6 ms.
    ///
    /// A healthy picture does not flicker, but a visible cursor moves during any write, these
    /// included. Healing pauses in standby.
    ///
    /// The [`text_only`](Self::text_only) driver heals your graphics only in [`show`](Self::show),
    /// so call that in place of `flush`. With 16 words, it then sends up to 76 more bytes a call.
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
        self.settings().healing_words = words.min(Place::WORDS);
    }
}
