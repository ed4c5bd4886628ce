//! The cards tell the readings apart.

#[path = "../../examples/panel_check/readings.rs"]
mod readings;

use proptest::prelude::any;
use readings::Reading;
use st7920_display::{
    Panel, check_panel,
    interface::{BitBang, Bus, NoPin, Timing},
    sim::{Quirk::*, Rom, Simulator, Speed},
};

use crate::{
    quirks::any_quirks,
    support::{
        any_bus::Wiring,
        for_all,
        rig::{Rig, draw_mixed, mixed_glass},
    },
};

/// The cards that docs/silicon.md gives for a reading.
fn cards_of(reading: Reading) -> &'static [usize] {
    match reading {
        Reading::Quirk(TextNoiseAtPowerOn) => &[1],
        Reading::Quirk(StrictSecondByte | LoneTextByteSpoils) | Reading::Rom(Rom::Big5) => &[2],
        Reading::Quirk(SlowHome | KeepsHalfWord | LoneGraphicsByteShows | KeepsHalfAddress) => &[3],
        Reading::Quirk(BasicSetTakesG) => &[4],
        Reading::Quirk(TakesReAndG | Sleeps) => &[5],
        Reading::Quirk(DisplayOffHidesGraphics) => &[6],
        Reading::Quirk(HomeKeepsShift | ShiftMovesGraphics) => &[7],
        Reading::Quirk(CgramCancelsScroll) => &[8],
        Reading::Quirk(ResetKeepsRam) => &[9],
        Reading::Quirk(DeselectUndoesSync | DeselectIsolates) => &[10],
        Reading::Quirk(OpenLinesIgnored | NarrowingTakesTwoNibbles) => &[10],
        Reading::Quirk(TakesEarlyBytes) | Reading::Speed(Speed::Fast) => &[11],
        Reading::Speed(Speed::Slow) => &[3, 11],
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

#[test]
fn the_cards_say_what_the_default_model_shows() {
    let sim = Simulator::new();
    let mut bus = BitBang::new(sim.sclk(), sim.sid(), sim.cs(), sim.delay());
    let mut cards = Vec::new();
    check_panel(&mut bus, &mut NoPin, |n| cards.push((n, sim.text()))).unwrap();
    assert!(cards.iter().map(|card| card.0).eq(1..=11));
    assert_eq!(cards[1].1[2..], ["Same as GB: ℃", "Says ABC: ABC"]);
    assert_eq!(cards[2].1[..2], ["ok  3 Two oks", "ok"]);
    assert_eq!(cards[6].1[0], "7 at left edge");
    assert_eq!(cards[7].1[0], "8 Page 2 shows,");
    assert_eq!(cards[9].1[0], "10 Not for this");
    assert_eq!(*bus.timing(), Timing::DATASHEET);
}
