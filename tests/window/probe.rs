//! Reports the pace and the keys of a real window, for `.ci/window` to judge.

use std::time::Instant;

use embedded_graphics::prelude::*;
use embedded_hal::delay::DelayNs;
use st7920_display::{
    St7920,
    interface::Serial,
    sim::{Key, Simulator, Window},
};

fn main() {
    let sim = Simulator::new();
    let bus = Serial::new(sim.spi(220_000), sim.cs(), sim.delay()).with_clock_hz(220_000);
    let (mut lcd, mut window) = (St7920::shadowed(bus), Window::new("ST7920 probe", &sim));
    lcd.init().unwrap();
    (0..10).for_each(|_| drop(window.next_frame()));

    let (start, mut bus_time) = (Instant::now(), 0.0);
    for frame in 0..30 {
        let Ok(()) = lcd.clear((frame % 2 == 0).into());
        sim.reset_stats();
        lcd.flush().unwrap();
        bus_time += sim.stats().elapsed.as_secs_f64();
        window.next_frame();
    }
    println!("busy {:.2}", start.elapsed().as_secs_f64() / bus_time);
    let start = Instant::now();
    (0..60).for_each(|_| drop(window.next_frame()));
    println!("idle {:.0}", 60.0 / start.elapsed().as_secs_f64());

    let mut was_down = false;
    while let Some(keys) = window.next_frame() {
        let is_down = window.is_down(Key::Left);
        if std::mem::replace(&mut was_down, is_down) != is_down {
            println!("held {is_down}");
        }
        for key in keys.into_iter().filter(|&key| key != Key::Left) {
            println!("key {key:?}");
            match key {
                Key::Char('p') => sim.delay().delay_ms(2_000),
                Key::Char('h') => sim.delay().delay_ms(3_600_000),
                _ => {}
            }
        }
    }
    println!("closed");
}
