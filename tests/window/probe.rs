//! Tries a real window in the way that its argument names, and reports for `.ci/window` to judge.

use std::{
    sync::atomic::{AtomicU32, Ordering},
    thread,
    time::{Duration, Instant},
};

use embedded_graphics::prelude::*;
use embedded_hal::delay::DelayNs;
use st7920_display::{
    Progress, St7920, TestPattern,
    interface::Serial,
    memory::Shadowed,
    sim::{Delay, Key, Pin, Simulator, Spi, Window},
};

type Lcd = St7920<Serial<Spi, Pin, Delay>, Shadowed>;

fn main() {
    let sim = Simulator::new();
    let bus = Serial::new(sim.spi(220_000), sim.cs(), sim.delay()).with_clock_hz(220_000);
    let (lcd, window) = (St7920::shadowed(bus), Window::new("ST7920 probe", &sim));
    match std::env::args().nth(1).as_deref() {
        Some("still") => still(lcd, window, "ok"),
        Some("wrong") => still(lcd, window, "ko"),
        Some("second") => second(&sim, window),
        Some("beside") => beside(&sim, lcd, window),
        Some("stuck") => stuck(window),
        Some("thread") => in_a_thread(&sim, lcd, window),
        _ => pace_and_keys(&sim, lcd, window),
    }
}

/// The pictures beside this file are those that 0.4.0 dumped of this function.
fn still(mut lcd: Lcd, mut window: Window, text: &str) {
    lcd.init().unwrap();
    lcd.text().write_pair(1, "温度", text);
    lcd.show(&TestPattern).unwrap();
    (0..3).for_each(|_| drop(window.next_frame()));
    println!("ran on");
}

/// A thread shows the picture of `still`, and then others. The second argument says how it waits.
fn beside(sim: &Simulator, mut lcd: Lcd, mut window: Window) {
    let (way, mut delay) = (std::env::args().nth(2).unwrap(), sim.delay());
    thread::spawn(move || {
        thread::sleep(Duration::from_millis(50));
        lcd.init().unwrap();
        let first = if way == "wrong" { "ko" } else { "ok" };
        for text in [first].into_iter().chain(["1", "2"].into_iter().cycle()) {
            lcd.text().write_pair(1, "温度", text);
            while lcd.show_step(&TestPattern, 13).unwrap() == Progress::Pending {
                delay.delay_ms(if way == "steps" { 20 } else { 0 });
            }
            match way.as_str() {
                "blocked" => thread::park(),
                "asleep" => thread::sleep(Duration::from_millis(100)),
                "hurried" => delay.delay_ms(20),
                _ => delay.delay_ms(500),
            }
        }
    });
    while window.next_frame().is_some() {}
}

/// Waits for something other than the window.
fn stuck(mut window: Window) {
    window.next_frame();
    println!("waiting");
    thread::sleep(Duration::from_secs(5));
}

fn second(sim: &Simulator, mut first: Window) {
    first.next_frame();
    drop(first);
    let mut open = Window::new("ST7920 open", sim);
    open.next_frame();
    println!("reopened");
    Window::new("ST7920 one too many", sim).next_frame();
}

fn resident_mb() -> u32 {
    let status = std::fs::read_to_string("/proc/self/status").unwrap();
    let mut words = status
        .split_whitespace()
        .skip_while(|&word| word != "VmRSS:");
    words.nth(1).unwrap().parse::<u32>().unwrap() / 1024
}

/// The thread fills the screen dark and light for ever.
fn in_a_thread(sim: &Simulator, mut lcd: Lcd, mut window: Window) {
    static FRAMES: AtomicU32 = AtomicU32::new(0);

    lcd.init().unwrap();
    let mut fill = move |is_dark: bool| {
        let Ok(()) = lcd.clear(is_dark.into());
        lcd.flush().unwrap();
    };
    sim.reset_stats();
    fill(true);
    let frame_time = sim.stats().elapsed.as_secs_f64();
    (0..10).for_each(|_| drop(window.next_frame()));

    let (memory, start, mut longest) = (resident_mb(), Instant::now(), Duration::ZERO);
    thread::spawn(move || {
        loop {
            fill(FRAMES.load(Ordering::Relaxed) % 2 == 1);
            FRAMES.fetch_add(1, Ordering::Relaxed);
        }
    });
    let mut calls = 0;
    while start.elapsed().as_secs() < 4 {
        let called = Instant::now();
        window.next_frame();
        (calls, longest) = (calls + 1, longest.max(called.elapsed()));
    }
    let seconds = start.elapsed().as_secs_f64();
    println!(
        "pace {:.2}",
        f64::from(FRAMES.load(Ordering::Relaxed)) * frame_time / seconds
    );
    println!(
        "calls {:.0} longest_ms {}",
        f64::from(calls) / seconds,
        longest.as_millis()
    );
    println!("grown {}", resident_mb().saturating_sub(memory));
    while window.next_frame().is_some() {}
    println!("closed");
}

fn pace_and_keys(sim: &Simulator, mut lcd: Lcd, mut window: Window) {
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
