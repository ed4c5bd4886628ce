//! The serial interface over a shared SPI bus.

use embedded_hal::spi::{self, SpiDevice};

use super::framing::{BURST, Burst, Pace};
use crate::interface::{
    Bus, BusError, Interface, Pacer, Register, Resync, Timing, Width, pacing::pacer::Transfer,
};

/// A serial bus on an `SpiDevice`, blocking or async. Unlike [`Serial`](crate::interface::Serial),
/// it leaves chip select to the device.
///
/// The ST7920's chip select is active high, so give the device an
/// [`Inverted`](crate::interface::Inverted) pin. The waits fall between transactions, so the SPI
/// bus is free during them.
///
/// Chip select does not isolate the ST7920, so traffic for other devices garbles the screen. If you
/// share the SPI bus, feed SCK and the panel's chip select to an AND gate, take the panel's clock
/// from its output, and use mode 0.
///
/// The device lowers chip select as soon as its bus says that the bits are out. stm32f4xx-hal's
/// one-wire SPI (`new_bidi`) says so two bytes early, so use that HAL's ordinary SPI, or `Serial`.
///
/// ```
/// use embedded_hal_bus::spi::ExclusiveDevice;
/// use st7920_display::{St7920, interface::{Inverted, SerialDevice}};
/// # let sim = st7920_display::sim::Simulator::new();
/// # let (spi, cs, delay) = (sim.spi(1_000_000), sim.cs(), sim.delay());
///
/// let device = ExclusiveDevice::new_no_delay(spi, Inverted(cs))?;
/// let mut lcd = St7920::new(SerialDevice::new(device, delay).with_clock_hz(1_000_000));
/// lcd.init()?;
#[doc = doc_end!()]
/// ```
#[derive(Debug)]
pub struct SerialDevice<SPI, D> {
    spi: SPI,
    delay: D,
    pub(crate) pace: Pace,
    /// Whether a transaction failed or was cancelled. It may have left bits on their way, and chip
    /// select high.
    is_cut: bool,
}

impl<SPI, D> SerialDevice<SPI, D> {
    /// Makes a bus that keeps the datasheet's timing at any SPI clock.
    pub const fn new(spi: SPI, delay: D) -> Self {
        Self {
            spi,
            delay,
            pace: Pace::UNKNOWN_CLOCK,
            is_cut: false,
        }
    }

    /// Tells the bus its SPI clock. **With a delay, a figure below the real clock loses bytes**, as
    /// [`Serial::with_clock_hz`](crate::interface::Serial::with_clock_hz) explains.
    #[must_use]
    #[inline]
    pub const fn with_clock_hz(mut self, hz: u32) -> Self {
        self.pace.set_clock_hz(hz);
        self
    }

    /// Uses other waits than [`Timing::DATASHEET`].
    #[must_use]
    pub const fn with_timing(mut self, timing: Timing) -> Self {
        self.pace.timing = timing;
        self
    }

    /// Lends out the delay.
    pub const fn delay_mut(&mut self) -> &mut D {
        &mut self.delay
    }

    /// Gives back the device and the delay. A new bus made from them needs [`Self::with_timing`] and
    /// [`Self::with_clock_hz`] again.
    pub fn release(self) -> (SPI, D) {
        (self.spi, self.delay)
    }

    /// Returns how many bytes go in one transaction. Each transaction starts with a sync byte,
    /// because chip select falls between them.
    const fn transaction_len(&self, register: Register, is_measured: bool) -> usize {
        if !is_measured && self.pace.is_self_paced(register) {
            BURST
        } else {
            1
        }
    }
}

impl<SPI: spi::ErrorType, D> Bus for SerialDevice<SPI, D> {
    type Error = BusError<SPI::Error>;

    fn timing(&self) -> &Timing {
        &self.pace.timing
    }

    fn width(&self) -> Width {
        Width::Serial
    }
}

#[diagnostic::do_not_recommend]
impl<SPI: SpiDevice, D: Pacer> Interface for SerialDevice<SPI, D> {
    fn write(&mut self, register: Register, bytes: &[u8]) -> Result<(), Self::Error> {
        let mut burst = Burst::new();
        for bytes in bytes.chunks(self.transaction_len(register, D::MEASURES)) {
            let octets = burst.frame(register, bytes);
            self.delay
                .before_byte(self.pace.gap(register, true, D::MEASURES));
            self.is_cut = true;
            self.spi.write(octets).map_err(BusError::Bus)?;
            self.is_cut = false;
            self.delay.after_byte(Transfer::Shortest);
        }
        Ok(())
    }

    fn wait_us(&mut self, us: u32) {
        self.delay.pause_us(us);
    }

    fn resync(&mut self, _: Resync) -> Result<(), Self::Error> {
        Interface::finish(self)
    }

    /// After a cut transaction, sends an empty one, which drains the bus and lowers chip select.
    fn finish(&mut self) -> Result<(), Self::Error> {
        if self.is_cut {
            self.spi.transaction(&mut []).map_err(BusError::Bus)?;
            self.is_cut = false;
        }
        Ok(())
    }
}

#[cfg(feature = "async")]
#[diagnostic::do_not_recommend]
impl<SPI, D> crate::interface::AsyncInterface for SerialDevice<SPI, D>
where
    SPI: embedded_hal_async::spi::SpiDevice,
    D: crate::interface::AsyncPacer,
{
    async fn write(&mut self, register: Register, bytes: &[u8]) -> Result<(), Self::Error> {
        let mut burst = Burst::new();
        for bytes in bytes.chunks(self.transaction_len(register, D::MEASURES)) {
            let octets = burst.frame(register, bytes);
            self.delay
                .before_byte(self.pace.gap(register, true, D::MEASURES))
                .await;
            self.is_cut = true;
            self.spi.write(octets).await.map_err(BusError::Bus)?;
            self.is_cut = false;
            self.delay.after_byte(Transfer::Shortest);
        }
        Ok(())
    }

    async fn wait_us(&mut self, us: u32) {
        self.delay.pause_us(us).await;
    }

    async fn resync(&mut self, _: Resync) -> Result<(), Self::Error> {
        crate::interface::AsyncInterface::finish(self).await
    }

    async fn finish(&mut self) -> Result<(), Self::Error> {
        if self.is_cut {
            self.spi.transaction(&mut []).await.map_err(BusError::Bus)?;
            self.is_cut = false;
        }
        Ok(())
    }
}
