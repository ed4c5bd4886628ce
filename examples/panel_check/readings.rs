//! What the cards show on each chip that the simulator can be.

use st7920_display::{
    check_panel,
    interface::{Parallel, Pins4, Serial},
    sim::{Glass, Quirk, Rom, Simulator, Speed},
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reading {
    Default,
    Quirk(Quirk),
    Rom(Rom),
    Speed(Speed),
}

impl Reading {
    /// Those that differ from the default.
    pub fn others() -> impl Iterator<Item = Self> {
        let modules = [
            Self::Rom(Rom::Big5),
            Self::Speed(Speed::Slow),
            Self::Speed(Speed::Fast),
        ];
        Quirk::ALL.iter().copied().map(Self::Quirk).chain(modules)
    }

    pub fn needs_four_bits(self) -> bool {
        matches!(
            self,
            Self::Quirk(Quirk::OpenLinesIgnored | Quirk::NarrowingTakesTwoNibbles)
        )
    }

    /// The glass at each card, on SPI or else on four bits.
    pub fn cards(self, is_four_bit: bool) -> Vec<Glass> {
        let sim = Simulator::new();
        sim.set_rom_glyphs(true);
        match self {
            Self::Default => {}
            Self::Quirk(quirk) => sim.set_quirk(quirk, true),
            Self::Rom(rom) => sim.set_rom(rom),
            Self::Speed(speed) => sim.set_speed(speed),
        }
        show_cards(&sim, is_four_bit)
    }
}

pub fn show_cards(sim: &Simulator, is_four_bit: bool) -> Vec<Glass> {
    let mut cards = Vec::new();
    let look = |_| cards.push(sim.glass());
    let result = if is_four_bit {
        let [.., db4, db5, db6, db7] = sim.data_pins();
        let mut bus = Parallel::new(Pins4 { db4, db5, db6, db7 }, sim.rs(), sim.e(), sim.delay());
        check_panel(&mut bus, &mut sim.rst(), look)
    } else {
        let bus = Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay());
        check_panel(&mut bus.with_clock_hz(1_000_000), &mut sim.rst(), look)
    };
    result.expect("no fault was injected");
    cards
}
