//! Starting the display, with a blocking bus.

use embedded_hal::digital::OutputPin;

use super::St7920;
use crate::{interface::Interface, memory::Memory};

/// # Starting the display
impl<I: Interface, M: Memory> St7920<I, M> {
    /// Runs the start-up sequence, and sends everything drawn so far before the glass is switched
    /// on, so that power-on noise never shows.
    ///
    /// It works from any state that an earlier program left the controller in, except a reversed
    /// line or the undocumented sleep, which need [`reset`](Self::reset). A new driver's first
    /// flush does the same, so to start without blocking, just call
    /// [`flush_step`](Self::flush_step).
    ///
    /// # Errors
    ///
    /// The bus's. Another `init` or a flush carries on.
    pub fn init(&mut self) -> Result<(), I::Error> {
        self.restart();
        self.flush()
    }

    /// Holds the module's RST pin low for the power-on wait. Follow it with [`init`](Self::init).
    ///
    /// This is the only cure for a line that noise has reversed. If you have cut the module's
    /// power instead, pass [`NoPin`](crate::interface::NoPin) to let the driver know.
    ///
    /// # Errors
    ///
    /// The pin's.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// # let mut rst = sim.rst();
    /// lcd.reset(&mut rst)?;
    /// lcd.init()?;
    /// # assert_eq!(sim.violations(), []);
    #[doc = doc_end!()]
    /// ```
    pub fn reset<P: OutputPin>(&mut self, pin: &mut P) -> Result<(), P::Error> {
        let us = self.begin_reset(pin)?;
        self.bus.wait_us(us);
        pin.set_high()
    }
}
