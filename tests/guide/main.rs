//! Runs the programs of `docs/guide.md` in the simulator, checks what they show, and writes the
//! guide's pictures.
//!
//! `.ci/firmware` builds `examples/boards/pico` for its board. `.ci/package` builds `ui` outside the checkout, and
//! runs its preview and its snapshot test.

mod keeping;
mod quotes;
mod screens;
mod scrolling;
#[allow(dead_code)] // The guide has no window.
#[path = "../../examples/support/mod.rs"]
mod support;

/// The simulator's types, in place of the Pico's in its `keeping/lcd.rs`.
mod lcd {
    use st7920_display::{
        St7920,
        interface::Serial,
        memory::Shadowed,
        sim::{Delay, Pin, Simulator, Spi},
    };

    pub type Lcd = St7920<Bus, Shadowed>;
    pub type AsyncLcd = Lcd;
    pub type Bus = Serial<Spi, Pin, Delay>;

    pub fn bus(sim: &Simulator) -> Bus {
        Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay())
    }

    /// A new panel, and a driver that has started it.
    pub fn started() -> (Simulator, Lcd) {
        let sim = crate::support::panel();
        let mut lcd = St7920::shadowed(bus(&sim));
        lcd.init().unwrap();
        (sim, lcd)
    }
}

fn main() -> support::Outcome {
    screens::first_screen()?;
    screens::status()?;
    screens::menu()?;
    screens::small_letters()?;
    screens::segments()?;
    screens::meter()?;
    screens::logo()?;
    screens::chinese()?;
    screens::pages_replace_each_other()?;
    scrolling::log()?;
    keeping::check();
    quotes::check();
    Ok(())
}
