//! The active-high chip select.

use embedded_hal::digital::OutputPin;

#[derive(Debug)]
pub(crate) struct ChipSelect<CS> {
    pub pin: CS,
    /// The pin's level. It is `None` at first and after a call that failed, so the next call sets
    /// it.
    is_high: Option<bool>,
}

impl<CS> ChipSelect<CS> {
    pub const fn new(pin: CS) -> Self {
        Self { pin, is_high: None }
    }
}

impl<CS: OutputPin> ChipSelect<CS> {
    pub fn is_released(&self) -> bool {
        self.is_high == Some(false)
    }

    pub fn is_selected(&self) -> bool {
        self.is_high == Some(true)
    }

    pub fn select(&mut self) -> Result<(), CS::Error> {
        if !self.is_selected() {
            self.is_high = None;
            self.pin.set_high()?;
            self.is_high = Some(true);
        }
        Ok(())
    }

    /// Lowers the pin. If that fails, it returns the error but tries once more, so that the
    /// controller is not left selected while other devices use the bus.
    pub fn release(&mut self) -> Result<(), CS::Error> {
        let result = self.pin.set_low();
        self.is_high = (result.is_ok() || self.pin.set_low().is_ok()).then_some(false);
        result
    }
}
