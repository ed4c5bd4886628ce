//! The buses and their timing.

mod buses;
mod data_command;
mod hals;
mod hasty_hals;
mod own_bus;
mod pacing;
mod stand_ins;
mod unkind_parts;

use std::time::Duration;

use embedded_graphics::prelude::*;
use st7920_display::{St7920, interface::Interface, sim::Simulator};

/// The 1,088 instructions of a frame, at 72 µs each.
const FLOOR: Duration = Duration::from_micros(1_088 * 72);

/// The time that a whole frame takes, over the floor.
#[track_caller]
fn frame<I: Interface<Error: std::fmt::Debug>>(sim: &Simulator, lcd: &mut St7920<I>) -> f64 {
    lcd.invert(&lcd.bounding_box());
    sim.reset_stats();
    lcd.flush().unwrap();
    assert_eq!(sim.violations(), []);
    assert!(sim.stats().instructions >= 1_088);
    sim.stats().elapsed.div_duration_f64(FLOOR)
}
