//! The embedded-hal side of the simulator.

use bitvec::view::BitView;
use embedded_hal::{
    delay::DelayNs,
    digital::{self, InputPin, OutputPin},
    spi::{self, MODE_0, Mode, Polarity, SpiBus},
};

use super::{lines::Line, mcu::end_of_ticked_delay, shared::Shared};
use crate::sim::{
    Effect, InjectedError,
    chip::limits::{MS, NS, Time, US},
};

/// An SPI bus, blocking or async, on the simulator's SCLK and SID. Reads give zeros.
#[derive(Clone, Debug)]
pub struct Spi {
    board: Shared,
    phase: Time,
    mode: Mode,
    is_buffered: bool,
}

impl Spi {
    pub(crate) fn new(board: Shared, hz: u32) -> Self {
        Self {
            board,
            phase: (500 * MS).div_ceil(hz.max(1).into()),
            mode: MODE_0,
            is_buffered: false,
        }
    }

    /// Runs it in another mode than 0, and moves the clock to that mode's idle level at once.
    ///
    /// The controller takes modes 0 and 3. Modes 1 and 2 change SID as the clock rises, which is
    /// reported as a violation.
    ///
    /// ```
    /// use embedded_hal::spi::MODE_3;
    /// use st7920_display::{St7920, interface::Serial, sim::Simulator};
    ///
    /// let sim = Simulator::new();
    /// let spi = sim.spi(1_000_000).with_mode(MODE_3);
    /// St7920::new(Serial::new(spi, sim.cs(), sim.delay())).init().unwrap();
    /// assert_eq!(sim.violations(), []);
    /// ```
    #[must_use]
    pub fn with_mode(mut self, mode: Mode) -> Self {
        self.mode = mode;
        let idle = mode.polarity == Polarity::IdleHigh;
        self.board.lock().set(Line::E, idle);
        self
    }

    /// Makes a write return at once, with its bits going out as virtual time passes.
    ///
    /// embedded-hal allows that, so it catches code that forgets to flush before a delay or a
    /// change of chip select.
    #[must_use]
    pub fn buffered(mut self) -> Self {
        self.is_buffered = true;
        self
    }
}

impl spi::ErrorType for Spi {
    type Error = InjectedError;
}

impl SpiBus for Spi {
    fn read(&mut self, words: &mut [u8]) -> Result<(), InjectedError> {
        SpiBus::transfer(self, words, &[])
    }

    fn write(&mut self, words: &[u8]) -> Result<(), InjectedError> {
        self.board.call(|board, effect| {
            board.chip.stats.spi_writes += 1;
            let bits = words.view_bits();
            let count = match effect {
                Effect::Nothing => 0,
                Effect::Half => bits.len() / 2,
                Effect::Everything => bits.len(),
            };
            board.queue_spi(&bits[..count], self.phase, self.mode);
            if !self.is_buffered {
                board.drain_spi();
            }
        })
    }

    fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), InjectedError> {
        let mut words = write.to_vec();
        words.resize(read.len().max(write.len()), 0);
        read.fill(0);
        SpiBus::write(self, &words)
    }

    fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), InjectedError> {
        let result = SpiBus::write(self, words);
        words.fill(0);
        result
    }

    fn flush(&mut self) -> Result<(), InjectedError> {
        self.board.call(|board, effect| match effect {
            Effect::Everything => board.drain_spi(),
            Effect::Nothing | Effect::Half => board.abort_spi(self.mode),
        })
    }
}

/// A GPIO pin wired to the module. Data pins are open-drain.
#[derive(Clone, Debug)]
pub struct Pin {
    pub(crate) board: Shared,
    pub(crate) line: Line,
}

impl digital::ErrorType for Pin {
    type Error = InjectedError;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), InjectedError> {
        self.set_state(false.into())
    }

    fn set_high(&mut self) -> Result<(), InjectedError> {
        self.set_state(true.into())
    }

    fn set_state(&mut self, state: digital::PinState) -> Result<(), InjectedError> {
        self.board.call(|board, effect| {
            if effect == Effect::Everything {
                board.set(self.line, state.into());
            }
        })
    }
}

impl InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, InjectedError> {
        self.board.call(|board, _| board.get(self.line))
    }

    fn is_low(&mut self) -> Result<bool, InjectedError> {
        self.is_high().map(|high| !high)
    }
}

/// A delay, blocking or async, that moves the virtual clock and takes no real time.
#[derive(Clone, Debug)]
pub struct Delay {
    board: Shared,
    tick_hz: Option<u32>,
}

impl Delay {
    pub(crate) const fn new(board: Shared) -> Self {
        Self {
            board,
            tick_hz: None,
        }
    }

    /// Makes it count whole ticks from the last one, as embassy-time's delay does. A wait can then
    /// be up to a tick longer than asked, or up to a tick shorter. 0 Hz counts as 1.
    #[must_use]
    pub fn with_tick(mut self, hz: u32) -> Self {
        self.tick_hz = Some(hz.max(1));
        self
    }

    pub(crate) fn pass(&self, count: u32, unit: Time) {
        self.board.as_call(|board| {
            board.chip.stats.delays += 1;
            let length = Time::from(count) * unit;
            board.advance(match self.tick_hz {
                Some(hz) => end_of_ticked_delay(board.now, length, hz) - board.now,
                None => length,
            });
        });
    }
}

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.pass(ns, NS);
    }

    fn delay_us(&mut self, us: u32) {
        self.pass(us, US);
    }

    fn delay_ms(&mut self, ms: u32) {
        self.pass(ms, MS);
    }
}
