//! The simulator shows what the users of other drivers see.

use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::SpiBus};
use embedded_hal_bus::spi::ExclusiveDevice;
use st7920_display::{
    Panel,
    interface::NoPin,
    sim::{Quirk, Simulator, ViolationKind::TooEarly},
};

use super::{kinds, powered, send, send_nibbles};
use crate::support::{reference::Dots, rig::dark_dots, scenes::Scene};

#[test]
fn the_habits_of_shipped_drivers_show_what_their_authors_saw() {
    type Habit = fn(&Simulator) -> bool;
    let habits: [(Habit, Quirk); 6] = [
        (
            |sim| {
                for octet in [0xF8, 0x30, 0x00] {
                    sim.cs().set_high().unwrap();
                    sim.spi(1_000_000).write(&[octet]).unwrap();
                    sim.cs().set_low().unwrap();
                }
                sim.stats().instructions == 1
            },
            Quirk::DeselectUndoesSync,
        ),
        (
            |sim| {
                send(sim, &[0x30, 0x0C, 0x01, 0x80, 0x141, 0x142, 0x143, 0x90]);
                sim.text()[0] == "ABC"
            },
            Quirk::LoneTextByteSpoils,
        ),
        (
            |sim| {
                send(sim, &[0x30, 0x0C, 0x01, 0x1A1, 0x166]);
                sim.text()[0] == "℃"
            },
            Quirk::StrictSecondByte,
        ),
        (
            |sim| {
                send(sim, &[0x34, 0x36, 0x30, 0x30]);
                sim.registers().graphics_on
            },
            Quirk::BasicSetTakesG,
        ),
        (
            |sim| {
                send(sim, &[0x30, 0x0C, 0x34, 0x36]);
                for row in 0x80..0xA0 {
                    send(sim, &[&[row, 0x80][..], &[0x100; 32]].concat());
                }
                sim.glass().is_blank()
            },
            Quirk::TextNoiseAtPowerOn,
        ),
        (
            |sim| {
                send_nibbles(sim, &[0x3, 0x3], 100);
                sim.registers().extended && sim.registers().graphics_on
            },
            Quirk::OpenLinesIgnored,
        ),
    ];
    for (habit, quirk) in habits {
        assert!(habit(&powered()), "without {quirk:?}");
        let sim = powered();
        sim.set_quirk(quirk, true);
        assert!(!habit(&sim), "with {quirk:?}");
    }
}

#[test]
fn a_driver_that_sets_re_with_g_and_never_waits_needs_two_quirks() {
    for (takes_both, takes_early) in [(false, false), (false, true), (true, false), (true, true)] {
        let sim = powered();
        sim.set_quirk(Quirk::TakesReAndG, takes_both);
        sim.set_quirk(Quirk::TakesEarlyBytes, takes_early);
        send(&sim, &[0x30, 0x0C, 0x36]);
        for row in 0x80..0xA0 {
            send(&sim, &[row, 0x80]);
            let dark_row = [&[0xFA][..], &[0xF0; 64]].concat();
            sim.spi(600_000).write(&dark_row).unwrap();
            sim.delay().delay_ms(2);
        }
        let is_whole = dark_dots(&sim.glass()).len() == 128 * 64;
        assert_eq!(is_whole, takes_both && takes_early);
    }
}

fn run_peer(hz: u32) -> Simulator {
    let sim = Simulator::new();
    let device = ExclusiveDevice::new_no_delay(sim.spi(hz).buffered(), NoPin).unwrap();
    let mut peer = st7920::ST7920::new(device, sim.rst(), Some(sim.cs()), false);
    peer.init(&mut sim.delay()).unwrap();
    Scene::Gauge.draw(3, &mut peer).unwrap();
    peer.flush(&mut sim.delay()).unwrap();
    sim
}

#[test]
fn the_st7920_crate_works_at_333_khz_and_is_caught_at_2_mhz() {
    let mut wanted = Dots::new(Panel::Size128x64);
    Scene::Gauge.draw(3, &mut wanted).unwrap();
    let slow = run_peer(333_000);
    wanted.assert_on(&slow);
    assert_eq!((slow.violations(), slow.glass()), (vec![], slow.graphics()));

    let fast = run_peer(2_000_000);
    assert!(kinds(&fast).contains(&TooEarly) && fast.stats().dropped > 800);
    assert_ne!(fast.glass(), slow.glass());
}
