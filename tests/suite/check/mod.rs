//! The cards tell the readings apart.

#[path = "../../../examples/panel_check/readings.rs"]
mod readings;

use std::time::Duration;

use embedded_hal::{delay::DelayNs, digital::OutputPin};
use proptest::prelude::any;
use readings::Reading;
use st7920_display::{
    Panel, check_panel,
    interface::{BitBang, Checkable, NoPin, Pacer, Parallel, Pins4, Serial, Stopwatch, Timing},
    sim::{Delay, Effect, Fault, Pin, Quirk::*, Rom, Simulator, Speed, Spi},
};

use crate::{
    driver::quirks::any_quirks,
    support::{
        any_bus::Wiring,
        for_all,
        rig::{Rig, draw_mixed, mixed_glass},
        thinned,
    },
};

/// The cards that docs/silicon.md gives for a reading.
fn cards_of(reading: Reading) -> &'static [usize] {
    match reading {
        Reading::Quirk(TextNoiseAtPowerOn) => &[1],
        Reading::Quirk(StrictSecondByte) | Reading::Rom(Rom::Big5) => &[2, 11],
        Reading::Quirk(SlowHome | TakesEarlyBytes) | Reading::Speed(_) => &[3],
        Reading::Quirk(BasicSetTakesG | LoneTextByteSpoils) => &[11],
        Reading::Quirk(TakesReAndG | Sleeps) => &[5],
        Reading::Quirk(DisplayOffHidesGraphics) => &[6],
        Reading::Quirk(HomeKeepsShift | ShiftMovesGraphics) => &[7],
        Reading::Quirk(CgramCancelsScroll) => &[8],
        Reading::Quirk(ResetKeepsRam) => &[9],
        Reading::Quirk(DeselectUndoesSync | DeselectIsolates) => &[10],
        Reading::Quirk(OpenLinesIgnored | NarrowingTakesTwoNibbles) => &[10],
        Reading::Quirk(KeepsHalfWord | LoneGraphicsByteShows | KeepsHalfAddress) => &[4],
        _ => panic!("{reading:?} has no card"),
    }
}

#[test]
fn each_reading_changes_its_own_card_and_no_other() {
    let defaults = [false, true].map(|is_four_bit| Reading::Default.cards(is_four_bit));
    for reading in Reading::others() {
        let is_four_bit = reading.needs_four_bits();
        let (cards, default) = (
            reading.cards(is_four_bit),
            &defaults[usize::from(is_four_bit)],
        );
        let changed: Vec<usize> = (1..=11)
            .filter(|n| cards[n - 1] != default[n - 1])
            .collect();
        assert_eq!(changed, cards_of(reading), "{reading:?}");
    }
}

#[test]
fn init_works_after_the_check_on_any_chip() {
    for_all(
        12,
        (any::<bool>(), any_quirks()),
        |(is_four_bit, quirks)| {
            let wiring = if is_four_bit {
                Wiring::FourBit
            } else {
                Wiring::Spi
            };
            let mut rig =
                Rig::unstarted(wiring, Panel::Size128x64, Timing::DATASHEET).with_quirks(&quirks);
            readings::show_cards(&rig.sim, is_four_bit);
            draw_mixed(&mut rig.lcd);
            rig.lcd.init().unwrap();
            assert_eq!(rig.sim.glass(), mixed_glass());
        },
    );
}

/// The text of each card, by its number less one.
fn texts(sim: &Simulator, mut bus: impl Checkable, rst: &mut impl OutputPin) -> Vec<Vec<String>> {
    let (timing, mut cards) = (*bus.timing(), Vec::new());
    let look = |number| {
        cards.push(sim.text());
        assert_eq!(usize::from(number), cards.len());
    };
    assert!(check_panel(&mut bus, rst, look).is_ok());
    assert_eq!((cards.len(), *bus.timing()), (11, timing));
    cards
}

fn spi(sim: &Simulator, hz: u32) -> Serial<Spi, Pin, Delay> {
    Serial::new(sim.spi(hz), sim.cs(), sim.delay())
}

#[test]
fn the_cards_say_what_the_default_model_shows() {
    let sim = Simulator::new();
    let cards = texts(&sim, spi(&sim, 1_000_000), &mut sim.rst());
    let says = |number: usize| cards[number - 1].join("|");
    assert!(says(2).starts_with("2 A Celsius sign|marks your ROM:|℃ GB2312|"));
    assert!(says(3).starts_with("3 Timing to use:|DATASHEET|"));
    assert_eq!(says(11), "11 A bar below:||Same if GB: ℃℃|ABC again:  ABC");
    assert_eq!(
        says(7),
        "7 Expect the 7|at top left,|and the bar in|this corner:"
    );
    assert_eq!(says(8), "8 Page 2 shows,|as expected.||");
    assert_eq!(says(9), "9 Expect noise:||and not a bar.|");
    assert!(says(4).starts_with("4 Expect to see:|ok  <- just ok|"));
}

#[test]
fn card_9_is_skipped_when_no_reset_arrives() {
    for_all(6, (any::<bool>(), any_quirks()), |(is_four_bit, quirks)| {
        // The second is a real pin that is wired to something else.
        for is_no_pin in [true, false] {
            let (sim, mut elsewhere) = (Simulator::new(), Simulator::new().rst());
            quirks.iter().for_each(|&quirk| sim.set_quirk(quirk, true));
            let cards = match (is_no_pin, is_four_bit) {
                (true, true) => texts(&sim, four_bits(&sim, sim.delay()), &mut NoPin),
                (true, false) => texts(&sim, spi(&sim, 1_000_000), &mut NoPin),
                (false, _) => texts(&sim, spi(&sim, 1_000_000), &mut elsewhere),
            };
            assert_eq!(
                cards[8],
                ["9 Skipped: no", "reset came on", "the RST pin.", ""]
            );
        }
    });
}

#[test]
fn the_rom_and_the_timing_show_within_half_a_minute() {
    let sim = Simulator::new();
    let mut seen = String::new();
    let look = |_| {
        // That leaves five seconds to read the card.
        if sim.stats().elapsed < Duration::from_secs(25) {
            seen += &sim.text().concat();
        }
        sim.delay().delay_ms(10_000);
    };
    check_panel(&mut spi(&sim, 100_000), &mut NoPin, look).unwrap();
    assert!(seen.contains("ROM") && seen.contains("Timing"), "{seen}");
}

fn four_bits<D>(sim: &Simulator, pacer: D) -> Parallel<Pins4<Pin>, Pin, Pin, D> {
    let [.., db4, db5, db6, db7] = sim.data_pins();
    Parallel::new(Pins4 { db4, db5, db6, db7 }, sim.rs(), sim.e(), pacer)
}

fn module(speed: Speed, call_ns: u64) -> Simulator {
    let sim = Simulator::new();
    sim.set_speed(speed);
    sim.set_call_cost(Duration::from_nanos(call_ns));
    sim
}

/// The second row of card 3. A failed call then ends the check, which saves time.
fn verdict(sim: &Simulator, mut bus: impl Checkable) -> String {
    let look = |number| {
        if number == 3 {
            let (after_calls, effect) = (0, Effect::Nothing);
            sim.inject(Fault::HalError {
                after_calls,
                effect,
            });
        }
    };
    assert!(check_panel(&mut bus, &mut NoPin, look).is_err());
    sim.text().swap_remove(1)
}

/// The verdict on SPI that is not and is told its clock, four bits, slow SPI and plain pins.
fn advice<D: Pacer>(new: impl Fn() -> Simulator, pacer: impl Fn(&Simulator) -> D) -> [String; 5] {
    let on_spi = |sim: &Simulator, hz, told| {
        let bus = Serial::new(sim.spi(hz), sim.cs(), pacer(sim));
        verdict(sim, bus.with_clock_hz(told))
    };
    let buses: [&dyn Fn(&Simulator) -> String; 5] = [
        &|sim| on_spi(sim, 1_000_000, 0),
        &|sim| on_spi(sim, 1_000_000, 1_000_000),
        &|sim| verdict(sim, four_bits(sim, pacer(sim))),
        &|sim| on_spi(sim, 200_000, 0),
        &|sim| {
            verdict(
                sim,
                BitBang::new(sim.sclk(), sim.sid(), sim.cs(), pacer(sim)),
            )
        },
    ];
    buses.map(|bus| bus(&new()))
}

fn stopwatch(sim: &Simulator) -> impl Pacer + use<> {
    Stopwatch::new(sim.counter(1_000_000), 1_000_000)
}

#[test]
fn a_slow_module_is_told_to_use_slow_however_the_check_is_paced() {
    for call_ns in thinned([500, 0, 5_000]) {
        let new = || module(Speed::Slow, call_ns);
        let all = [advice(new, Simulator::delay), advice(new, stopwatch)].concat();
        assert!(
            all.iter().all(|row| row.starts_with("SLOW: ")),
            "{call_ns}: {all:?}"
        );
    }
}

#[test]
fn a_module_that_keeps_up_passes_unless_the_bus_is_too_slow_to_tell() {
    let new = || module(Speed::Datasheet, 500);
    for rows in [advice(new, Simulator::delay), advice(new, stopwatch)] {
        assert_eq!(rows[..3], ["DATASHEET"; 3]);
        assert_eq!(rows[3], "SLOW: can't tell");
    }
}

#[test]
fn lost_bytes_are_not_blamed_on_a_slow_home() {
    let card = |sim: Simulator| {
        let bus = spi(&sim, 1_000_000).with_clock_hz(1_000_000);
        verdict(&sim, bus)
    };
    assert_eq!(card(module(Speed::Slow, 0)), "SLOW: bytes lost");
    let sim = Simulator::new();
    sim.set_quirk(SlowHome, true);
    assert_eq!(card(sim), "SLOW: late Clear");
}

#[test]
fn only_a_fast_module_shows_all_eight_digits() {
    for (speed, is_whole) in [(Speed::Datasheet, false), (Speed::Fast, true)] {
        let sim = module(speed, 0);
        let cards = texts(&sim, spi(&sim, 1_000_000), &mut NoPin);
        assert_eq!(cards[2][3] == "digits: 12345678", is_whole, "{speed:?}");
    }
}
