//! What a bus waits with: any delay, or a [`Stopwatch`](crate::interface::Stopwatch).

use embedded_hal::delay::DelayNs;

/// The bound for what a blocking bus waits with, which is any `DelayNs` or a
/// [`Stopwatch`](crate::interface::Stopwatch).
///
/// Unlike [`Paced`](crate::interface::Paced), which is a bus, this is a trait for the delay that a
/// bus takes. You cannot implement it yourself, so implement `DelayNs` instead.
#[diagnostic::on_unimplemented(
    message = "a blocking bus cannot wait with `{Self}`",
    note = "pass an embedded-hal 1.0 `DelayNs`, or `Stopwatch::new(now, ticks_per_second)`"
)]
pub trait Pacer: Waits {}

impl<D: DelayNs> Pacer for D {}

/// Like [`Pacer`], for an async bus. It is any async `DelayNs`, or a
/// [`Stopwatch`](crate::interface::Stopwatch). You cannot implement this trait.
#[cfg(feature = "async")]
#[diagnostic::on_unimplemented(
    message = "an async bus cannot wait with `{Self}`",
    note = "pass an embedded-hal-async `DelayNs`, or `Stopwatch::new(…).with_sleep(delay)`"
)]
pub trait AsyncPacer: AsyncWaits {}

#[cfg(feature = "async")]
impl<D: embedded_hal_async::delay::DelayNs> AsyncPacer for D {}

/// The time from the end of one byte to the end of the next.
#[derive(Clone, Copy, Debug)]
pub struct Gap {
    pub us: u16,
    /// The part of it that the next byte's own transfer must take on the wire.
    pub transfer_us: u16,
}

impl Gap {
    /// What a pacer without a clock has to wait, in two parts of at least [`LEAST_US`].
    ///
    /// A delay that counts whole ticks from the last one, as embassy-time's does, can be almost a
    /// tick short. The first part ends on a tick, so the second one is whole.
    fn parts(self) -> Option<(u32, u32)> {
        match self.us.saturating_sub(self.transfer_us) {
            0 => None,
            us => Some((LEAST_US.into(), (us.max(2 * LEAST_US) - LEAST_US).into())),
        }
    }
}

/// The shortest wait that a delay is trusted with. nrf-hal's `Timer` takes 71 minutes over less
/// than a microsecond, and the STM32 HALs' timers at 1 MHz return at once from just one.
const LEAST_US: u16 = 2;

/// What a delay is asked for, to keep a phase of `ns`.
const fn phase_us(ns: u16) -> u16 {
    match ns.div_ceil(1_000) {
        1 => LEAST_US,
        us => us,
    }
}

/// What kind of transfer has just ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Transfer {
    /// No transfer on this bus is quicker, so its length shows up a clock figure that is too low.
    Shortest,
    Other,
}

/// A bus calls `before_byte`, transfers the byte or what is left of it and, if that worked, calls `after_byte`.
pub trait Waits {
    /// Whether it has a clock, with which it checks [`Gap::transfer_us`] against real transfers.
    const MEASURES: bool = false;

    /// The least time that `pause_ns(ns)` takes.
    fn paused_ns(ns: u16) -> u16 {
        ns
    }

    /// A phase of a signal.
    fn pause_ns(&mut self, ns: u16);
    fn pause_us(&mut self, us: u32);
    fn before_byte(&mut self, gap: Gap);
    fn after_byte(&mut self, _transfer: Transfer) {}
}

impl<D: DelayNs> Waits for D {
    fn paused_ns(ns: u16) -> u16 {
        if cfg!(target_arch = "avr") {
            return ns;
        }
        phase_us(ns).saturating_mul(1_000)
    }

    fn pause_ns(&mut self, ns: u16) {
        if cfg!(target_arch = "avr") {
            return spin_on_avr(ns);
        }
        Waits::pause_us(self, phase_us(ns).into());
    }

    fn pause_us(&mut self, us: u32) {
        if us > 0 {
            self.delay_us(us);
        }
    }

    #[inline(always)] // So that the HAL's arithmetic is done once for a run, not for each byte.
    fn before_byte(&mut self, gap: Gap) {
        if let Some((first, rest)) = gap.parts() {
            self.delay_us(first);
            self.delay_us(rest);
        }
    }
}

/// On AVR `delay_ns` divides, which takes a hundred times as long as a phase. A turn of this loop
/// takes at least four cycles, which is over 128 ns at the 24 MHz of the quickest ATmega or AVR Dx.
pub(super) fn spin_on_avr(ns: u16) {
    for _ in 0..ns / 128 + 1 {
        core::hint::black_box(());
    }
}

/// [`Waits`] for async buses, which have no phases to keep.
#[cfg(feature = "async")]
#[allow(async_fn_in_trait)]
pub trait AsyncWaits {
    const MEASURES: bool = false;

    async fn pause_us(&mut self, us: u32);
    async fn before_byte(&mut self, gap: Gap);
    fn after_byte(&mut self, _transfer: Transfer) {}
}

#[cfg(feature = "async")]
impl<D: embedded_hal_async::delay::DelayNs> AsyncWaits for D {
    async fn pause_us(&mut self, us: u32) {
        if us > 0 {
            self.delay_us(us).await;
        }
    }

    async fn before_byte(&mut self, gap: Gap) {
        if let Some((first, rest)) = gap.parts() {
            self.delay_us(first).await;
            self.delay_us(rest).await;
        }
    }
}
