//! How long a whole frame takes with the delays and counters that boards have.

use std::time::Duration;

use embedded_graphics::{pixelcolor::BinaryColor::On, prelude::*};
use embedded_hal::delay::DelayNs;
use st7920_display::{
    St7920,
    interface::{BitBang, Interface, Pacer, Parallel, Pins4, Serial, Stopwatch},
    sim::Simulator,
};

const TICK_HZ: u32 = 32_768;

/// The second frame, by which a stopwatch has timed enough transfers.
fn frame_ms(sim: &Simulator, bus: impl Interface<Error: std::fmt::Debug>) -> String {
    let mut lcd = St7920::new(bus);
    lcd.init().unwrap();
    sim.reset_stats();
    let Ok(()) = lcd.clear(On);
    lcd.flush().unwrap();
    assert_eq!(sim.violations(), []);
    format!("{:.0}", sim.stats().elapsed.as_secs_f64() * 1e3)
}

fn row<P: Pacer>(name: &str, call_ns: u64, told_hz: u32, pacer: fn(&Simulator) -> P) {
    let [a, b, c] = [(); 3].map(|()| {
        let sim = Simulator::new();
        sim.set_call_cost(Duration::from_nanos(call_ns));
        sim
    });
    let spi = Serial::new(a.spi(1_000_000), a.cs(), pacer(&a)).with_clock_hz(told_hz);
    let bit_bang = BitBang::new(b.sclk(), b.sid(), b.cs(), pacer(&b));
    let [.., db4, db5, db6, db7] = c.data_pins();
    let four_bit = Parallel::new(Pins4 { db4, db5, db6, db7 }, c.rs(), c.e(), pacer(&c));
    let times = [
        frame_ms(&a, spi),
        frame_ms(&b, bit_bang),
        frame_ms(&c, four_bit),
    ];
    println!(
        "| {name} | {} µs | {} |",
        call_ns as f64 / 1e3,
        times.join(" | ")
    );
}

pub fn print() {
    println!(
        "\n| Paced by | A HAL call takes | SPI at 1 MHz | Bit-banged | 4-bit |\n|---|--:|--:|--:|--:|"
    );
    row(
        "An exact delay, told the clock",
        0,
        1_000_000,
        Simulator::delay,
    );
    row(
        "An exact delay, told the clock",
        500,
        1_000_000,
        Simulator::delay,
    );
    row("An exact delay", 500, 0, Simulator::delay);
    row("A delay that ticks at 32,768 Hz", 500, 0, |sim| {
        sim.delay().with_tick(TICK_HZ)
    });
    row(
        "`Stopwatch` at 64 MHz, told the clock",
        500,
        1_000_000,
        |sim| Stopwatch::new(sim.counter(64_000_000), 64_000_000),
    );
    row(
        "`Stopwatch` at 1 MHz, told the clock",
        500,
        1_000_000,
        |sim| Stopwatch::new(sim.counter(1_000_000), 1_000_000),
    );
    row("`Stopwatch` at 1 MHz", 500, 0, |sim| {
        Stopwatch::new(sim.counter(1_000_000), 1_000_000)
    });
    row("`Stopwatch` at 32,768 Hz", 500, 0, |sim| {
        Stopwatch::new(sim.counter(TICK_HZ), TICK_HZ)
    });
    row("The same, `with_spin`", 100, 0, |sim| {
        let mut delay = sim.delay();
        Stopwatch::new(sim.counter(TICK_HZ), TICK_HZ).with_spin(move |ns| delay.delay_ns(ns))
    });
}
