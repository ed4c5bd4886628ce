//! What several test modules share.

pub mod any_bus;
pub mod blocks;
#[path = "../../../benches/support/counted.rs"]
pub mod counted;
pub mod reference;
pub mod rig;
#[path = "../../../benches/support/scenes.rs"]
pub mod scenes;
pub mod sizes;

use std::{
    pin::pin,
    task::{Context, Poll, Waker},
};

use embedded_graphics::{prelude::*, primitives::Rectangle};
use proptest::{
    strategy::Strategy,
    test_runner::{Config, RngSeed, TestRunner},
};

pub fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

/// Checks a property on the same cases every run. A quick run takes the first of them.
pub fn for_all<S: Strategy>(cases: u32, strategy: S, check: impl Fn(S::Value)) {
    let config = Config {
        cases: tried(cases),
        rng_seed: RngSeed::Fixed(7920),
        failure_persistence: None,
        ..Config::default()
    };
    let outcome = TestRunner::new(config).run(&strategy, |value| {
        check(value);
        Ok(())
    });
    if let Err(failure) = outcome {
        panic!("{failure}");
    }
}

/// Polls a future `polls` times, and drops it if it has not finished by then.
pub fn poll_at_most<F: Future>(polls: u64, future: F) -> Option<F::Output> {
    let mut future = pin!(future);
    let mut context = Context::from_waker(Waker::noop());
    (0..polls).find_map(|_| match future.as_mut().poll(&mut context) {
        Poll::Ready(output) => Some(output),
        Poll::Pending => None,
    })
}

/// A quick run tries one case in this many. It is prime, so that it keeps in step with no loop.
const THINNING: usize = 5;

/// Whether this is a plain `cargo test`. `.ci/run` sets `ST7920_FULL`.
fn is_quick() -> bool {
    std::env::var_os("ST7920_FULL").is_none() && !is_thorough()
}

/// Whether to try far more cases than even CI does.
pub fn is_thorough() -> bool {
    std::env::var_os("ST7920_THOROUGH").is_some()
}

/// How many of its cases `for_all` tries.
pub fn tried(cases: u32) -> u32 {
    thinned(0..cases).count() as u32
}

/// All of the cases, or some of them in a quick run.
pub fn thinned<T>(cases: impl IntoIterator<Item = T>) -> impl Iterator<Item = T> {
    (cases.into_iter()).step_by(if is_quick() { THINNING } else { 1 })
}

/// Every number below `count` in a thorough run; otherwise both ends and a sample between.
pub fn sample(count: u64) -> impl Iterator<Item = u64> {
    let stride = if is_thorough() { 1 } else { (count / 60) | 1 };
    thinned((0..count).filter(move |&n| n < 60 || n + 30 >= count || n % stride == 0))
}
