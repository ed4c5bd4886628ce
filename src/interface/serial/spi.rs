//! The serial interface over an SPI bus of its own.

use embedded_hal::{
    digital::OutputPin,
    spi::{self, SpiBus},
};

use super::{
    chip_select::ChipSelect,
    framing::{BURST, Burst, Pace, frame},
};
use crate::interface::{
    Bus, BusError, Interface, NoPin, Pacer, Register, Resync, Timing, Width,
    pacing::pacer::{Gap, Transfer},
};

/// A serial bus on an `SpiBus` and a chip-select pin, blocking or async. This is the usual choice.
///
/// It owns the SPI bus, and drives chip select itself, active high. If you have an `SpiDevice`
/// instead, use [`SerialDevice`](crate::interface::SerialDevice).
///
/// Use SPI mode 0 or 3, most significant bit first, at up to 2.5 MHz (1.6 MHz at 2.7 V).
///
/// Some SPI buses return before their last bits are out. So at the end of a flush, chip select
/// stays high for up to 0.26 ms plus the time of one byte. That covers clocks down to 62.5 kHz, and
/// any slower one that you give to [`with_clock_hz`](Self::with_clock_hz).
///
/// ```
/// use st7920_display::{St7920, interface::Serial};
/// # let sim = st7920_display::sim::Simulator::new();
/// # let (spi, cs, delay) = (sim.spi(1_000_000), sim.cs(), sim.delay());
///
/// let mut lcd = St7920::new(Serial::new(spi, cs, delay));
/// lcd.init()?;
/// let (spi, cs, delay) = lcd.release().release();
#[doc = doc_end!()]
/// ```
#[derive(Debug)]
pub struct Serial<SPI, CS, D> {
    spi: SPI,
    pub(crate) cs: ChipSelect<CS>,
    delay: D,
    pub(crate) pace: Pace,
}

impl<SPI, D> Serial<SPI, NoPin, D> {
    /// Makes a bus with two wires, for a module whose chip select is tied high.
    pub const fn without_cs(spi: SPI, delay: D) -> Self {
        Self::new(spi, NoPin, delay)
    }
}

impl<SPI, CS, D> Serial<SPI, CS, D> {
    /// Makes a bus that keeps the datasheet's timing at any SPI clock.
    ///
    /// `delay` is any `DelayNs`, which waits the whole 72 µs before each byte, or a
    /// [`Stopwatch`](crate::interface::Stopwatch), which is quicker.
    pub const fn new(spi: SPI, cs: CS, delay: D) -> Self {
        Self {
            spi,
            cs: ChipSelect::new(cs),
            delay,
            pace: Pace::UNKNOWN_CLOCK,
        }
    }

    /// Tells the bus its SPI clock, so that the time of a transfer counts towards the wait between
    /// bytes. With a delay and a clock of 222 kHz or less, no wait is left, and bytes that follow
    /// one another go out in one write.
    ///
    /// **With a delay, a figure below the real clock loses bytes.** A figure above it is safe. Many
    /// HALs pick a divider near the clock that you ask for, often a faster one, so give the clock
    /// that results. 0 means that the clock is not known. A
    /// [`Stopwatch`](crate::interface::Stopwatch) checks the figure against the transfers that it
    /// has timed.
    ///
    /// With a delay and a clock above 222 kHz, the figure also needs an SPI bus whose `flush` waits
    /// for the last bit. On stm32f4xx-hal's one-wire SPI, leave it out or use a `Stopwatch`.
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

    /// Gives back the SPI bus, the chip-select pin and the delay. A new bus made from them needs
    /// [`Self::with_timing`] and [`Self::with_clock_hz`] again.
    pub fn release(self) -> (SPI, CS, D) {
        (self.spi, self.cs.pin, self.delay)
    }
}

impl<SPI: spi::ErrorType, CS: OutputPin, D> Bus for Serial<SPI, CS, D> {
    type Error = BusError<SPI::Error, CS::Error>;

    fn timing(&self) -> &Timing {
        &self.pace.timing
    }

    fn width(&self) -> Width {
        Width::Serial
    }
}

impl<SPI: SpiBus, CS: OutputPin, D: Pacer> Serial<SPI, CS, D> {
    pub(crate) fn transfer(&mut self, octets: &[u8]) -> Result<(), SPI::Error> {
        self.spi.write(octets)?;
        // `write` may return while the bits are still in a FIFO, and the next gap would start too
        // soon.
        self.spi.flush()
    }

    #[inline(never)] // One copy of the HAL's delay serves the waits that are not for each byte.
    fn wait(&mut self, gap: Gap) {
        self.delay.before_byte(gap);
    }

    /// Sends each byte in a transfer of its own, with a wait before it.
    fn write_bytewise(&mut self, register: Register, bytes: &[u8]) -> Result<(), SPI::Error> {
        let Some((&first, rest)) = bytes.split_first() else {
            return Ok(());
        };
        self.delay
            .before_byte(self.pace.first_gap(register, D::MEASURES));
        self.transfer(&frame(register, first))?;
        self.delay.after_byte(Transfer::Other);

        let gap = self.pace.gap(register, false, D::MEASURES);
        for &byte in rest {
            let [_sync, nibbles @ ..] = frame(register, byte);
            self.delay.before_byte(gap);
            self.transfer(&nibbles)?;
            self.delay.after_byte(Transfer::Shortest);
        }
        Ok(())
    }

    /// Sends many bytes in one transfer, for a clock so slow that they need no waits between them.
    #[inline(never)] // Inlined, its buffer would take stack on a bus that sends no bursts.
    fn write_bursts(&mut self, register: Register, bytes: &[u8]) -> Result<(), SPI::Error> {
        let mut burst = Burst::new();
        for bytes in bytes.chunks(BURST) {
            let gap = self.pace.first_gap(register, D::MEASURES);
            self.wait(gap);
            self.transfer(burst.frame(register, bytes))?;
        }
        Ok(())
    }
}

#[diagnostic::do_not_recommend]
impl<SPI: SpiBus, CS: OutputPin, D: Pacer> Interface for Serial<SPI, CS, D> {
    fn write(&mut self, register: Register, bytes: &[u8]) -> Result<(), Self::Error> {
        self.cs.select().map_err(BusError::Pin)?;
        // An AVR has no DMA to gain by bursts, and their code would take 0.5 KB.
        if !D::MEASURES && !cfg!(target_arch = "avr") && self.pace.is_self_paced(register) {
            self.write_bursts(register, bytes).map_err(BusError::Bus)
        } else {
            self.write_bytewise(register, bytes).map_err(BusError::Bus)
        }
    }

    fn wait_us(&mut self, us: u32) {
        self.delay.pause_us(us);
    }

    /// Lowers chip select, which makes the controller forget the bits of a cut byte.
    fn resync(&mut self, _: Resync) -> Result<(), Self::Error> {
        Interface::finish(self)
    }

    fn finish(&mut self) -> Result<(), Self::Error> {
        if self.cs.is_released() {
            return Ok(());
        }
        let drained = self.spi.flush().map_err(BusError::Bus);
        if self.cs.is_selected() {
            self.wait(self.pace.hold(D::MEASURES));
            self.delay.after_byte(Transfer::Other);
            self.pace.note_hold(D::MEASURES);
        }
        drained.and(self.cs.release().map_err(BusError::Pin))
    }
}

#[cfg(feature = "async")]
#[diagnostic::do_not_recommend]
impl<SPI, CS, D> crate::interface::AsyncInterface for Serial<SPI, CS, D>
where
    SPI: embedded_hal_async::spi::SpiBus,
    CS: OutputPin,
    D: crate::interface::AsyncPacer,
{
    async fn write(&mut self, register: Register, bytes: &[u8]) -> Result<(), Self::Error> {
        self.cs.select().map_err(BusError::Pin)?;
        let is_bursting = !D::MEASURES && self.pace.is_self_paced(register);
        let mut burst = Burst::new();
        for (i, bytes) in bytes
            .chunks(if is_bursting { BURST } else { 1 })
            .enumerate()
        {
            let has_sync = i == 0 || is_bursting;
            let (octets, kind) = match burst.frame(register, bytes) {
                [_, nibbles @ ..] if !has_sync => (nibbles, Transfer::Shortest),
                all => (all, Transfer::Other),
            };
            let gap = if has_sync {
                self.pace.first_gap(register, D::MEASURES)
            } else {
                self.pace.gap(register, false, D::MEASURES)
            };
            self.delay.before_byte(gap).await;
            self.spi.write(octets).await.map_err(BusError::Bus)?;
            self.spi.flush().await.map_err(BusError::Bus)?;
            self.delay.after_byte(kind);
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
        if self.cs.is_released() {
            return Ok(());
        }
        let drained = self.spi.flush().await.map_err(BusError::Bus);
        if self.cs.is_selected() {
            self.delay.before_byte(self.pace.hold(D::MEASURES)).await;
            self.delay.after_byte(Transfer::Other);
            self.pace.note_hold(D::MEASURES);
        }
        drained.and(self.cs.release().map_err(BusError::Pin))
    }
}
