//! Rows of a label and a value, and the other helpers for laying out a page.

use embedded_graphics::{pixelcolor::BinaryColor::On, prelude::*, primitives::Rectangle};
use proptest::{collection::vec, sample::select};
use st7920_display::{Rotation, encode, text::Content};

use crate::{
    driver::panels::PANELS,
    support::{
        area, for_all,
        rig::{Rig, dark_dots},
    },
};

/// The row, and whether anything was cut.
fn pair(label: impl Content, value: impl Content) -> (String, bool) {
    let mut rig = Rig::new();
    rig.show(&"x".repeat(64));
    rig.lcd.text().write_pair(1, label, value);
    let is_cut = rig.lcd.text().is_truncated();
    let rows = rig.show("");
    assert_eq!([&rows[0], &rows[2]], [&"x".repeat(16); 2]);
    (rows[1].clone(), is_cut)
}

#[test]
fn the_label_gives_way_to_the_value() {
    let cases = [
        ("SD卡", "175", "SD卡         175", false),
        ("123456789012", "175", "123456789012 175", false),
        ("1234567890123", "175", "123456789012 175", true),
        ("一二三四五六七", "1750", "一二三四五  1750", true),
        ("a一二三四五六", "25℃", "a 一二三四  25℃", true),
        ("a", "123456789012345", " 123456789012345", true),
        ("", "1234567890123456", "1234567890123456", false),
        ("1234567890123456", "", "1234567890123456", false),
        ("a\nb", "1\r2\n3", "a          1 2 3", true),
    ];
    for (label, value, row, is_cut) in cases {
        assert_eq!(pair(label, value), (row.into(), is_cut));
    }
}

#[test]
fn a_value_that_cannot_fit_shows_no_digit() {
    let overflow = ("Count        ###".into(), true);
    assert_eq!(pair("Count", 12_345_678_901_234_567_u64), overflow);
    assert_eq!(pair("Count", "123456789012345℃"), overflow);
    assert_eq!(pair("Count", "9".repeat(70_000)), overflow);
}

#[test]
fn any_value_is_whole_or_overflow_and_apart_from_its_label() {
    let text = |alphabet: &'static [char]| vec(select(alphabet), 0..20);
    let strategy = (
        select(PANELS),
        text(&['a', '温']),
        text(&['7', '7', '7', '℃']),
    );
    for_all(400, strategy, |(panel, label, value)| {
        let (label, value) = (
            String::from_iter(label),
            format!("1{}", String::from_iter(value)),
        );
        let mut rig = Rig::of(panel);
        let fits = rig.lcd.text().width(&value) <= panel.text_columns().into();
        rig.lcd.text().write_pair(0, &label, &value);
        let row = rig.show("").remove(0);
        let (left, right) = row.split_at(row.find(['1', '#']).unwrap());
        assert!(left.is_empty() || left.ends_with(' '), "{row}");
        assert!(label.starts_with(&left.replace(' ', "")), "{row}");
        let right = right.replace(' ', "");
        assert!(right == value || (right == "###" && !fits), "{row}");
    });
}

#[test]
fn encoded_text_numbers_and_strings_share_a_row() {
    let mut rig = Rig::new();
    let value = (-12).followed_by(".5").followed_by(encode!("℃"));
    (rig.lcd.text().half_width()).write_pair(0, encode!("温度").followed_by(2), value);
    assert_eq!(rig.show("")[0], "温度2    -12.5℃");
}

#[test]
fn ufmt_writes_as_core_does() {
    let mut rig = Rig::new();
    let mut text = rig.lcd.text().half_width();
    let Ok(()) = ufmt_write::uWrite::write_str(&mut text, "Düse 205°C");
    assert_eq!(rig.show("")[0], "Duse 205'C");
}

#[test]
fn the_area_of_cells_is_the_same_glass_at_any_rotation() {
    use Rotation::*;
    for rotation in [Deg0, Deg90, Deg180, Deg270] {
        let mut rig = Rig::new();
        rig.lcd.set_rotation(rotation);
        rig.lcd
            .fill_solid(&rig.lcd.cell_area(2, 13..200), On)
            .unwrap();
        rig.flush();
        let expected = area(104, 32, 24, 16).points().map(|dot| (dot.x, dot.y));
        assert_eq!(dark_dots(&rig.sim.glass()), Vec::from_iter(expected));
        assert_eq!(rig.lcd.cell_area(0, ..), rig.lcd.cell_area(0, 0..=15));
        for (row, columns) in [(4, 0..1), (0, 3..3), (0, 16..20)] {
            assert_eq!(rig.lcd.cell_area(row, columns), Rectangle::zero());
        }
    }
}
