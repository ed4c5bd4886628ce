//! Driving the panel through somebody else's display-interface bus.

use display_interface::{DataFormat, DisplayError, WriteOnlyDataCommand};

use crate::interface::{
    Bus, BusError, Interface, Pacer, Register, Timing, Width,
    pacing::pacer::{Gap, Transfer},
};

/// A bus that wraps one from a display-interface crate, and adds the wait that the controller needs
/// before each byte. It can be blocking or async.
///
/// Unlike [`Pacer`], which is the trait for a delay, this is a bus that you give to the driver.
///
/// The bus must deliver whole bytes, as an 8-bit parallel one does. `display-interface-spi` does
/// not speak the ST7920's serial protocol; use [`SerialDevice`](crate::interface::SerialDevice) for SPI.
///
/// ```
/// use display_interface_parallel_gpio::{Generic8BitBus, PGPIO8BitInterface};
/// use st7920_display::{St7920, interface::{Paced, Timing, WriteStrobe}};
/// # let sim = st7920_display::sim::Simulator::new();
/// # let (data_pins, rs, e, delay) = (sim.data_pins().into(), sim.rs(), sim.e(), sim.delay());
///
/// let wr = WriteStrobe::new(e, delay.clone(), Timing::DATASHEET);
/// let gpio = PGPIO8BitInterface::new(Generic8BitBus::new(data_pins), rs, wr);
/// let mut lcd = St7920::new(Paced::new(gpio, delay));
/// lcd.init()?;
/// # assert_eq!(sim.violations(), []);
#[doc = doc_end!()]
/// ```
#[derive(Debug)]
pub struct Paced<DI, D> {
    bus: DI,
    delay: D,
    pub(crate) timing: Timing,
}

impl<DI, D> Paced<DI, D> {
    /// Wraps `bus`, with the datasheet's timing. `delay` is any `DelayNs`, or a
    /// [`Stopwatch`](crate::interface::Stopwatch).
    pub const fn new(bus: DI, delay: D) -> Self {
        Self {
            bus,
            delay,
            timing: Timing::DATASHEET,
        }
    }

    /// Uses other waits than [`Timing::DATASHEET`].
    #[must_use]
    pub const fn with_timing(mut self, timing: Timing) -> Self {
        self.timing = timing;
        self
    }

    /// Lends out the delay.
    pub const fn delay_mut(&mut self) -> &mut D {
        &mut self.delay
    }

    /// Gives back the inner bus and the delay. A new bus made from them needs [`Self::with_timing`]
    /// again.
    pub fn release(self) -> (DI, D) {
        (self.bus, self.delay)
    }

    /// Returns the gap before a byte. The transfer counts for nothing, because the inner bus may
    /// skip pins that do not change, so its length depends on the byte.
    const fn gap(&self, register: Register, is_first: bool) -> Gap {
        Gap {
            us: self.timing.gap_us(register, is_first),
            transfer_us: 0,
        }
    }
}

impl<DI, D> Bus for Paced<DI, D> {
    type Error = BusError<DisplayError>;

    fn timing(&self) -> &Timing {
        &self.timing
    }

    fn width(&self) -> Width {
        Width::EightBit
    }
}

impl<DI: WriteOnlyDataCommand, D: Pacer> Interface for Paced<DI, D> {
    fn write(&mut self, register: Register, bytes: &[u8]) -> Result<(), Self::Error> {
        for (i, byte) in bytes.chunks(1).enumerate() {
            self.delay.before_byte(self.gap(register, i == 0));
            match register {
                Register::Instruction => self.bus.send_commands(DataFormat::U8(byte)),
                Register::Data => self.bus.send_data(DataFormat::U8(byte)),
            }
            .map_err(BusError::Bus)?;
            self.delay.after_byte(Transfer::Other);
        }
        Ok(())
    }

    fn wait_us(&mut self, us: u32) {
        self.delay.pause_us(us);
    }
}

#[cfg(feature = "async")]
impl<DI, D> crate::interface::AsyncInterface for Paced<DI, D>
where
    DI: display_interface::AsyncWriteOnlyDataCommand,
    D: crate::interface::AsyncPacer,
{
    async fn write(&mut self, register: Register, bytes: &[u8]) -> Result<(), Self::Error> {
        for (i, byte) in bytes.chunks(1).enumerate() {
            self.delay.before_byte(self.gap(register, i == 0)).await;
            match register {
                Register::Instruction => self.bus.send_commands(DataFormat::U8(byte)).await,
                Register::Data => self.bus.send_data(DataFormat::U8(byte)).await,
            }
            .map_err(BusError::Bus)?;
            self.delay.after_byte(Transfer::Other);
        }
        Ok(())
    }

    async fn wait_us(&mut self, us: u32) {
        self.delay.pause_us(us).await;
    }
}
