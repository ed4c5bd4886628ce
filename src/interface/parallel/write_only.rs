//! The parallel interface with R/W tied low.

use embedded_hal::digital::OutputPin;

use crate::interface::{
    Bus, BusError, Interface, Pacer, Port, Register, Resync, Timing, Width,
    pacing::pacer::{Gap, Transfer},
};

/// An 8-bit or 4-bit parallel bus, with the R/W pin tied low. Unlike
/// [`ParallelRw`](crate::interface::ParallelRw), it only writes.
///
/// Its data lines are [`Pins8`](crate::interface::Pins8), [`Pins4`](crate::interface::Pins4) or a
/// [`Port`] of your own.
///
/// ```
/// use st7920_display::{St7920, interface::{Parallel, Pins4}};
/// # let sim = st7920_display::sim::Simulator::new();
/// # let [.., db4, db5, db6, db7] = sim.data_pins();
/// # let (rs, e, delay) = (sim.rs(), sim.e(), sim.delay());
///
/// let mut lcd = St7920::new(Parallel::new(Pins4 { db4, db5, db6, db7 }, rs, e, delay));
/// lcd.init()?;
#[doc = doc_end!()]
/// ```
#[derive(Debug)]
pub struct Parallel<P, RS, E, D> {
    pub(crate) port: P,
    rs: RS,
    e: E,
    delay: D,
    pub(crate) timing: Timing,
    /// Whether E is low. It is `None` until E is first set, and stays `Some(false)` if a pulse was
    /// cut.
    e_is_low: Option<bool>,
}

impl<P, RS, E, D> Parallel<P, RS, E, D> {
    /// Makes a bus with the datasheet's timing. `delay` is any `DelayNs`, or a
    /// [`Stopwatch`](crate::interface::Stopwatch).
    pub const fn new(port: P, rs: RS, e: E, delay: D) -> Self {
        Self {
            port,
            rs,
            e,
            delay,
            timing: Timing::DATASHEET,
            e_is_low: None,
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

    /// Gives back the port, the RS and E pins, and the delay. A new bus made from them needs
    /// [`Self::with_timing`] again.
    pub fn release(self) -> (P, RS, E, D) {
        (self.port, self.rs, self.e, self.delay)
    }
}

type Outcome<T, P, RS> =
    Result<T, BusError<<P as Port>::Error, <RS as embedded_hal::digital::ErrorType>::Error>>;

impl<P: Port, RS: OutputPin, E: OutputPin<Error = RS::Error>, D: Pacer> Parallel<P, RS, E, D> {
    pub(crate) fn set_register(&mut self, register: Register) -> Outcome<(), P, RS> {
        let level = register == Register::Data;
        self.rs.set_state(level.into()).map_err(BusError::Pin)
    }

    /// Makes one pulse of E, and calls `sample` just before E falls. The caller must have waited
    /// out E's cycle since the last pulse.
    pub(super) fn strobe<T>(
        &mut self,
        sample: impl FnOnce(&mut P) -> Result<T, P::Error>,
    ) -> Outcome<T, P, RS> {
        self.delay.pause_ns(self.timing.setup_ns);
        self.e_is_low = Some(false);
        self.e.set_high().map_err(BusError::Pin)?;
        self.delay.pause_ns(self.timing.enable_pulse_ns);
        let sampled = sample(&mut self.port).map_err(BusError::Bus)?;
        self.lower_e()?;
        Ok(sampled)
    }

    /// Returns the least time that a strobe's setup, pulse and hold take with this pacer.
    fn strobe_ns(&self) -> u16 {
        D::paused_ns(self.timing.setup_ns)
            .saturating_add(D::paused_ns(self.timing.enable_pulse_ns))
            .saturating_add(D::paused_ns(self.timing.hold_ns))
    }

    /// Returns the time that must pass between two strobes to make up E's cycle.
    fn rest_ns(&self) -> u16 {
        self.timing.enable_cycle_ns.saturating_sub(self.strobe_ns())
    }

    /// Returns the least time that a strobe and the rest after it take.
    pub(super) fn cycle_ns(&self) -> u32 {
        u32::from(self.strobe_ns()) + u32::from(D::paused_ns(self.rest_ns()))
    }

    /// Waits out E's cycle, and at least `least_ns`.
    pub(crate) fn rest(&mut self, least_ns: u16) {
        self.delay.pause_ns(self.rest_ns().max(least_ns));
    }

    /// Sends levels to a controller that is not busy. The lines are set before the rest of E's
    /// cycle is waited out, so that open-drain lines can rise meanwhile.
    pub(super) fn put(&mut self, levels: u8, rise_ns: u16) -> Outcome<(), P, RS> {
        self.port.write(levels).map_err(BusError::Bus)?;
        self.rest(rise_ns);
        self.strobe(|_| Ok(()))
    }

    /// Returns the gap before a byte, which must also cover E's cycle. A small microcontroller
    /// takes long to divide by 1,000, so this uses 512 and 1,024, each of which lengthens the wait.
    fn gap(&self, us: u16) -> Gap {
        Gap {
            us: us.max(self.timing.enable_cycle_ns / 512 + 1),
            transfer_us: self.strobe_ns() / 1_024,
        }
    }

    /// Sends levels once `us` have passed since the last byte.
    fn put_after(&mut self, levels: u8, us: u16) -> Outcome<(), P, RS> {
        self.port.write(levels).map_err(BusError::Bus)?;
        if D::MEASURES {
            // A `Stopwatch` may find that the gap is already over. Open-drain lines still need time
            // to rise, or the controller would read their ones as zeros.
            self.delay.pause_ns(self.timing.rise_ns);
        }
        self.delay.before_byte(self.gap(us));
        self.strobe(|_| Ok(()))
    }

    pub(super) fn put_byte(&mut self, byte: u8, after_us: u16, rise_ns: u16) -> Outcome<(), P, RS> {
        self.put_after(byte, after_us)?;
        if P::IS_FOUR_BIT {
            self.put(byte << 4, rise_ns)?;
        }
        self.delay.after_byte(Transfer::Other);
        Ok(())
    }

    pub(crate) fn put_nibble(&mut self, levels: u8, after_us: u16) -> Outcome<(), P, RS> {
        self.put_after(levels & 0xF0, after_us)?;
        self.delay.after_byte(Transfer::Other);
        Ok(())
    }

    fn lower_e(&mut self) -> Outcome<(), P, RS> {
        self.e.set_low().map_err(BusError::Pin)?;
        self.e_is_low = Some(true);
        self.delay.pause_ns(self.timing.hold_ns);
        Ok(())
    }

    /// Starts the next gap now. A `Stopwatch` has not seen the bytes that were paced by the busy
    /// flag, and would otherwise let the next byte follow the last of them too soon.
    pub(super) fn note_polled_bytes(&mut self) {
        self.delay.after_byte(Transfer::Other);
    }

    /// Lowers E. If a fault left E high, its fall may complete any instruction, even Clear, so the
    /// wait for Clear follows.
    pub(super) fn settle(&mut self) -> Outcome<(), P, RS> {
        let was_stuck = self.e_is_low == Some(false);
        self.finish()?;
        if was_stuck {
            self.delay.pause_us(self.timing.clear_us.into());
        }
        Ok(())
    }
}

impl<P: Port, RS: OutputPin, E, D> Bus for Parallel<P, RS, E, D> {
    type Error = BusError<P::Error, RS::Error>;

    fn timing(&self) -> &Timing {
        &self.timing
    }

    fn width(&self) -> Width {
        if P::IS_FOUR_BIT {
            Width::FourBit
        } else {
            Width::EightBit
        }
    }
}

impl<P, RS, E, D> Interface for Parallel<P, RS, E, D>
where
    P: Port,
    RS: OutputPin,
    E: OutputPin<Error = RS::Error>,
    D: Pacer,
{
    fn write(&mut self, register: Register, bytes: &[u8]) -> Result<(), Self::Error> {
        self.set_register(register)?;
        // Open-drain lines need time to rise before the low nibble too. A delay's shortest wait
        // gives them that, but a `Stopwatch` would not.
        let rise_ns = if D::MEASURES { self.timing.rise_ns } else { 0 };
        for (i, &byte) in bytes.iter().enumerate() {
            self.put_byte(byte, self.timing.gap_us(register, i == 0), rise_ns)?;
        }
        Ok(())
    }

    fn wait_us(&mut self, us: u32) {
        self.delay.pause_us(us);
    }

    /// Works as the default does, but gives each nibble the time that it needs if the controller
    /// takes it for a whole instruction. That also gets a start-up through in four nibbles.
    fn resync(&mut self, why: Resync) -> Result<(), Self::Error> {
        self.settle()?;
        if !P::IS_FOUR_BIT {
            return Ok(());
        }
        let nibbles = match why {
            Resync::StartUp => [0x20, 0x30, 0x00, 0x20],
            Resync::Running => [0x80, 0x30, 0x80, 0x20],
        };
        let us = self.timing.instruction_us;
        self.set_register(Register::Instruction)?;
        for nibble in nibbles {
            self.put_nibble(nibble, us)?;
            // The nibble 2 may have completed a cut byte to 02H, which is Home, and the busy
            // controller would lose the next nibble.
            if why == Resync::StartUp && nibble == 0x20 && self.timing.home_us > us {
                self.wait_us(self.timing.home_us.into());
            }
        }
        Ok(())
    }

    fn finish(&mut self) -> Result<(), Self::Error> {
        if self.e_is_low == Some(true) {
            return Ok(());
        }
        self.delay.pause_ns(self.timing.enable_pulse_ns);
        self.lower_e()
    }
}
