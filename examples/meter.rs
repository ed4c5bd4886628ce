//! A bench supply, whose screen goes out in steps beside its control loop. The screen is
//! `guide/ui/src/meter.rs`.
//!
//! `cargo run --example meter` plays a script, prints the glass and writes `meter.png`. With
//! `--features window`, Left and Right choose a digit of the voltage, and Up and Down change it.

#[allow(dead_code)] // This example has its own loop.
mod support;

use embedded_hal::delay::DelayNs;
use st7920_display::{
    Progress, St7920,
    interface::Serial,
    sim::{Key, Simulator},
};
use ui::meter::Meter;

/// Stands in for a converter that feeds a load of 10 Ω.
#[derive(Default)]
struct Supply {
    volts: f32,
}

impl Supply {
    /// Takes a millisecond to move the output towards its target. Returns centivolts and milliamps.
    fn regulate(&mut self, target: u16, delay: &mut impl DelayNs) -> (u16, i16) {
        delay.delay_ms(1);
        self.volts += (f32::from(target) / 100.0 - self.volts) / 1_500.0;
        (
            (self.volts * 100.0).round() as u16,
            (self.volts * 100.0) as i16,
        )
    }
}

fn edit(meter: &mut Meter, key: Key) {
    let unit = [1_000, 100, 10, 1][meter.digit];
    match key {
        Key::Left => meter.digit = meter.digit.saturating_sub(1),
        Key::Right => meter.digit = (meter.digit + 1).min(3),
        Key::Up => meter.target = (meter.target + unit).min(1_800),
        Key::Down => meter.target = meter.target.saturating_sub(unit),
        _ => {}
    }
}

/// The main loop, as on a board. `read_key` is given the time, and the loop ends at `end_ms`.
fn firmware(sim: &Simulator, end_ms: u32, mut read_key: impl FnMut(u32) -> Option<Key>) {
    let (mut millis, mut delay) = (sim.counter(1_000), sim.delay());
    let mut lcd = St7920::text_only(Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay()));
    lcd.init().unwrap();
    let (mut supply, mut meter) = (Supply::default(), Meter::OFF);
    meter.target = 1_250;

    let (mut next_sample, mut progress) = (0, Progress::Pending);
    while millis() < end_ms || progress == Progress::Pending {
        let (centivolts, milliamps) = supply.regulate(meter.target, &mut delay);

        let (now, is_alarm) = (millis(), milliamps > 1_400);
        let mut has_changed = meter.is_alarm != is_alarm;
        meter.is_alarm = is_alarm;
        if let Some(key) = read_key(now) {
            edit(&mut meter, key);
            has_changed = true;
        }
        if now >= next_sample {
            meter.record(centivolts, milliamps);
            (next_sample, has_changed) = (now + 500, true);
        }

        if has_changed {
            meter.write(&mut lcd);
        }
        if has_changed || progress == Progress::Pending {
            progress = lcd.show_step(&meter, 13).unwrap();
        }
    }
}

fn finish(sim: &Simulator) -> support::Outcome {
    println!("{}", sim.text().join("\n").trim_end());
    support::finish("meter", sim, &[])
}

#[cfg(not(feature = "window"))]
fn main() -> support::Outcome {
    use Key::{Down, Right, Up};

    // Each key has its time in seconds.
    let script = [
        (12, Down),
        (24, Up),
        (36, Right),
        (46, Up),
        (52, Up),
        (56, Right),
    ];
    let (sim, mut script) = (support::panel(), script.into_iter().peekable());
    firmware(&sim, 64_000, |now| {
        Some(script.next_if(|&(at, _)| 1_000 * at <= now)?.1)
    });
    finish(&sim)
}

/// The loop runs in a thread, because it cannot wait for a frame in each of its turns.
#[cfg(feature = "window")]
fn main() -> support::Outcome {
    let (sim, (sender, receiver)) = (support::panel(), std::sync::mpsc::channel());
    let mut window = st7920_display::sim::Window::new("ST7920 meter", &sim);
    let board = sim.clone();
    std::thread::spawn(move || firmware(&board, u32::MAX, |_| receiver.try_recv().ok()));
    while let Some(keys) = window.next_frame() {
        keys.into_iter().try_for_each(|key| sender.send(key))?;
    }
    finish(&sim)
}
