//! What an async [`Stopwatch`](crate::interface::Stopwatch) does between two looks at its counter.

use core::task::Poll;

use embedded_hal_async::delay::DelayNs;

#[allow(async_fn_in_trait)]
pub trait Sleep {
    /// Sleeps for about this long. The stopwatch reads its counter afterwards, so waking early is
    /// safe.
    async fn sleep_us(&mut self, us: u32);
}

/// A stopwatch with no delay to sleep on yields, so that it does not hold up the other tasks.
impl Sleep for () {
    async fn sleep_us(&mut self, _: u32) {
        yield_once().await;
    }
}

/// The delay that you gave to [`with_sleep`](crate::interface::Stopwatch::with_sleep). You need
/// this name only to write out the type of such a `Stopwatch`.
#[derive(Debug)]
pub struct SleepOn<D>(pub(crate) D);

impl<D: DelayNs> Sleep for SleepOn<D> {
    async fn sleep_us(&mut self, us: u32) {
        self.0.delay_us(us).await;
    }
}

pub(crate) async fn yield_once() {
    let mut has_yielded = false;
    core::future::poll_fn(|context| {
        if core::mem::replace(&mut has_yielded, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}
