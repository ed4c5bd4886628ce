//! The serial interface on plain pins.

use embedded_hal::digital::OutputPin;

use super::{
    chip_select::ChipSelect,
    framing::{SYNC, frame},
};
use crate::interface::{
    Bus, BusError, Interface, Pacer, Register, Resync, Timing, Width,
    pacing::pacer::{Gap, Transfer},
};

/// The datasheet's chip select hold time.
const SELECT_NS: u16 = 60;

/// A serial bus on any three output pins, for when no SPI is free. If chip select is tied high,
/// pass [`NoPin`](crate::interface::NoPin) for it.
///
/// ```
/// use st7920_display::{St7920, interface::BitBang};
/// # let sim = st7920_display::sim::Simulator::new();
/// # let (sclk, sid, cs, delay) = (sim.sclk(), sim.sid(), sim.cs(), sim.delay());
///
/// let mut lcd = St7920::new(BitBang::new(sclk, sid, cs, delay));
/// lcd.init()?;
#[doc = doc_end!()]
/// ```
#[derive(Debug)]
pub struct BitBang<SCLK, SID, CS, D> {
    sclk: SCLK,
    sid: SID,
    cs: ChipSelect<CS>,
    delay: D,
    pub(crate) timing: Timing,
    /// Whether a write has failed, perhaps in the middle of a byte.
    is_cut: bool,
}

impl<SCLK, SID, CS, D> BitBang<SCLK, SID, CS, D> {
    /// Makes a bus with the datasheet's timing. Wire `sclk` to the module's E pin, `sid` to R/W and
    /// `cs` to RS.
    pub const fn new(sclk: SCLK, sid: SID, cs: CS, delay: D) -> Self {
        Self {
            sclk,
            sid,
            cs: ChipSelect::new(cs),
            delay,
            timing: Timing::DATASHEET,
            is_cut: false,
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

    /// Gives back the pins and the delay. A new bus made from them needs [`Self::with_timing`] again.
    pub fn release(self) -> (SCLK, SID, CS, D) {
        (self.sclk, self.sid, self.cs.pin, self.delay)
    }
}

impl<SCLK, SID, CS, D> BitBang<SCLK, SID, CS, D>
where
    SCLK: OutputPin,
    SID: OutputPin<Error = SCLK::Error>,
    D: Pacer,
{
    /// Sends an octet. The controller takes a byte at its last rising edge, so a `Stopwatch` waits
    /// out `gap` just before that edge.
    fn shift_out(&mut self, mut octet: u8, gap: Option<Gap>) -> Result<(), SCLK::Error> {
        let phase_ns = self.timing.clock_phase_ns;
        self.is_cut = true;
        for bit in 0..8_u8 {
            let gap = gap.filter(|_| D::MEASURES && bit == 7);
            self.sclk.set_low()?;
            self.sid.set_state((octet & 0x80 != 0).into())?;
            octet <<= 1;
            self.delay.pause_ns(phase_ns);
            if let Some(gap) = gap {
                self.delay.before_byte(gap);
            }
            let raised = self.sclk.set_high();
            if gap.is_some() && raised.is_ok() {
                self.delay.after_byte(Transfer::Other);
            }
            // A pin that reports failure may have risen all the same, so the pulse gets its full
            // length before the error is returned.
            self.delay.pause_ns(phase_ns);
            raised?;
        }
        self.is_cut = false;
        Ok(())
    }
}

impl<SCLK: OutputPin, SID, CS: OutputPin, D> Bus for BitBang<SCLK, SID, CS, D> {
    type Error = BusError<SCLK::Error, CS::Error>;

    fn timing(&self) -> &Timing {
        &self.timing
    }

    fn width(&self) -> Width {
        Width::Serial
    }
}

impl<SCLK, SID, CS, D> Interface for BitBang<SCLK, SID, CS, D>
where
    SCLK: OutputPin,
    SID: OutputPin<Error = SCLK::Error>,
    CS: OutputPin,
    D: Pacer,
{
    fn write(&mut self, register: Register, bytes: &[u8]) -> Result<(), Self::Error> {
        self.cs.select().map_err(BusError::Pin)?;
        // An octet has 16 phases, so it takes 16 / 1,000 of a phase's nanoseconds in microseconds.
        // Dividing by 64 is quicker, and gives a little less, which only lengthens the wait.
        let octet_us = D::paused_ns(self.timing.clock_phase_ns) / 64;
        for (i, &byte) in bytes.iter().enumerate() {
            let [sync, high, low] = frame(register, byte);
            let us = self.timing.gap_us(register, i == 0);
            // The gap runs from one byte's last edge to the next byte's. A `Stopwatch` waits just
            // before that edge. A delay waits here, for the part of the gap that the clock's phases
            // do not fill.
            if !D::MEASURES {
                let transfer_us = octet_us * if i == 0 { 3 } else { 2 };
                self.delay.before_byte(Gap { us, transfer_us });
            }
            if i == 0 {
                self.shift_out(sync, None).map_err(BusError::Bus)?;
            }
            self.shift_out(high, None).map_err(BusError::Bus)?;
            self.shift_out(low, Some(Gap { us, transfer_us: 0 }))
                .map_err(BusError::Bus)?;
        }
        Ok(())
    }

    fn wait_us(&mut self, us: u32) {
        self.delay.pause_us(us);
    }

    fn resync(&mut self, _: Resync) -> Result<(), Self::Error> {
        if self.is_cut {
            // Chip select may be tied high, so only a sync byte is sure to end the cut byte. Its
            // bits may complete that byte to Clear, which needs the long wait after it.
            self.cs.select().map_err(BusError::Pin)?;
            self.delay.pause_us(self.timing.instruction_us.into());
            self.shift_out(SYNC, None).map_err(BusError::Bus)?;
            self.delay.pause_us(self.timing.clear_us.into());
            return Ok(());
        }
        self.finish()
    }

    /// Lowers the clock and then chip select, which is the order that the datasheet asks for.
    fn finish(&mut self) -> Result<(), Self::Error> {
        if self.cs.is_released() {
            return Ok(());
        }
        let lowered = self.sclk.set_low().map_err(BusError::Bus);
        self.delay.pause_ns(SELECT_NS);
        lowered.and(self.cs.release().map_err(BusError::Pin))
    }
}
