//! What the simulator does with instructions, and which mistakes in them it explains.

use embedded_hal::delay::DelayNs;
use st7920_display::sim::{
    Quirk,
    ViolationKind::{self, *},
};

use super::{kinds, powered, send, send_nibbles};
use crate::support::rig::dark_dots;

#[test]
fn graphics_start_as_noise() {
    let sim = powered();
    assert!(sim.glass().is_blank());
    send(&sim, &[0x30, 0x34, 0x36]);
    assert!((3_800..4_400).contains(&dark_dots(&sim.glass()).len()));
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
