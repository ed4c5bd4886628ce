//! Stand-ins and wrappers for pins.

use core::convert::Infallible;

use embedded_hal::digital::{ErrorType, OutputPin};

use super::{Pacer, Timing};

/// Takes the place of a pin that is not wired to your microcontroller.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct NoPin;

impl ErrorType for NoPin {
    type Error = Infallible;
}

impl OutputPin for NoPin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

/// A pin that goes high when it is set low, and low when it is set high.
///
/// An `SpiDevice` drives its chip select active low, and the ST7920's is active high, so wrap the
/// pin in this.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Inverted<P>(pub P);

impl<P: ErrorType> ErrorType for Inverted<P> {
    type Error = P::Error;
}

impl<P: OutputPin> OutputPin for Inverted<P> {
    fn set_low(&mut self) -> Result<(), P::Error> {
        self.0.set_high()
    }

    fn set_high(&mut self) -> Result<(), P::Error> {
        self.0.set_low()
    }
}

/// Makes the module's E pin look like the WR pin of an 8080-style bus.
///
/// Such a bus, `display-interface-parallel-gpio` for one, latches as WR rises and never waits.
/// The ST7920 latches as E falls, and needs setup time and a minimum pulse. See
/// [`Paced`](super::Paced) for an example. It takes a delay of its own; if your board has only one,
/// use [`Parallel`](super::Parallel) on the same pins.
#[derive(Debug)]
pub struct WriteStrobe<E, D> {
    e: E,
    delay: D,
    timing: Timing,
}

impl<E, D> WriteStrobe<E, D> {
    /// Wraps the pin `e`, and keeps the setup, pulse and hold times of `timing` on it.
    pub const fn new(e: E, delay: D, timing: Timing) -> Self {
        Self { e, delay, timing }
    }

    /// Gives back the pin and the delay.
    pub fn release(self) -> (E, D) {
        (self.e, self.delay)
    }
}

impl<E: ErrorType, D> ErrorType for WriteStrobe<E, D> {
    type Error = E::Error;
}

impl<E: OutputPin, D: Pacer> OutputPin for WriteStrobe<E, D> {
    fn set_low(&mut self) -> Result<(), E::Error> {
        self.delay.pause_ns(self.timing.setup_ns);
        self.e.set_high()
    }

    fn set_high(&mut self) -> Result<(), E::Error> {
        self.delay.pause_ns(self.timing.enable_pulse_ns);
        self.e.set_low()?;
        self.delay.pause_ns(self.timing.hold_ns);
        Ok(())
    }
}
