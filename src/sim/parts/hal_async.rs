//! The embedded-hal-async side of the simulator.
//!
//! Every call is pending once before it acts, and a write once more halfway, so that tests can
//! drop a future at each of those points.

use embedded_hal::spi::SpiBus;

use crate::{
    interface::yield_once,
    sim::{
        Delay, InjectedError, Spi,
        chip::limits::{MS, NS, US},
    },
};

/// When dropped, sends what a DMA transfer would have sent until it was stopped.
struct CutShort<'a>(Option<(&'a mut Spi, &'a [u8])>);

impl Drop for CutShort<'_> {
    fn drop(&mut self) {
        if let Some((spi, words)) = self.0.take() {
            // Nobody is left to tell of an injected error.
            let _ = SpiBus::write(spi, &words[..words.len().div_ceil(2)]);
        }
    }
}

impl embedded_hal_async::spi::SpiBus for Spi {
    async fn read(&mut self, words: &mut [u8]) -> Result<(), InjectedError> {
        yield_once().await;
        SpiBus::read(self, words)
    }

    async fn write(&mut self, words: &[u8]) -> Result<(), InjectedError> {
        yield_once().await;
        {
            let mut under_way = CutShort(Some((self, words)));
            yield_once().await;
            under_way.0 = None;
        }
        SpiBus::write(self, words)
    }

    async fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), InjectedError> {
        yield_once().await;
        SpiBus::transfer(self, read, write)
    }

    async fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), InjectedError> {
        yield_once().await;
        SpiBus::transfer_in_place(self, words)
    }

    async fn flush(&mut self) -> Result<(), InjectedError> {
        yield_once().await;
        SpiBus::flush(self)
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        yield_once().await;
        self.pass(ns, NS);
    }

    async fn delay_us(&mut self, us: u32) {
        yield_once().await;
        self.pass(us, US);
    }

    async fn delay_ms(&mut self, ms: u32) {
        yield_once().await;
        self.pass(ms, MS);
    }
}
