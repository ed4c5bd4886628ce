//! Raw instructions.

use st7920_display::{
    Direction::{Left, Right},
    Instruction::{self, *},
};

use crate::support::rig::{Rig, dark_dots, draw_mixed, mixed_glass};

/// Each with the bytes that it takes from the basic set with SR=0 and graphics on.
const CASES: [(Instruction, &[u8]); 23] = [
    (Clear, &[0x01]),
    (Home, &[0x02]),
    (
        EntryMode {
            direction: Left,
            shift: true,
        },
        &[0x05],
    ),
    (
        EntryMode {
            direction: Right,
            shift: false,
        },
        &[0x06],
    ),
    (
        DisplayControl {
            display: false,
            cursor: true,
            blink: false,
        },
        &[0x0A],
    ),
    (
        DisplayControl {
            display: true,
            cursor: false,
            blink: true,
        },
        &[0x0D],
    ),
    (MoveCursor(Left), &[0x10]),
    (MoveCursor(Right), &[0x14]),
    (ShiftDisplay(Left), &[0x18]),
    (ShiftDisplay(Right), &[0x1C]),
    (
        FunctionSet {
            extended: true,
            graphics: true,
        },
        &[0x36],
    ),
    (
        FunctionSet {
            extended: false,
            graphics: false,
        },
        &[0x36, 0x34, 0x30],
    ),
    (CgramAddress(0xFF), &[0x7F]),
    (DdramAddress(0xD1), &[0x91]),
    (Standby, &[0x36, 0x01]),
    (SelectScroll(true), &[0x36, 0x03]),
    (ToggleReverse(5), &[0x36, 0x05]),
    (Sleep(true), &[0x36, 0x08]),
    (Sleep(false), &[0x36, 0x0C]),
    (ScrollAddress(0x87), &[0x36, 0x03, 0x47]),
    (IconAddress(0x13), &[0x36, 0x43]),
    (
        GdramAddress {
            row: 0xFF,
            word: 0x19,
        },
        &[0x36, 0xBF, 0x89],
    ),
    (WriteWord(0x4142), &[0x41, 0x42]),
];

fn recorded(rig: &mut Rig, action: impl FnOnce(&mut Rig)) -> Vec<u8> {
    rig.sim.start_recording();
    action(rig);
    rig.sim
        .stop_recording()
        .iter()
        .map(|event| event.byte)
        .collect()
}

#[test]
fn every_instruction_is_encoded_and_then_undone() {
    for (instruction, bytes) in CASES {
        let mut rig = Rig::new();
        draw_mixed(&mut rig.lcd);
        rig.flush();
        let before = rig.sim.registers();
        assert_eq!(
            recorded(&mut rig, |rig| rig.lcd.send(instruction).unwrap()),
            bytes,
            "{instruction:?}"
        );
        rig.lcd.flush().unwrap();
        assert_eq!(rig.sim.glass(), mixed_glass(), "{instruction:?}");
        let after = rig.sim.registers();
        assert_eq!(
            (after.decrement, after.shift_on_write, after.blink),
            (false, false, before.blink)
        );
        rig.assert_timing_kept(instruction);
    }
}

#[test]
fn raw_instructions_build_on_each_other() {
    let mut rig = Rig::new();
    let backwards = EntryMode {
        direction: Left,
        shift: false,
    };
    for instruction in [
        backwards,
        GdramAddress { row: 1, word: 8 },
        WriteWord(0x8000),
        WriteWord(0x0001),
    ] {
        rig.lcd.send(instruction).unwrap();
    }
    assert_eq!(dark_dots(&rig.sim.glass()), [(127, 1), (0, 33)]);
    rig.assert_no_violation();
}

#[test]
fn the_next_flush_ends_a_raw_sleep() {
    let mut rig = Rig::new();
    rig.lcd.send(Sleep(true)).unwrap();
    assert_eq!(recorded(&mut rig, |rig| rig.lcd.flush().unwrap()), [0x0C]);
}

#[test]
fn a_shift_made_by_raw_writes_is_undone() {
    let mut rig = Rig::new();
    rig.show("温度");
    rig.lcd
        .send(EntryMode {
            direction: Right,
            shift: true,
        })
        .unwrap();
    rig.lcd.send(WriteWord(0x4142)).unwrap();
    assert_eq!(rig.sim.text()[0], "度AB");
    assert_eq!(rig.show("")[0], "温度");
}
