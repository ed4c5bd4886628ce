//! A rotary encoder on D2 and D3, and its button on D4. Each contact closes to ground.
//!
//! The interrupt only adds to counters, and `main` only reads them, so neither needs a lock.

use core::{
    mem,
    sync::atomic::{AtomicU8, Ordering::Relaxed},
};

use st7920_display::menu::Input;

const A: u8 = 1 << 2;
const B: u8 = 1 << 3;
const BUTTON: u8 = 1 << 4;
pub const PINS: u8 = A | B | BUTTON;

static DETENTS: AtomicU8 = AtomicU8::new(0);
static PRESSES: AtomicU8 = AtomicU8::new(0);
static TICKS: AtomicU8 = AtomicU8::new(0);

/// Adds to a counter, and returns the sum. An AVR has no `fetch_add`.
fn add(counter: &AtomicU8, amount: i8) -> u8 {
    let sum = counter.load(Relaxed).wrapping_add_signed(amount);
    counter.store(sum, Relaxed);
    sum
}

/// Takes in the levels of port D. Call it each millisecond.
pub fn sample(pins: u8) {
    static PHASE: AtomicU8 = AtomicU8::new(0);
    static QUARTERS: AtomicU8 = AtomicU8::new(0);
    static BUTTON_HISTORY: AtomicU8 = AtomicU8::new(0);
    static MILLISECONDS: AtomicU8 = AtomicU8::new(0);

    // The contacts go through four phases from one detent to the next. A bounce counts back again.
    let (a, b) = (pins & A == 0, pins & B == 0);
    let phase = u8::from(b) << 1 | u8::from(a != b);
    let quarters = match phase.wrapping_sub(PHASE.load(Relaxed)) % 4 {
        1 => add(&QUARTERS, 1),
        3 => add(&QUARTERS, -1),
        _ => add(&QUARTERS, 0),
    };
    PHASE.store(phase, Relaxed);
    if phase == 0 {
        add(&DETENTS, quarters as i8 / 4);
        QUARTERS.store(0, Relaxed);
    }

    // A press counts once the button has been down for 7 ms on end.
    let history = BUTTON_HISTORY.load(Relaxed) << 1 | u8::from(pins & BUTTON == 0);
    BUTTON_HISTORY.store(history, Relaxed);
    add(&PRESSES, (history == 0b0111_1111).into());

    if add(&MILLISECONDS, 1) == 0 {
        add(&TICKS, 1);
    }
}

/// What `main` has taken of each counter so far.
#[derive(Default)]
pub struct Inputs {
    detents: u8,
    presses: u8,
    ticks: u8,
}

impl Inputs {
    /// Returns what has happened since the last call, if anything. A tick comes every 256 ms.
    pub fn take(&mut self) -> Option<Input> {
        let news = |counter: &AtomicU8, taken: &mut u8| {
            let count = counter.load(Relaxed);
            count.wrapping_sub(mem::replace(taken, count)) as i8
        };
        // A turn goes first, because people turn to an item and then press.
        match news(&DETENTS, &mut self.detents) {
            0 if news(&PRESSES, &mut self.presses) != 0 => Some(Input::Press),
            0 => (news(&TICKS, &mut self.ticks) != 0).then_some(Input::Tick),
            detents => Some(Input::Turn(detents)),
        }
    }
}
