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
    /// The part of that time which the next byte is certain to spend on the wire, and which
    /// therefore need not be waited.
    pub transfer_us: u16,
}

impl Gap {
    /// Returns the time that a delay has to wait, in two parts of at least [`LEAST_US`].
    ///
    /// A delay that counts whole ticks, as embassy-time's does, can be almost a tick short if it
    /// starts between two ticks. The byte would then come early and be lost. The first part ends on
    /// a tick, so the second part takes its full time.
    fn parts(self) -> Option<(u32, u32)> {
        match self.us.saturating_sub(self.transfer_us) {
            0 => None,
            us => Some((LEAST_US.into(), (us.max(2 * LEAST_US) - LEAST_US).into())),
        }
    }
}

/// The shortest wait that a delay is trusted with. If asked for less than 1 µs, nrf-hal's `Timer`
/// waits 71 minutes. If asked for 1 µs, the STM32 HALs' timers at 1 MHz return at once.
const LEAST_US: u16 = 2;

/// Returns the microseconds to ask a delay for, so that a signal keeps its level for `ns`.
const fn phase_us(ns: u16) -> u16 {
    match ns.div_ceil(1_000) {
        1 => LEAST_US,
        us => us,
    }
}

/// What kind of transfer has just ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Transfer {
    /// No transfer on this bus has fewer bits. A `Stopwatch` times these, to catch an SPI clock
    /// that is faster than the user said.
    Shortest,
    Other,
}

/// The waits of a blocking bus. For each byte, the bus calls `before_byte` and then transfers the
/// byte, or its last part. It calls `after_byte` only if the transfer worked.
pub trait Waits {
    /// Whether this pacer reads a counter. If so, it checks [`Gap::transfer_us`] against real
    /// transfers, and knows how much of a gap has passed already.
    const MEASURES: bool = false;

    /// Returns the least time that `pause_ns(ns)` takes, which a bus may count towards a gap.
    fn paused_ns(ns: u16) -> u16 {
        ns
    }

    /// Waits for a pulse, or for a setup or hold time.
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

    #[inline(always)] // The HAL's arithmetic is then done once for a run, not for each byte.
    fn before_byte(&mut self, gap: Gap) {
        if let Some((first, rest)) = gap.parts() {
            self.delay_us(first);
            self.delay_us(rest);
        }
    }
}

/// Waits for a pulse on an AVR, where `delay_ns` divides and so takes a hundred times as long as
/// the pulse. A turn of this loop takes at least four cycles, which is over 128 ns even at the
/// 24 MHz of the quickest ATmega or AVR Dx.
pub(super) fn spin_on_avr(ns: u16) {
    for _ in 0..ns / 128 + 1 {
        core::hint::black_box(());
    }
}

/// Like [`Waits`], for async buses. Those drive no pins themselves, so they have no pulses to time.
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
