//! The wires between MCU and controller, the virtual clock, and the faults on the way.

use std::collections::VecDeque;

use bitvec::prelude::*;
use embedded_hal::spi::{MODE_0, Mode, Phase, Polarity};

use super::{
    fault::{Countdown, Noise},
    lines::{Line, Lines},
    mcu::{Interrupts, Mcu},
};
use crate::{
    Panel,
    sim::{
        Effect, Fault, InjectedError, Quirk,
        chip::{
            controller::Controller,
            limits::{RESET_PULSE, Time, US, time},
            parallel::ParallelReceiver,
            serial::SerialReceiver,
        },
    },
};

#[derive(Debug, Default)]
struct Faults {
    hal_error: Countdown,
    effect: Option<Effect>,
    flipped_bit: Countdown,
    extra_clock: Countdown,
    /// Clocks until the lines freeze. It stays at 0.
    clocks_left: Option<u64>,
}

#[derive(Debug)]
pub(crate) struct Board {
    pub now: Time,
    pub stats_since: Time,
    pub chip: Controller,
    pub lines: Lines,
    pub mcu: Mcu,
    /// PSB.
    pub is_parallel: bool,
    serial: SerialReceiver,
    /// SID at a rise of SCLK that counts only if SCLK falls again while chip select stays low.
    held_bit: Option<bool>,
    parallel: ParallelReceiver,
    /// Edges that an SPI peripheral has yet to make.
    queue: VecDeque<(Time, Line, bool)>,
    faults: Faults,
    /// This is kept only while a window exists, and the number counts those.
    #[cfg(any(test, feature = "window"))]
    pub film: Option<(super::film::Film, usize)>,
    /// So is this.
    #[cfg(any(test, feature = "window"))]
    pub pace: Option<super::pace::Pace>,
    /// This is kept only if a variable asks the window for a picture.
    #[cfg(feature = "window")]
    pub first_screen: Option<super::first_screen::FirstScreen>,
}

impl Board {
    pub fn new(panel: Panel) -> Self {
        Self {
            now: 0,
            stats_since: 0,
            chip: Controller::new(panel),
            // RS and the data lines have pull-ups. An R/W that nobody drives counts as tied low.
            lines: Lines {
                rs: true,
                data: 0xFF,
                ..Lines::default()
            },
            mcu: Mcu::default(),
            is_parallel: false,
            serial: SerialReceiver::default(),
            held_bit: None,
            parallel: ParallelReceiver::default(),
            queue: VecDeque::new(),
            faults: Faults::default(),
            #[cfg(any(test, feature = "window"))]
            film: None,
            #[cfg(any(test, feature = "window"))]
            pace: None,
            #[cfg(feature = "window")]
            first_screen: super::first_screen::is_wanted()
                .then(super::first_screen::FirstScreen::new),
        }
    }

    pub fn inject(&mut self, fault: Fault) {
        let faults = &mut self.faults;
        match fault {
            Fault::HalError {
                after_calls,
                effect,
            } => {
                (faults.hal_error.0, faults.effect) = (Some(after_calls), Some(effect));
            }
            Fault::FlippedBit { after_clocks } => faults.flipped_bit.0 = Some(after_clocks),
            Fault::ExtraClock { after_clocks } => faults.extra_clock.0 = Some(after_clocks),
            Fault::Disconnect { after_clocks } => faults.clocks_left = Some(after_clocks),
            Fault::Interrupts {
                one_in,
                longest,
                seed,
            } => {
                self.mcu.interrupts = Some(Interrupts {
                    one_in,
                    longest: time(longest),
                    noise: Noise(seed),
                });
            }
            Fault::LostByte { after_bytes } => self.chip.lost_byte.0 = Some(after_bytes),
            Fault::CorruptRam { words, seed } => self.chip.corrupt(words, seed),
            Fault::PowerLoss => {
                self.chip.power_on(self.now);
                self.reset_receivers();
            }
            // Slow enough for the controller to take in whatever looks like a byte to it.
            Fault::ForeignTraffic(bytes) if self.is_parallel => {
                for levels in bytes {
                    self.advance(100 * US);
                    self.parallel
                        .strobe(&mut self.chip, self.now, &self.lines, levels);
                }
            }
            Fault::ForeignTraffic(bytes) => {
                self.queue_spi(bytes.view_bits(), 5 * US / 2, MODE_0);
                self.drain_spi();
            }
        }
    }

    pub fn clear_faults(&mut self) {
        self.faults = Faults::default();
        self.chip.lost_byte = Countdown::default();
        self.mcu.interrupts = None;
    }

    /// Makes one HAL call, telling `action` how much of it to do.
    #[inline]
    pub fn call<T>(
        &mut self,
        action: impl FnOnce(&mut Self, Effect) -> T,
    ) -> Result<T, InjectedError> {
        self.chip.stats.hal_calls += 1;
        if self.faults.hal_error.tick() {
            let effect = self.faults.effect.unwrap_or(Effect::Nothing);
            self.as_call(|board| action(board, effect));
            return Err(InjectedError);
        }
        Ok(self.as_call(|board| action(board, Effect::Everything)))
    }

    /// Does something in the middle of the time that the MCU takes for a call.
    #[inline]
    pub fn as_call<T>(&mut self, action: impl FnOnce(&mut Self) -> T) -> T {
        let before = self.mcu.half_call();
        self.advance_unless_zero(before);
        let result = action(self);
        let after = self.mcu.half_call();
        self.advance_unless_zero(after);
        result
    }

    /// A buffered write's first edges are due at once, but must stay in the buffer until time passes.
    fn advance_unless_zero(&mut self, by: Time) {
        if by > 0 {
            self.advance(by);
        }
    }

    pub fn advance(&mut self, by: Time) {
        let until = self.now + by;
        while let Some(&(at, line, high)) = self.queue.front().filter(|edge| edge.0 <= until) {
            self.queue.pop_front();
            self.wait_until(at);
            self.set(line, high);
        }
        self.wait_until(until);
    }

    /// Moves the clock over a time in which no line changes.
    fn wait_until(&mut self, time: Time) {
        #[cfg(any(test, feature = "window"))]
        if let Some((film, _)) = &mut self.film {
            film.run_until(time, &self.chip);
        }
        self.now = time;
    }

    /// Schedules the bits, after what is already queued.
    pub fn queue_spi(&mut self, bits: &BitSlice<u8, Msb0>, phase: Time, mode: Mode) {
        let idle = mode.polarity == Polarity::IdleHigh;
        let first_half = idle != (mode.phase == Phase::CaptureOnSecondTransition);
        let mut at = self.queue.back().map_or(self.now, |edge| edge.0);
        for bit in bits.iter().by_vals() {
            self.queue.push_back((at, Line::E, first_half));
            self.queue.push_back((at, Line::Rw, bit));
            self.queue.push_back((at + phase, Line::E, !first_half));
            at += 2 * phase;
        }
        if !bits.is_empty() {
            self.queue.push_back((at, Line::E, idle));
        }
    }

    pub fn drain_spi(&mut self) {
        self.advance(self.queue.back().map_or(0, |edge| edge.0 - self.now));
    }

    /// Loses the queued bits, but lets a clock pulse that has begun end.
    pub fn abort_spi(&mut self, mode: Mode) {
        let idle = mode.polarity == Polarity::IdleHigh;
        let end = (self.queue.iter()).position(|edge| (edge.1, edge.2) == (Line::E, idle));
        let end = end.filter(|_| self.lines.e != idle);
        self.queue.truncate(end.map_or(0, |end| end + 1));
        self.drain_spi();
    }

    pub fn get(&mut self, line: Line) -> bool {
        match line {
            Line::Rs => self.lines.rs,
            Line::Rw => self.lines.rw,
            Line::E => self.lines.e,
            Line::Reset => !self.chip.is_in_reset,
            Line::Data(_) if self.is_frozen() => true,
            Line::Data(n) => {
                let output = self.parallel.output(&mut self.chip, self.now, &self.lines);
                ((output & self.lines.data) >> n) & 1 == 1
            }
        }
    }

    pub fn set(&mut self, line: Line, high: bool) {
        if self.is_frozen() {
            return;
        }
        let was_high = match line {
            Line::Data(n) => {
                self.lines.data_driven |= 1 << n;
                (self.lines.data >> n) & 1 == 1
            }
            _ => self.get(line),
        };
        if was_high == high {
            return;
        }
        if (line, high, self.is_parallel) == (Line::E, true, false)
            && SerialReceiver::may_be_idling(&self.lines)
        {
            self.lines.e = true;
            self.held_bit = (!self.lines.rs).then_some(self.lines.rw);
            return;
        }
        let (now, chip, lines) = (self.now, &mut self.chip, &mut self.lines);
        match (line, self.is_parallel) {
            (Line::Reset, _) | (Line::Data(_), false) => {}
            (_, false) => SerialReceiver::check_edge(chip, now, lines, line, high),
            (_, true) => ParallelReceiver::check_edge(chip, now, lines, line, high),
        }
        match line {
            Line::Rs => {
                (lines.rs, lines.rs_changed) = (high, Some(now));
                self.held_bit = None;
                if !high && !self.is_parallel {
                    self.serial.deselect(chip, now);
                }
            }
            Line::Rw => (lines.rw, lines.rw_changed) = (high, Some(now)),
            Line::Data(n) => {
                (lines.data, lines.data_changed) = (lines.data ^ (1 << n), Some(now));
                lines.let_go[usize::from(n)] = high.then_some(now);
            }
            Line::E => {
                lines.e = high;
                *if high {
                    &mut lines.e_rose
                } else {
                    &mut lines.e_fell
                } = Some(now);
                if high != self.is_parallel {
                    self.clock(self.lines.rw);
                } else if let Some(sid) = self.held_bit.take() {
                    self.clock(sid);
                }
            }
            Line::Reset => {
                chip.is_in_reset = !high;
                let fell = core::mem::replace(&mut lines.reset_fell, (!high).then_some(now));
                chip.violations
                    .check_time(now, fell, RESET_PULSE, "the reset pulse");
                chip.reset();
                self.reset_receivers();
            }
        }
    }

    fn clock(&mut self, sid: bool) {
        let faults = &mut self.faults;
        faults.clocks_left = faults.clocks_left.map(|left| left - 1);
        let flip = faults.flipped_bit.tick();
        for _ in 0..1 + u8::from(faults.extra_clock.tick()) {
            if self.is_parallel {
                // Which line is hit varies; these four are wired on every parallel bus.
                let hit = u8::from(flip) << (4 + self.chip.stats.instructions % 4);
                let levels = self
                    .parallel
                    .settle(&mut self.chip, self.now, &mut self.lines);
                self.parallel
                    .strobe(&mut self.chip, self.now, &self.lines, levels ^ hit);
            } else if self.lines.rs || !self.chip.quirks.has(Quirk::DeselectIsolates) {
                self.serial.clock(&mut self.chip, self.now, sid != flip);
            }
        }
    }

    fn is_frozen(&self) -> bool {
        self.faults.clocks_left == Some(0)
    }

    fn reset_receivers(&mut self) {
        self.serial = SerialReceiver::default();
        self.parallel = ParallelReceiver::default();
    }
}
