//! The guide's log, and what each way of scrolling it costs.

use embedded_graphics::{
    mono_font::{MonoTextStyle, ascii::FONT_5X8},
    pixelcolor::BinaryColor,
    prelude::*,
    text::{Baseline, Text},
};
use st7920_display::sim::Simulator;
use ui::log::slide_in;

use crate::{
    lcd::{Lcd, started},
    quotes,
    support::{self, Outcome},
};

const LINES: [&str; 8] = [
    "boot: firmware 1.0 ready",
    "card: mounted, 3.1 GB",
    "wifi: joined workshop",
    "clock: set to 12:04:31",
    "sensor: water at 21.5 C",
    "heater: on, target 60 C",
    "pump: running, 1450 rpm",
    "sensor: water at 34.0 C",
];

/// The first screenful is left out of the count, because the screen is partly blank.
const SCREENS: usize = 5;

pub fn log() -> Outcome {
    let (sim, mut lcd) = started();
    let mut frames = Vec::new();
    for (i, line) in LINES.repeat(SCREENS).into_iter().enumerate() {
        if i == LINES.len() {
            sim.reset_stats();
        }
        for dots in 1..=8 {
            slide_in(&mut lcd, line, dots);
            lcd.flush()?;
            frames.push(sim.graphics());
        }
    }
    let scrolled = mean(&sim);

    let redrawn = |prepare: fn(&mut Lcd)| {
        let (sim, mut lcd) = started();
        let text = LINES.repeat(SCREENS).join("\n");
        let style = MonoTextStyle::new(&FONT_5X8, BinaryColor::On);
        for (i, frame) in (0..).zip(&frames) {
            if i == 64 {
                sim.reset_stats();
            }
            prepare(&mut lcd);
            let log = Text::with_baseline(&text, Point::new(0, 63 - i), style, Baseline::Top);
            lcd.show(&log).unwrap();
            assert_eq!(sim.graphics(), *frame);
        }
        mean(&sim)
    };
    let plain = redrawn(|_| ());
    assert_eq!(redrawn(|lcd| lcd.scroll_up(1)), scrolled);
    let with_text = redrawn(|lcd| {
        lcd.text().ascii().write_pair(0, "", 1);
        lcd.scroll_up(1);
    });
    assert_eq!(with_text, plain);

    quotes::says(&format!(
        "sends {scrolled} bytes on average. Without it, a step sends {plain} "
    ));
    support::finish("guide-log", &sim, &[])
}

/// Bytes for each dot of scrolling.
fn mean(sim: &Simulator) -> f64 {
    (sim.stats().instructions as f64 / (64 * (SCREENS - 1)) as f64).round()
}
