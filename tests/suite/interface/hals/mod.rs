//! Each row of "What to pass" in `docs/wiring.md`, and each of its warnings, on stand-ins that
//! behave as the HAL's source says.

mod avr;
mod embassy;
mod esp;
mod linux;
mod nrf;
mod rp2040;
mod stm32;

use std::{cell::RefCell, fmt::Debug, sync::Mutex, time::Duration};

use embedded_graphics::prelude::*;
use st7920_display::{
    St7920,
    interface::{AsyncInterface, Interface, Serial},
    memory::{Framed, Shadowed},
    sim::{Fault, Glass, Pin, Simulator},
    text::Align,
};

use super::FLOOR;
use crate::support::rig::{Rig, draw_mixed};

/// The driver that every recipe makes. Each test spells its parts out.
type Lcd<SPI, D> = St7920<Serial<SPI, Pin, D>, Shadowed>;

thread_local! {
    static BOARD: RefCell<Simulator> = RefCell::default();
}

/// Powers up a module, whose clock [`counter`] then reads.
fn new_board() -> Simulator {
    BOARD.set(Simulator::new());
    BOARD.with_borrow(Simulator::clone)
}

/// A hardware counter, which a plain function can read.
fn counter(hz: u32) -> u32 {
    BOARD.with_borrow(|sim| sim.counter(hz)())
}

/// What the MCU adds to the waits.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Load {
    /// Nothing, so no wait is made up for by slow code.
    None,
    /// Each call takes half a microsecond.
    Calls,
    /// Interrupts of up to this many microseconds move calls about within a tick.
    Interrupts(u64),
}

impl Load {
    const ALL: [Self; 4] = [
        Self::None,
        Self::Calls,
        Self::Interrupts(1),
        Self::Interrupts(50),
    ];

    fn board(self) -> Simulator {
        let sim = new_board();
        match self {
            Self::None => {}
            Self::Calls => sim.set_call_cost(Duration::from_nanos(500)),
            Self::Interrupts(us) => sim.inject(Fault::Interrupts {
                one_in: 7,
                longest: Duration::from_micros(us),
                seed: 7920,
            }),
        }
        sim
    }
}

/// What a start-up, a whole frame and a change of text came to.
#[derive(Debug)]
struct Outcome {
    is_glass_right: bool,
    violations: usize,
    lost_bytes: u64,
    start_up: Duration,
    /// As a multiple of [`FLOOR`].
    frame: f64,
}

impl Outcome {
    fn is_right(&self) -> bool {
        self.is_glass_right && self.violations == 0
    }

    fn is_garbled(&self) -> bool {
        !self.is_glass_right && self.lost_bytes > 0
    }
}

/// Takes a new driver through the three steps. Its first flush is the start-up.
fn run_with<I>(
    sim: &Simulator,
    lcd: &mut St7920<I, Shadowed>,
    mut flush: impl FnMut(&mut St7920<I, Shadowed>),
) -> Outcome {
    let mut times = Vec::new();
    let mut is_glass_right = true;
    for (step, wanted) in wanted_glasses().into_iter().enumerate() {
        draw(step, lcd);
        let before = sim.stats().elapsed;
        flush(lcd);
        times.push(sim.stats().elapsed - before);
        is_glass_right &= sim.glass() == wanted;
    }
    Outcome {
        is_glass_right,
        violations: sim.violations().len(),
        lost_bytes: sim.stats().dropped,
        start_up: times[0],
        frame: times[1].div_duration_f64(FLOOR),
    }
}

fn draw<I, M: Framed>(step: usize, lcd: &mut St7920<I, M>) {
    match step {
        0 => draw_mixed(lcd),
        1 => lcd.invert(&lcd.bounding_box()),
        _ => {
            // Without a cursor to put back, the last byte on the wire is half of a character.
            lcd.hide_cursor();
            lcd.text().write_row(3, Align::Right, "21℃");
        }
    }
}

/// The glass after each step, on ideal parts.
fn wanted_glasses() -> [Glass; 3] {
    let mut rig = Rig::new();
    [0, 1, 2].map(|step| {
        draw(step, &mut rig.lcd);
        rig.flush();
        rig.sim.glass()
    })
}

fn blocking<I: Interface<Error: Debug>>(lcd: &mut St7920<I, Shadowed>) {
    lcd.flush().unwrap();
}

fn awaited<I: AsyncInterface<Error: Debug>>(lcd: &mut St7920<I, Shadowed>) {
    pollster::block_on(lcd.flush_async()).unwrap();
}

/// Tries a bus that the manual warns against.
fn run<I: Interface<Error: Debug>>(load: Load, bus: impl FnOnce(&Simulator) -> I) -> Outcome {
    let sim = load.board();
    run_with(&sim, &mut St7920::shadowed(bus(&sim)), blocking)
}

/// Keeps a recipe's driver in a `static`. The glass must be right under every load, and with
/// [`Load::Calls`] a frame may take `slowest` times the floor.
#[track_caller]
fn check_recipe<I>(
    home: &'static Mutex<Option<St7920<I, Shadowed>>>,
    flush: fn(&mut St7920<I, Shadowed>),
    slowest: f64,
    bus: impl Fn(&Simulator) -> I,
) {
    for load in Load::ALL {
        let sim = load.board();
        let mut home = home.lock().unwrap();
        let outcome = run_with(&sim, home.insert(St7920::shadowed(bus(&sim))), flush);
        let first = sim.violations().into_iter().next();
        assert!(outcome.is_right(), "{load:?}: {outcome:?}, {first:?}");
        assert!(
            load != Load::Calls || outcome.frame <= slowest,
            "{outcome:?}"
        );
    }
}
