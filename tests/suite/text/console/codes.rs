//! A console whose bytes are in the ROM's encoding.

use std::fmt::Write;

use proptest::{collection::vec, prelude::*, sample::select};
use st7920_display::{memory::TextOnly, sim::Rom, text::Console};

use crate::support::{for_all, rig::Rig};

/// The rows with `|` between them, which must be the same with and without a table, and whole or
/// a byte at a time.
#[track_caller]
fn shows(rom: Rom, bytes: &[u8]) -> String {
    let show = |has_table, size| {
        let mut rig = Rig::<TextOnly>::ready();
        rig.sim.set_rom(rom);
        let mut console = match (rom, has_table) {
            (Rom::Big5, false) => Console::new().with_big5_encoding(),
            _ => Console::new().with_rom_encoding(),
        };
        for piece in bytes.chunks(size) {
            match (rom, has_table) {
                (_, false) => console.feed(&mut rig.lcd.text().half_width(), piece),
                (Rom::Big5, _) => console.feed(&mut rig.lcd.text().big5(), piece),
                _ => console.feed(&mut rig.lcd.text(), piece),
            }
        }
        rig.show("").join("|").trim_end_matches('|').to_string()
    };
    let whole = show(true, usize::MAX);
    assert_eq!(show(true, 1), whole);
    assert_eq!(show(false, 1), whole);
    whole
}

#[test]
fn pairs_show_as_the_roms_characters() {
    assert_eq!(shows(Rom::Gb2312, b"\xD0\xA1\xCA\xB1"), "小时");
    assert_eq!(
        shows(Rom::Gb2312, b"1\xD0\xA1\r\n\x1B[1m\xCA\xB1"),
        "1 小|时"
    );
    assert_eq!(shows(Rom::Big5, b"\xA4\x70\xAE\xC9\xA5\x5C"), "小時功");
    assert_eq!(shows(Rom::Big5, b"\x1B]0;\xA5\x5C\x07ok"), "ok");
}

#[test]
fn a_byte_with_no_partner_is_one_question_mark_and_swallows_nothing() {
    for rom in [Rom::Gb2312, Rom::Big5] {
        assert_eq!(shows(rom, b"\xB01\xB0 \xB0\nb"), "?1? ?|b");
        assert_eq!(shows(rom, b"ab\xB0\x1B[Gc"), "cb?");
        assert_eq!(shows(rom, b"\x80a\x851\xA0?\xFFd\xB0\xFFe"), "?a?1???d??e");
        assert_eq!(shows(rom, b"\x81\r\na\x81\x7Fb"), "?|a?b");
    }
    assert_eq!(shows(Rom::Gb2312, b"\xFF\xD0\xA1"), "? 小");
}

#[test]
fn a_pair_that_the_rom_lacks_keeps_the_rest_in_step() {
    assert_eq!(shows(Rom::Gb2312, b"\xAA\xB0\xD0\xA1\xCA\xB1"), "? 小时");
    assert_eq!(shows(Rom::Big5, b"\xF9\x40\xD7\xA4\xA4\x70"), "??小");
}

#[test]
fn strings_stay_utf8_and_leave_a_cut_pair_whole() {
    let mut rig = Rig::new();
    let mut console = Console::new().with_rom_encoding();
    console.feed(&mut rig.lcd.text(), b"\xD0");
    write!(console.writer(&mut rig.lcd.text()), "半").unwrap();
    console.feed(&mut rig.lcd.text(), b"\xA1\xCA\xB1");
    assert_eq!(rig.show("")[0], "半小时");
}

/// `shows` compares the cuts and the writers, and the simulator objects to an invalid code.
#[test]
fn any_bytes_put_only_valid_codes_on_the_wire() {
    let byte = prop_oneof![any::<u8>(), 0xA1..=0xFE_u8, select(&b"\x1B[\n\x08D"[..])];
    let rom = select(vec![Rom::Gb2312, Rom::Big5]);
    for_all(100, (rom, vec(byte, 0..80)), |(rom, bytes)| {
        shows(rom, &bytes);
    });
}

#[test]
fn each_character_of_gbk_is_one_character() {
    assert_eq!(shows(Rom::Gb2312, b"\x86\xB4\xC4\xE3\xBA\xC3"), "? 你好");
    for lead in [0x81, 0xA0, 0xA1, 0xB0, 0xFE] {
        for trail in [0x40, 0x5C, 0x7E, 0x80, 0xA0] {
            assert_eq!(shows(Rom::Gb2312, &[lead, trail, 0xC4, 0xE3]), "? 你");
        }
    }
}
