//! The parallel interface with R/W wired.

use embedded_hal::digital::OutputPin;

use crate::interface::{
    Bus, BusError, Interface, Pacer, Parallel, Port, ReadInterface, ReadPort, Register, Resync,
    Timing, Width,
};

const BUSY_FLAG: u8 = 0x80;

/// A parallel bus with the R/W pin wired. Unlike [`Parallel`], it can read from the controller, and
/// it polls the controller's busy flag instead of waiting a fixed time.
///
/// If the flag stays set for 10 ms of polling, or for twice the [Clear time](Timing::clear_us) if
/// that is longer, the call fails with [`BusError::BusyTimeout`]. During a read, a 5 V module
/// drives the data pins to 5 V, so your pins must tolerate that.
///
/// Open-drain pins rise slowly on the controller's own pull-ups, so each write allows
/// [`Timing::rise_ns`] for that.
///
/// ```
/// use st7920_display::{St7920, interface::{Parallel, ParallelRw, Pins4}};
/// # let sim = st7920_display::sim::Simulator::new();
/// # let [.., db4, db5, db6, db7] = sim.data_pins();
/// # let (rs, rw, e, delay) = (sim.rs(), sim.rw(), sim.e(), sim.delay());
///
/// let bus = Parallel::new(Pins4 { db4, db5, db6, db7 }, rs, e, delay);
/// let mut lcd = St7920::new(ParallelRw::new(bus, rw));
/// lcd.init()?;
/// assert_eq!(lcd.repair()?, 0);
#[doc = doc_end!()]
/// ```
#[derive(Debug)]
pub struct ParallelRw<P, RS, E, RW, D> {
    bus: Parallel<P, RS, E, D>,
    rw: RW,
    /// How many more bytes are sent after a fixed wait. The busy flag cannot be read until those
    /// have put the controller in the right width.
    unpolled: u8,
}

impl<P, RS, E, RW, D> ParallelRw<P, RS, E, RW, D> {
    /// Adds the R/W pin to a bus whose port is a [`ReadPort`].
    pub const fn new(bus: Parallel<P, RS, E, D>, rw: RW) -> Self {
        Self {
            bus,
            rw,
            unpolled: 0,
        }
    }

    /// Lends out the delay.
    pub const fn delay_mut(&mut self) -> &mut D {
        self.bus.delay_mut()
    }

    /// Gives back the `Parallel` bus and the R/W pin.
    pub fn release(self) -> (Parallel<P, RS, E, D>, RW) {
        (self.bus, self.rw)
    }
}

impl<P: Port, RS: OutputPin, E, RW, D> Bus for ParallelRw<P, RS, E, RW, D> {
    type Error = BusError<P::Error, RS::Error>;

    fn timing(&self) -> &Timing {
        self.bus.timing()
    }

    fn width(&self) -> Width {
        self.bus.width()
    }
}

impl<P, RS, E, RW, D> ParallelRw<P, RS, E, RW, D>
where
    P: ReadPort,
    RS: OutputPin,
    E: OutputPin<Error = RS::Error>,
    RW: OutputPin<Error = RS::Error>,
    D: Pacer,
{
    fn get(&mut self) -> Result<u8, <Self as Bus>::Error> {
        let first = self.bus.strobe(P::read)?;
        if !P::IS_FOUR_BIT {
            return Ok(first);
        }
        self.bus.rest(0);
        Ok((first & 0xF0) | (self.bus.strobe(P::read)? >> 4))
    }

    /// Polls until the controller is free. It returns the address counter, and leaves R/W high.
    fn poll(&mut self) -> Result<u8, <Self as Bus>::Error> {
        self.bus.port.listen().map_err(BusError::Bus)?;
        self.bus.rest(0);
        self.rw.set_high().map_err(BusError::Pin)?;
        self.bus.set_register(Register::Instruction)?;
        let poll_ns = self.bus.cycle_ns().max(100) << u8::from(P::IS_FOUR_BIT);
        let mut left_ns = u32::from(self.timing().clear_us.max(5_000)) * 2_000;
        loop {
            let status = self.get()?;
            if status & BUSY_FLAG == 0 {
                return Ok(status);
            }
            left_ns = left_ns.checked_sub(poll_ns).ok_or(BusError::BusyTimeout)?;
            self.bus.rest(0);
        }
    }
}

impl<P, RS, E, RW, D> Interface for ParallelRw<P, RS, E, RW, D>
where
    P: ReadPort,
    RS: OutputPin,
    E: OutputPin<Error = RS::Error>,
    RW: OutputPin<Error = RS::Error>,
    D: Pacer,
{
    fn write(&mut self, register: Register, bytes: &[u8]) -> Result<(), Self::Error> {
        for &byte in bytes {
            if self.unpolled > 0 {
                self.unpolled -= 1;
                self.rw.set_low().map_err(BusError::Pin)?;
                self.bus.set_register(register)?;
                let timing = *self.timing();
                (self.bus).put_byte(byte, timing.instruction_us, timing.rise_ns)?;
                continue;
            }
            self.poll()?;
            self.rw.set_low().map_err(BusError::Pin)?;
            self.bus.set_register(register)?;
            let rise_ns = self.timing().rise_ns;
            self.bus.put(byte, rise_ns)?;
            if P::IS_FOUR_BIT {
                self.bus.put(byte << 4, rise_ns)?;
            }
        }
        Ok(())
    }

    fn wait_us(&mut self, us: u32) {
        self.bus.wait_us(us);
    }

    /// Gets back in step with fixed waits and no polling. A controller that is out of step would
    /// return an address bit where the busy flag is expected.
    fn resync(&mut self, why: Resync) -> Result<(), Self::Error> {
        self.bus.settle()?;
        self.bus.note_polled_bytes();
        self.rw.set_low().map_err(BusError::Pin)?;
        // On both 4 and 8 bits, the controller's width is sure only after three more bytes of
        // recovery.
        self.unpolled = 3;
        self.bus.resync(why)
    }

    fn finish(&mut self) -> Result<(), Self::Error> {
        self.bus.finish()
    }
}

impl<P, RS, E, RW, D> ReadInterface for ParallelRw<P, RS, E, RW, D>
where
    P: ReadPort,
    RS: OutputPin,
    E: OutputPin<Error = RS::Error>,
    RW: OutputPin<Error = RS::Error>,
    D: Pacer,
{
    fn read(&mut self, register: Register) -> Result<u8, Self::Error> {
        let address = self.poll()?;
        if register == Register::Instruction {
            return Ok(address);
        }
        self.bus.set_register(register)?;
        self.bus.rest(0);
        self.get()
    }
}
