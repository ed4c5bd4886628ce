//! Pacing by a free-running counter.

use core::fmt;

use super::{
    pacer::{Gap, Pacer, Transfer, Waits, spin_on_avr},
    ticks::{Rate, Shortest},
};

/// Times a bus's waits with a counter, which is quicker than a delay. Pass it wherever a bus takes
/// its delay.
///
/// A delay waits the whole time before each byte. A `Stopwatch` waits only for what is left since
/// the last byte ended, so the CPU's own work is not added. It allows one tick for reading the
/// counter, so a coarse counter is safe too. On an 8-bit AVR its arithmetic costs more than it
/// saves, so pass a delay there.
///
/// Tell an SPI bus its clock with `with_clock_hz`, or the highest clock if it varies. The
/// `Stopwatch` then starts each transfer early, by the time that its bits must take on the wire.
/// Without that call it assumes 2.5 MHz, the fastest that the controller takes.
///
/// It also times the transfers. It does not start early until it has seen 512 of them, and then by
/// no more than the shortest one took. So a clock figure that is too low does no harm, unless every
/// transfer so far was held up as well.
///
/// ```
/// use st7920_display::{St7920, interface::{Serial, Stopwatch}};
/// # let sim = st7920_display::sim::Simulator::new();
/// # let (spi, cs, mut microseconds) = (sim.spi(1_000_000), sim.cs(), sim.counter(1_000_000));
///
/// let stopwatch = Stopwatch::new(|| microseconds(), 1_000_000);
/// let mut lcd = St7920::new(Serial::new(spi, cs, stopwatch).with_clock_hz(1_000_000));
/// lcd.init()?;
/// # assert_eq!(sim.violations(), []);
#[doc = doc_end!()]
/// ```
///
/// The counter must wrap at 32 bits, so widen a 16-bit one as you read it. If it wraps unseen
/// between two reads, a wait only gets longer.
///
/// ```
/// # use st7920_display::{St7920, interface::{Serial, Stopwatch}};
/// # let sim = st7920_display::sim::Simulator::new();
/// # let (spi, cs, mut counter) = (sim.spi(1_000_000), sim.cs(), sim.counter(2_000_000));
/// # let mut read_timer = move || counter() as u16;
/// let mut total = 0_u32;
/// let now = move || {
///     total = total.wrapping_add(read_timer().wrapping_sub(total as u16).into());
///     total
/// };
/// let mut lcd = St7920::new(Serial::new(spi, cs, Stopwatch::new(now, 2_000_000)));
/// # lcd.init()?;
/// # assert_eq!(sim.violations(), []);
#[doc = doc_end!()]
/// ```
///
/// To name a `Stopwatch` in a struct field, give it a function and not a closure. With
/// `ticks as fn() -> u32`, its type is `Stopwatch<fn() -> u32>`. After `with_sleep(Delay)`, it is
/// `Stopwatch<fn() -> u32, fn(u32), SleepOn<Delay>>`.
pub struct Stopwatch<F, P = fn(u32), S = ()> {
    now: F,
    spin: Option<P>,
    /// What an async bus sleeps on. A blocking bus does not use it.
    sleep: S,
    rate: Rate,
    /// The count at which the last byte ended. It is `None` at first, during a transfer, and after
    /// one that failed.
    ended: Option<u32>,
    /// The count at which the last transfer began.
    started: u32,
    shortest: Shortest,
}

impl<F: FnMut() -> u32> Stopwatch<F> {
    /// Makes a stopwatch from a function that reads a counter.
    ///
    /// The counter must go up by one with each tick, and wrap at 2³². Cut a wider one with
    /// `as u32`. If its rate is not exact, round `ticks_per_second` up. A rate of 0 counts as 1.
    pub const fn new(now: F, ticks_per_second: u32) -> Self {
        Self {
            now,
            spin: None,
            sleep: (),
            rate: Rate::new(ticks_per_second),
            ended: None,
            started: 0,
            shortest: Shortest::UNKNOWN,
        }
    }
}

impl<F, P, S> Stopwatch<F, P, S> {
    /// Adds a busy-wait for times that are shorter than a coarse counter's tick.
    ///
    /// `spin` must wait at least the nanoseconds that it is given. It times the pulses of a signal,
    /// and the last fraction of a tick. Without it, each 200 ns pulse of a bit-banged or parallel
    /// bus takes two ticks.
    ///
    /// ```
    /// # use st7920_display::{St7920, interface::{BitBang, Stopwatch}};
    /// # let sim = st7920_display::sim::Simulator::new();
    /// # let (sclk, sid, cs, ticks) = (sim.sclk(), sim.sid(), sim.cs(), sim.counter(32_768));
    /// # let wait_cycles = |n| embedded_hal::delay::DelayNs::delay_ns(&mut sim.delay(), n * 15);
    /// // At 64 MHz a cycle is over 15 ns. On a Cortex-M, wait with `cortex_m::asm::delay`.
    /// let stopwatch = Stopwatch::new(ticks, 32_768).with_spin(|ns| wait_cycles(ns / 15 + 1));
    /// let mut lcd = St7920::new(BitBang::new(sclk, sid, cs, stopwatch));
    /// # lcd.init()?;
    /// # assert_eq!(sim.violations(), []);
    #[doc = doc_end!()]
    /// ```
    pub fn with_spin<Q: FnMut(u32)>(self, spin: Q) -> Stopwatch<F, Q, S> {
        self.with_helpers(|_, sleep| (Some(spin), sleep))
    }

    /// Gives an async bus a delay to sleep on. Without one, the bus yields to other tasks but never
    /// sleeps.
    ///
    /// The stopwatch checks its counter after each sleep, so a delay that wakes early does no harm.
    ///
    /// ```
    /// # use st7920_display::{St7920, interface::{Serial, Stopwatch}};
    /// # let sim = st7920_display::sim::Simulator::new();
    /// # let (spi, cs, ticks) = (sim.spi(1_000_000), sim.cs(), sim.counter(32_768));
    /// # let delay = sim.delay().with_tick(32_768);
    /// let stopwatch = Stopwatch::new(ticks, 32_768).with_sleep(delay);
    /// let mut lcd = St7920::new(Serial::new(spi, cs, stopwatch));
    /// # pollster::block_on(async {
    /// lcd.init_async().await
    /// # })?;
    /// # assert_eq!(sim.violations(), []);
    #[doc = doc_end!()]
    /// ```
    #[cfg(feature = "async")]
    pub fn with_sleep<D>(self, delay: D) -> Stopwatch<F, P, crate::interface::SleepOn<D>>
    where
        D: embedded_hal_async::delay::DelayNs,
    {
        self.with_helpers(|spin, _| (spin, crate::interface::SleepOn(delay)))
    }

    fn with_helpers<Q, T>(
        self,
        replace: impl FnOnce(Option<P>, S) -> (Option<Q>, T),
    ) -> Stopwatch<F, Q, T> {
        let (spin, sleep) = replace(self.spin, self.sleep);
        Stopwatch {
            now: self.now,
            spin,
            sleep,
            rate: self.rate,
            ended: self.ended,
            started: self.started,
            shortest: self.shortest,
        }
    }
}

/// A wait that is over once the counter is `ticks` past `since`.
#[derive(Clone, Copy)]
struct Deadline {
    since: u32,
    ticks: u32,
}

impl Deadline {
    /// Makes a deadline with one tick more than asked. The counter may have been about to tick when
    /// it read `since`, and the wait would then be almost a tick short.
    const fn after(since: u32, ticks: u32) -> Self {
        Self {
            since,
            ticks: ticks + 1,
        }
    }

    const fn ticks_left(self, now: u32) -> u32 {
        self.ticks.saturating_sub(now.wrapping_sub(self.since))
    }
}

/// Cuts a wait into parts that are short enough for any counter.
fn slices(mut us: u32) -> impl Iterator<Item = u16> {
    core::iter::from_fn(move || {
        let slice = u16::try_from(us).unwrap_or(u16::MAX);
        us -= u32::from(slice);
        (slice > 0).then_some(slice)
    })
}

impl<F: FnMut() -> u32, P: FnMut(u32), S> Stopwatch<F, P, S> {
    fn poll_until(&mut self, deadline: Deadline) {
        while deadline.ticks_left((self.now)()) > 0 {}
    }

    /// Returns when the next transfer may start, and how many nanoseconds of the last tick before
    /// then are needed. If the end of the last byte was not seen, the gap counts from now.
    fn due(&mut self, gap: Gap) -> (Deadline, u32) {
        let since = self.ended.take().unwrap_or_else(&mut self.now);
        let wait = |us, less_ticks| {
            let ticks = self.rate.ticks_in_us(us).saturating_sub(less_ticks);
            (ticks, self.rate.ns_in_last_tick(us))
        };
        // The user's clock figure may be too low, and transfers that were slow so far may be quick
        // from now on. Either would make a byte early, so take the longer of the two waits.
        let by_wire = wait(gap.us.saturating_sub(gap.transfer_us), 0);
        let by_measurement = wait(gap.us, self.shortest.ticks());
        let (ticks, last_ns) = by_wire.max(by_measurement);
        (Deadline::after(since, ticks), last_ns)
    }

    /// Notes the start of a transfer if it is due, and otherwise returns the ticks to wait first.
    /// With a busy-wait, it spins through the needed part of the last tick.
    fn try_start(&mut self, deadline: Deadline, last_ns: u32) -> Result<(), u32> {
        self.started = (self.now)();
        match (deadline.ticks_left(self.started), &mut self.spin) {
            (0, _) => Ok(()),
            (1, Some(spin)) => {
                if last_ns > 0 {
                    spin(last_ns);
                }
                self.started = (self.now)();
                Ok(())
            }
            (ticks, spin) => Err(ticks - u32::from(spin.is_some())),
        }
    }
}

impl<F: FnMut() -> u32, P: FnMut(u32), S> Pacer for Stopwatch<F, P, S> {}

impl<F: FnMut() -> u32, P: FnMut(u32), S> Waits for Stopwatch<F, P, S> {
    const MEASURES: bool = true;

    fn pause_ns(&mut self, ns: u16) {
        match &mut self.spin {
            _ if ns == 0 => {}
            Some(spin) => spin(ns.into()),
            None if cfg!(target_arch = "avr") => spin_on_avr(ns),
            None => {
                let deadline = Deadline::after((self.now)(), self.rate.ticks_in_ns(ns));
                self.poll_until(deadline);
            }
        }
    }

    fn pause_us(&mut self, us: u32) {
        for us in slices(us) {
            let deadline = Deadline::after((self.now)(), self.rate.ticks_in_us(us));
            self.poll_until(deadline);
        }
    }

    fn before_byte(&mut self, gap: Gap) {
        let (deadline, last_ns) = self.due(gap);
        while self.try_start(deadline, last_ns).is_err() {}
    }

    fn after_byte(&mut self, transfer: Transfer) {
        let now = (self.now)();
        self.ended = Some(now);
        if transfer == Transfer::Shortest {
            self.shortest.note(now.wrapping_sub(self.started));
        }
    }
}

#[cfg(feature = "async")]
mod asynch {
    use super::{Deadline, Gap, Stopwatch, Transfer, Waits, slices};
    use crate::interface::pacing::{
        pacer::{AsyncPacer, AsyncWaits},
        sleep::Sleep,
    };

    impl<F: FnMut() -> u32, P: FnMut(u32), S: Sleep> AsyncPacer for Stopwatch<F, P, S> {}

    impl<F: FnMut() -> u32, P: FnMut(u32), S: Sleep> AsyncWaits for Stopwatch<F, P, S> {
        const MEASURES: bool = true;

        async fn pause_us(&mut self, us: u32) {
            for us in slices(us) {
                let deadline = Deadline::after((self.now)(), self.rate.ticks_in_us(us));
                while let ticks @ 1.. = deadline.ticks_left((self.now)()) {
                    self.sleep.sleep_us(self.rate.us_in(ticks)).await;
                }
            }
        }

        async fn before_byte(&mut self, gap: Gap) {
            let (deadline, last_ns) = self.due(gap);
            while let Err(ticks) = self.try_start(deadline, last_ns) {
                self.sleep.sleep_us(self.rate.us_in(ticks)).await;
            }
        }

        fn after_byte(&mut self, transfer: Transfer) {
            Waits::after_byte(self, transfer);
        }
    }
}

impl<F, P, S> fmt::Debug for Stopwatch<F, P, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stopwatch")
            .field("shortest_ticks", &self.shortest.ticks())
            .finish_non_exhaustive()
    }
}
