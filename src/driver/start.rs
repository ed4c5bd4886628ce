//! Starting the display, with a blocking bus.

use embedded_hal::digital::OutputPin;

use super::St7920;
use crate::{interface::Interface, memory::Memory};

/// # Starting the display
impl<I: Interface, M: Memory> St7920<I, M> {
    /// Starts the display. Call it once after you have made the driver.
    ///
    /// It runs the controller's start-up sequence. It sends what you have drawn so far before it
    /// switches the display on, so the noise that the controller holds at power-on does not show.
    /// The driver's settings stay, so the screen stays blank if you have switched the display off
    /// or chosen [standby](Self::set_standby). A panel that is already running goes blank for over
    /// 100 ms, which [`assume_running`](Self::assume_running) avoids.
    ///
    /// It works whatever state an earlier program left the controller in, except for a reversed
    /// line or the undocumented sleep mode. Those need [`reset`](Self::reset). A new driver's first
    /// flush also starts the display, so to start without blocking, call
    /// [`flush_step`](Self::flush_step) instead.
    ///
    /// On a 4-bit bus, a controller that is already running reads the first half-bytes as function
    /// sets. The simulator then reports that one "changes RE and G at once". That does no harm,
    /// because the sequence goes on to set each bit by itself.
    ///
    /// # Errors
    ///
    /// If the bus fails, this returns its error. Call `init` or `flush` to try again.
    pub fn init(&mut self) -> Result<(), I::Error> {
        self.restart();
        self.flush()
    }

    /// Resets the controller through the module's RST pin. Unlike [`init`](Self::init), this is
    /// rarely needed, and it does not start the display, so call `init` afterwards.
    ///
    /// It holds the pin low for the power-on wait, which is 40 ms by default. This is the only cure
    /// for a line that noise has reversed. If you have cut the module's power instead, pass
    /// [`NoPin`](crate::interface::NoPin) to let the driver know.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// # let mut rst = sim.rst();
    /// lcd.reset(&mut rst)?;
    /// # assert!(!sim.registers().display_on);
    /// lcd.init()?;
    /// # assert!(sim.registers().display_on);
    /// # assert_eq!(sim.violations(), []);
    #[doc = doc_end!()]
    /// ```
    ///
    /// # Errors
    ///
    /// If the pin fails, this returns its error.
    pub fn reset<P: OutputPin>(&mut self, pin: &mut P) -> Result<(), P::Error> {
        let us = self.begin_reset(pin)?;
        self.bus.wait_us(us);
        pin.set_high()
    }
}
