//! The guide's three ways of keeping the driver. `lcd.rs` is built only for the Pico.

#[path = "../../examples/boards/pico/examples/keeping/in_a_mutex.rs"]
mod in_a_mutex;
#[path = "../../examples/boards/pico/examples/keeping/in_a_static.rs"]
mod in_a_static;
#[path = "../../examples/boards/pico/examples/keeping/in_a_struct.rs"]
mod in_a_struct;

use std::{thread, time::Duration};

use embedded_graphics::Drawable;
use pollster::block_on;
use st7920_display::{Progress, St7920, TestPattern, interface::Serial};

use crate::{
    lcd::{bus, started},
    quotes, support,
};

pub fn check() {
    let (sim, lcd) = started();
    let mut counter = in_a_struct::Counter { lcd, count: 8 };
    counter.add_one();
    counter.add_one();
    assert_eq!(sim.text()[0], "Count         10");
    assert_eq!(sim.violations(), []);

    let (sim, lcd) = started();
    in_a_static::install(lcd);
    sim.reset_stats();
    in_a_static::report(1450);
    assert_eq!(sim.stats().hal_calls, 0);
    for _ in 0..3 {
        sim.reset_stats();
        in_a_static::send_some();
        assert!(sim.stats().elapsed < Duration::from_micros(1500));
    }
    assert_eq!(sim.text()[0], "Fan         1450");
    assert_eq!(sim.violations(), []);

    let us = longest_step().as_micros();
    quotes::says(&format!(
        "up to {:.1} ms on the first screen's bus",
        us.div_ceil(100) as f32 / 10.0
    ));

    let sim = support::panel();
    block_on(in_a_mutex::install(St7920::shadowed(bus(&sim))));
    thread::scope(|tasks| {
        for (row, label) in [(0, "Nozzle"), (1, "Bed")] {
            tasks.spawn(move || (0..=60).for_each(|n| block_on(in_a_mutex::report(row, label, n))));
        }
    });
    assert_eq!(sim.text()[..2], ["Nozzle        60", "Bed           60"]);
    assert_eq!(sim.violations(), []);
}

/// The longest of the steps that send a screen of text and graphics, on the Pico's SPI clock.
fn longest_step() -> Duration {
    let sim = support::panel();
    let bus = Serial::new(sim.spi(218_500), sim.cs(), sim.delay()).with_clock_hz(220_000);
    let mut lcd = St7920::shadowed(bus);
    lcd.init().unwrap();
    let Ok(()) = TestPattern.draw(&mut lcd);
    lcd.text().write("Fan     1450 rpm\n5       %");
    let mut longest = Duration::ZERO;
    loop {
        sim.reset_stats();
        let progress = lcd.flush_step(13).unwrap();
        longest = longest.max(sim.stats().elapsed);
        if progress == Progress::Done {
            return longest;
        }
    }
}
