//! The generated tables.

use encoding_rs::{BIG5, Encoding, GBK};
use st7920_display::{St7920, sim::Rom};

use crate::support::{any_bus::AnyBus, rig::Rig};

#[test]
fn the_gb2312_table_fits_21_kib() {
    let source = include_str!("../../../src/text/tables/gb2312.rs");
    let bytes: usize = source
        .split("0x")
        .skip(1)
        .map(|rest| rest.find(',').unwrap() / 2)
        .sum();
    assert!((15_000..=21 * 1024).contains(&bytes), "{bytes}");
}

/// Writes the character of each code that `encoding` has, and counts those that show as it.
fn count_round_trips(
    rom: Rom,
    encoding: &'static Encoding,
    codes: impl Iterator<Item = u16>,
    write: fn(&mut St7920<AnyBus>, &str),
) -> usize {
    let mut rig = Rig::new();
    rig.sim.set_rom(rom);
    let decode = |code: u16| {
        let bytes = code.to_be_bytes();
        let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes)?;
        Some((bytes, text.into_owned()))
    };
    let characters: Vec<_> = codes.filter_map(decode).collect();
    let mut count = 0;
    for screenful in characters.chunks(32) {
        rig.lcd.text().clear();
        for (i, (_, text)) in (0..).zip(screenful) {
            rig.lcd.text().set_position(i / 8, i % 8 * 2);
            write(&mut rig.lcd, text);
        }
        rig.flush();
        let shown = rig.sim.text_codes().concat();
        count += shown
            .chunks(2)
            .zip(screenful)
            .filter(|(shown, (code, _))| shown == code)
            .count();
    }
    count
}

#[test]
fn all_7445_gb2312_characters_reach_ddram() {
    let codes = (0xA1A1..=0xF7FE).filter(|code| code & 0xFF >= 0xA1);
    assert_eq!(
        count_round_trips(Rom::Gb2312, GBK, codes, |lcd, text| lcd.text().write(text)),
        7_445
    );
}

#[test]
fn all_standard_big5_characters_in_the_rom_reach_ddram() {
    // Two of the 8,039 codes are second codes, for 十 and 卅.
    let count = count_round_trips(Rom::Big5, BIG5, 0xA140..=0xF9FE, |lcd, text| {
        lcd.text().big5().write(text)
    });
    assert_eq!(count, 8_039 - 2);
}

/// In a constant, this panic is the compiler's error.
#[test]
#[should_panic(expected = "the display's ROM has no character 溫")]
fn the_macro_names_an_unknown_character() {
    st7920_display::text::__private::encoded_len::<st7920_display::text::Gb2312>("a溫");
}
