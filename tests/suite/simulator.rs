//! The simulator notices what it should, on wires driven by hand and by another driver.

use embedded_hal::{
    delay::DelayNs,
    digital::{InputPin, OutputPin},
    spi::SpiBus,
};
use embedded_hal_bus::spi::ExclusiveDevice;
use proptest::{collection::vec, prelude::*};
use st7920_display::{
    Panel,
    interface::{NoPin, Timing},
    sim::{
        Quirk, Simulator,
        ViolationKind::{self, *},
    },
};

use crate::support::{
    any_bus::Wiring,
    for_all,
    reference::Dots,
    rig::{Rig, dark_dots},
    scenes::Scene,
};

fn powered() -> Simulator {
    let sim = Simulator::new();
    sim.delay().delay_ms(40);
    sim
}

/// Sends bytes slowly; those from 100H up are data.
fn send(sim: &Simulator, bytes: &[u16]) {
    for &byte in bytes {
        let [is_data, byte] = byte.to_be_bytes();
        sim.spi(1_000_000)
            .write(&[0xF8 | (is_data << 1), byte & 0xF0, byte << 4])
            .unwrap();
        sim.delay().delay_ms(2);
    }
}

/// Instructions on DB7 to DB4, with the other lines open.
fn send_nibbles(sim: &Simulator, nibbles: &[u8], us_after_each: u32) {
    let (mut e, mut pins) = (sim.e(), sim.data_pins());
    sim.rs().set_low().unwrap();
    for nibble in nibbles {
        for (n, pin) in pins[4..].iter_mut().enumerate() {
            pin.set_state(((nibble >> n) & 1 == 1).into()).unwrap();
        }
        sim.delay().delay_us(1);
        e.set_high().unwrap();
        sim.delay().delay_us(1);
        e.set_low().unwrap();
        sim.delay().delay_us(us_after_each);
    }
}

fn kinds(sim: &Simulator) -> Vec<ViolationKind> {
    let mut kinds: Vec<_> = sim
        .violations()
        .iter()
        .map(|violation| violation.kind)
        .collect();
    kinds.dedup();
    kinds
}

#[test]
fn graphics_start_as_noise() {
    let sim = powered();
    assert!(sim.glass().is_blank());
    send(&sim, &[0x30, 0x34, 0x36]);
    assert!((3_800..4_400).contains(&dark_dots(&sim.glass()).len()));
}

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
fn graphics_follow_g_whichever_of_re_and_g_is_set_first() {
    let cases: [(&[u16], bool); 4] = [
        (&[0x30, 0x34, 0x36], true),
        (&[0x30, 0x32, 0x36], true),
        (&[0x34, 0x36, 0x34, 0x30], false),
        (&[0x34, 0x36, 0x32, 0x30, 0x34], false),
    ];
    for (bytes, is_on) in cases {
        for quirk in [None, Some(Quirk::BasicSetTakesG), Some(Quirk::TakesReAndG)] {
            let sim = powered();
            if let Some(quirk) = quirk {
                sim.set_quirk(quirk, true);
            }
            send(&sim, bytes);
            let found = (sim.registers().graphics_on, sim.violations());
            assert_eq!(found, (is_on, vec![]), "{bytes:02X?} with {quirk:?}");
        }
    }
}

#[test]
fn instruction_mistakes_are_explained() {
    let cases: [(&[u16], ViolationKind, &str); 13] = [
        (&[0x0C], StartUp, "send a function set first"),
        (&[0x30, 0x36], FunctionSet, "36H changes RE and G"),
        (&[0x24], FunctionSet, "DL and RE"),
        (&[0x30, 0x141, 0x80], Incomplete, "only one byte"),
        (&[0x34, 0x80, 0x30], Incomplete, "without a word"),
        (&[0x34, 0xC0], Undefined, "row above 63"),
        (&[0x34, 0x80, 0x90], Undefined, "word above 15"),
        (&[0x34, 0x03, 0x61], Undefined, "above 32"),
        (&[0x34, 0x03, 0x30, 0x40], Undefined, "SR=1"),
        (&[0x34, 0x0C], Undefined, "sleep"),
        (&[0x30, 0x00], Undefined, "padding"),
        (&[0x30, 0x141, 0x1CE], Undefined, "odd cell"),
        (&[0x30, 0x1E5, 0x18F], Undefined, "UTF-8"),
    ];
    for (bytes, kind, words) in cases {
        let sim = powered();
        send(&sim, bytes);
        assert_eq!(kinds(&sim), [kind], "{bytes:X?}");
        assert!(
            sim.violations()[0].to_string().contains(words),
            "{}",
            sim.violations()[0]
        );
    }
}

#[test]
fn a_byte_that_comes_too_early_is_dropped() {
    let sim = Simulator::new();
    send(&sim, &[0x34]);
    assert_eq!(
        (kinds(&sim), sim.registers().extended),
        (vec![TooEarly], false)
    );

    for (wait_ns, is_taken) in [(47_999, false), (48_000, true)] {
        let (sim, frame) = (powered(), |byte: u8| [0xF8, byte & 0xF0, byte << 4]);
        sim.spi(1_000_000).write(&frame(0x30)).unwrap();
        sim.delay().delay_ns(wait_ns);
        sim.spi(1_000_000).write(&frame(0x0C)).unwrap();
        let stats = sim.stats();
        assert_eq!(
            (
                sim.registers().display_on,
                stats.instructions + stats.dropped
            ),
            (is_taken, 2)
        );
        assert_eq!(sim.violations().is_empty(), is_taken);
    }
}

#[test]
fn serial_mistakes_are_caught() {
    type Mistake = fn(&Simulator);
    let cases: [(Mistake, ViolationKind); 7] = [
        (
            |sim| sim.spi(2_600_000).write(&[0xF8, 0x30, 0]).unwrap(),
            Signal,
        ),
        (|sim| sim.spi(100_000).write(&[0x30]).unwrap(), Framing),
        (
            |sim| sim.spi(100_000).write(&[0xF8, 0x31, 0]).unwrap(),
            Framing,
        ),
        (
            |sim| sim.spi(100_000).write(&[0xF8, 0x30, 0xF8]).unwrap(),
            Framing,
        ),
        (|sim| sim.spi(100_000).write(&[0xFC]).unwrap(), Framing),
        (
            |sim| {
                sim.cs().set_low().unwrap();
                sim.sid().set_high().unwrap();
            },
            Deselected,
        ),
        (
            |sim| {
                sim.rst().set_low().unwrap();
                sim.rst().set_high().unwrap();
            },
            Signal,
        ),
    ];
    for (i, (mistake, kind)) in cases.into_iter().enumerate() {
        let sim = powered();
        mistake(&sim);
        assert_eq!(kinds(&sim), [kind], "case {i}");
    }
}

#[test]
fn a_buffered_bus_catches_a_missing_flush() {
    for flushes in [false, true] {
        let sim = powered();
        let mut spi = sim.spi(1_000_000).buffered();
        for frame in [[0xF8, 0x30, 0x00], [0xF8, 0x00, 0xC0]] {
            sim.delay().delay_us(48);
            spi.write(&frame).unwrap();
            if flushes {
                spi.flush().unwrap();
            }
        }
        sim.cs().set_low().unwrap();
        spi.flush().unwrap();
        assert_eq!(
            kinds(&sim),
            if flushes {
                vec![]
            } else {
                vec![Deselected, TooEarly]
            }
        );
    }
}

#[test]
fn each_short_pulse_setup_and_hold_is_caught() {
    type Shorten = fn(&mut Timing);
    let cases: [(Wiring, Shorten, &str); 6] = [
        (
            Wiring::BitBang,
            |timing| timing.clock_phase_ns = 199,
            "clock's",
        ),
        (
            Wiring::BitBang,
            |timing| timing.clock_phase_ns = 39,
            "SID's setup",
        ),
        (
            Wiring::FourBit,
            |timing| timing.enable_cycle_ns = 1_199,
            "E's cycle",
        ),
        (
            Wiring::EightBit,
            |timing| timing.enable_pulse_ns = 139,
            "write pulse",
        ),
        (
            Wiring::EightBitRw,
            |timing| timing.enable_pulse_ns = 99,
            "read data",
        ),
        (
            Wiring::EightBitRw,
            |timing| timing.setup_ns = 9,
            "setup time of RS",
        ),
    ];
    for (wiring, shorten, words) in cases {
        let mut timing = Timing::DATASHEET;
        shorten(&mut timing);
        let sim = Simulator::new();
        let mut lcd = st7920_display::St7920::new(wiring.connect_finely(&sim, timing));
        lcd.init().unwrap();
        assert!(
            sim.violations()
                .iter()
                .any(|violation| violation.to_string().contains(words)),
            "{words}"
        );
    }
}

#[test]
fn parallel_hold_times_and_contention_are_caught() {
    let sim = powered();
    let (mut e, mut rs, [mut db0, ..]) = (sim.e(), sim.rs(), sim.data_pins());
    e.set_high().unwrap();
    sim.delay().delay_us(1);
    e.set_low().unwrap();
    db0.set_low().unwrap();
    rs.set_low().unwrap();
    sim.delay().delay_us(1);
    sim.rw().set_high().unwrap();
    sim.delay().delay_us(1);
    e.set_high().unwrap();
    let report: String = sim.violations().iter().map(ToString::to_string).collect();
    for words in ["data hold", "hold time of RS", "held low during a read"] {
        assert!(report.contains(words), "{report}");
    }
}

#[test]
fn the_datasheets_own_4_bit_start_up_works() {
    let sim = powered();
    for byte in [0x20_u8, 0x20, 0x0E, 0x01, 0x06] {
        send_nibbles(&sim, &[byte >> 4, byte & 15], 1);
        sim.delay().delay_ms(10);
    }
    assert_eq!(
        (sim.violations(), sim.registers().cursor, sim.text()),
        (vec![], true, vec![String::new(); 4])
    );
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

#[test]
fn any_wire_traffic_leaves_a_chip_that_init_can_start() {
    let wiggles = vec((0..13_usize, any::<bool>(), 0..100_000_u32), 0..600);
    for_all(100, (any::<bool>(), wiggles), |(is_parallel, wiggles)| {
        let mut rig = Rig::on(if is_parallel {
            Wiring::EightBitRw
        } else {
            Wiring::BitBang
        });
        let sim = &rig.sim;
        let mut pins = vec![sim.cs(), sim.sid(), sim.sclk(), sim.sclk(), sim.sclk()];
        if is_parallel {
            pins.extend(sim.data_pins());
        }
        for (pin, level, ns) in wiggles {
            let pin = pin % pins.len();
            pins[pin].set_state(level.into()).unwrap();
            pins[pin].is_high().unwrap();
            sim.delay().delay_ns(ns);
        }
        assert_eq!(sim.text().len(), 4);
        rig.restart_mcu();
        rig.lcd.reset(&mut rig.sim.rst()).unwrap();
        rig.lcd.init().unwrap();
        assert!(rig.sim.glass().is_blank());
    });
}
