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

/// Checks a property on the same cases every run.
pub fn for_all<S: Strategy>(cases: u32, strategy: S, check: impl Fn(S::Value)) {
    let config = Config {
        cases,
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

/// Whether to try every case, where a quick run takes a sample.
pub fn is_thorough() -> bool {
    std::env::var_os("ST7920_THOROUGH").is_some()
}

/// Every number below `count` in a thorough run; otherwise both ends and a sample between.
pub fn sample(count: u64) -> impl Iterator<Item = u64> {
    let stride = if is_thorough() { 1 } else { (count / 60) | 1 };
    (0..count).filter(move |&n| n < 60 || n + 30 >= count || n % stride == 0)
}
