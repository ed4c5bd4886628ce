//! The real embassy-time, at its usual 32,768 Hz, on the simulator's clock.
//!
//! A time driver is global, so this is a program of its own, whose tests take turns.

use std::{
    pin::pin,
    sync::{LazyLock, Mutex},
    task::{Context, Poll, Waker},
};

use embassy_time::{Delay, Instant, TICK_HZ};
use embedded_hal::delay::DelayNs;
use st7920_display::{
    St7920,
    interface::{Serial, Stopwatch},
    sim::Simulator,
};

static SIM: LazyLock<Simulator> = LazyLock::new(Simulator::new);
static TURN: Mutex<()> = Mutex::new(());

struct VirtualTime;

impl embassy_time_driver::Driver for VirtualTime {
    fn now(&self) -> u64 {
        SIM.counter(32_768)().into()
    }

    /// Nothing else runs, so time jumps to the alarm.
    fn schedule_wake(&self, at: u64, waker: &Waker) {
        while self.now() < at {
            SIM.delay().delay_us(1);
        }
        waker.wake_by_ref();
    }
}

embassy_time_driver::time_driver_impl!(static DRIVER: VirtualTime = VirtualTime);

/// Starts a new driver on this bus, and checks the glass.
macro_rules! check {
    ($bus:expr, $start:expr) => {{
        let mut lcd = St7920::new($bus);
        lcd.text().write(format_args!("温度 {}", line!()));
        $start(&mut lcd).unwrap();
        let row = format!("温度 {}", line!());
        assert_eq!((SIM.stats().dropped, &SIM.text()[0]), (0, &row));
        assert!(SIM.graphics().is_blank());
    }};
}

#[test]
fn no_byte_is_early_with_its_delay_or_with_its_counter() {
    let _turn = TURN.lock();
    SIM.reset_stats();
    assert_eq!(TICK_HZ, 32_768);
    let stopwatch = || Stopwatch::new(|| Instant::now().as_ticks() as u32, TICK_HZ as u32);
    for hz in [1_000_000, 2_500_000] {
        let delayed = || Serial::new(SIM.spi(hz), SIM.cs(), Delay).with_clock_hz(hz);
        let timed = || Serial::new(SIM.spi(hz), SIM.cs(), stopwatch().with_sleep(Delay));
        check!(delayed(), St7920::init);
        check!(timed(), St7920::init);
        check!(delayed(), |lcd| pollster::block_on(St7920::init_async(lcd)));
        check!(timed(), |lcd| pollster::block_on(St7920::init_async(lcd)));
    }
}

/// Runs a future beside a task that takes 100 µs whenever the future yields.
fn beside_a_busy_task<F: Future>(future: F) -> F::Output {
    let mut future = pin!(future);
    loop {
        match (future.as_mut()).poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(output) => return output,
            Poll::Pending => SIM.delay().delay_us(100),
        }
    }
}

#[test]
fn a_task_that_is_busy_only_during_init_costs_no_byte_later() {
    let _turn = TURN.lock();
    for (hz, told) in [(1_000_000, 0), (1_000_000, 1_000_000), (2_500_000, 0)] {
        SIM.reset_stats();
        let stopwatch = Stopwatch::new(|| Instant::now().as_ticks() as u32, TICK_HZ as u32);
        let bus = Serial::new(SIM.spi(hz), SIM.cs(), stopwatch.with_sleep(Delay));
        let mut lcd = St7920::new(bus.with_clock_hz(told));
        beside_a_busy_task(lcd.init_async()).unwrap();
        lcd.text().write(format_args!("hello"));
        pollster::block_on(lcd.flush_async()).unwrap();
        assert_eq!((SIM.stats().dropped, &*SIM.text()[0]), (0, "hello"));
    }
}
