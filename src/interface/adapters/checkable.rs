//! What the panel check asks of a bus, beyond writing bytes.

use embedded_hal::{
    digital::OutputPin,
    spi::{SpiBus, SpiDevice},
};

use crate::interface::{
    BitBang, BusError, Interface, Paced, Pacer, Parallel, Port, Register, Serial, SerialDevice,
    Timing,
};

/// A bus that [`check_panel`](crate::check_panel) can run on.
///
/// For a bus of your own, an empty `impl` will do. Two of the check's cards need more than that,
/// and say so on the screen.
///
/// `ParallelRw` waits for the busy flag, which would hide what the check looks for. Hold R/W low,
/// and check with the `Parallel` inside it.
pub trait Checkable: Interface {
    /// Returns the bus's timing, if it can be changed.
    fn timing_mut(&mut self) -> Option<&mut Timing> {
        None
    }

    /// Sends a part of a byte by itself, and returns whether this bus can do so. A serial bus sends
    /// `bits` as one octet, with chip select high or low. A 4-bit bus sends the high nibble of
    /// `bits`, with RS low.
    ///
    /// # Errors
    ///
    /// If the HAL fails, return its error.
    #[doc(hidden)]
    fn send_part(&mut self, _bits: u8, _is_selected: bool) -> Result<bool, Self::Error> {
        Ok(false)
    }
}

impl<SPI: SpiBus, CS: OutputPin, D: Pacer> Checkable for Serial<SPI, CS, D> {
    fn timing_mut(&mut self) -> Option<&mut Timing> {
        Some(&mut self.pace.timing)
    }

    fn send_part(&mut self, bits: u8, is_selected: bool) -> Result<bool, Self::Error> {
        self.finish()?;
        if is_selected {
            self.cs.select().map_err(BusError::Pin)?;
        }
        self.wait_us(2 * u32::from(self.pace.timing.instruction_us));
        self.pace.held_us = 0;
        self.transfer(&[bits]).map_err(BusError::Bus)?;
        self.finish().map(|()| true)
    }
}

impl<SPI: SpiDevice, D: Pacer> Checkable for SerialDevice<SPI, D> {
    fn timing_mut(&mut self) -> Option<&mut Timing> {
        Some(&mut self.pace.timing)
    }
}

impl<SCLK, SID, CS, D> Checkable for BitBang<SCLK, SID, CS, D>
where
    Self: Interface,
{
    fn timing_mut(&mut self) -> Option<&mut Timing> {
        Some(&mut self.timing)
    }
}

impl<B, D> Checkable for Paced<B, D>
where
    Self: Interface,
{
    fn timing_mut(&mut self) -> Option<&mut Timing> {
        Some(&mut self.timing)
    }
}

impl<P, RS, E, D> Checkable for Parallel<P, RS, E, D>
where
    P: Port,
    RS: OutputPin,
    E: OutputPin<Error = RS::Error>,
    D: Pacer,
{
    fn timing_mut(&mut self) -> Option<&mut Timing> {
        Some(&mut self.timing)
    }

    fn send_part(&mut self, bits: u8, _: bool) -> Result<bool, Self::Error> {
        if P::IS_FOUR_BIT {
            self.set_register(Register::Instruction)?;
            self.put_nibble(bits, self.timing.instruction_us)?;
        }
        Ok(P::IS_FOUR_BIT)
    }
}
