//! Measuring, aligning and clearing rows of text.

use proptest::{collection::vec, prelude::*, sample::select};
use st7920_display::{
    Panel, encode,
    interface::Timing,
    sim::Rom,
    text::{Align, Content},
};

use crate::{
    driver::panels::PANELS,
    support::{
        any_bus::Wiring,
        for_all,
        rig::{Lettered, Rig, crop, dark_dots},
    },
};

#[test]
fn width_counts_columns_as_they_are_laid_out() {
    let mut rig = Rig::new();
    let text = rig.lcd.text();
    let widths = [
        "",
        "abc",
        "温度",
        "a温",
        "a\u{200B}😀",
        "ab\n温度x\rz",
        "a\tb",
        "→",
    ]
    .map(|s| text.width(s));
    assert_eq!(widths, [0, 3, 4, 4, 2, 5, 9, 2]);
    assert_eq!((text.width(-12.5), text.half_width().width("→")), (5, 1));
}

#[test]
fn rows_align_without_splitting_wide_characters() {
    let cases = [
        (Align::Left, "a温", "a 温"),
        (Align::Center, "abc", "      abc"),
        (Align::Center, "ab", "       ab"),
        (Align::Center, "温度", "      温度"),
        (Align::Center, "温度计", "    温度计"),
        (Align::Center, "a温", "     a温"),
        (Align::Right, "abc", "             abc"),
        (Align::Right, "温度", "            温度"),
        (Align::Right, "5℃", "             5℃"),
        (Align::Right, "温度5", "          温度5"),
        (Align::Right, "", ""),
        (Align::Right, "一二三四五六七八", "一二三四五六七八"),
        (Align::Center, "1234567890123456", "1234567890123456"),
    ];
    let mut rig = Rig::new();
    for (align, text, expected) in cases {
        rig.lcd.text().write_row(2, align, text);
        assert!(!rig.lcd.text().is_truncated(), "{text}");
        assert_eq!(rig.show(""), ["", "", expected, ""]);
    }
}

#[test]
fn a_row_is_cut_at_its_end_or_its_first_line_break() {
    let mut rig = Rig::new();
    for (text, expected) in [
        ("123456789012345温x", "123456789012345"),
        ("12345678901234567", "1234567890123456"),
        ("a\nb", "a"),
    ] {
        rig.lcd.text().write_row(0, Align::Left, text);
        assert!(rig.lcd.text().is_truncated());
        assert_eq!(rig.show(""), [expected, "", "", ""]);
    }
}

#[test]
fn a_row_is_aligned_by_the_line_that_it_shows() {
    let mut rig = Rig::new();
    rig.lcd
        .text()
        .write_row(0, Align::Right, "ok\nsomething longer");
    assert_eq!(rig.show("")[0], "              ok");
}

#[test]
fn tabs_and_returns_in_a_row_count_from_its_start() {
    let mut rig = Rig::new();
    for (text, expected) in [
        ("abc\tdef", "     abc     def"),
        ("abc\rX", "             Xbc"),
        ("ab\r\n", "              ab"),
    ] {
        rig.lcd.text().write_row(0, Align::Right, text);
        assert!(!rig.lcd.text().is_truncated());
        assert_eq!(rig.show("")[0], expected);
    }
}

#[test]
fn clearing_a_row_leaves_the_others() {
    let mut rig = Rig::new();
    rig.show(&"字".repeat(32));
    for row in [4, 1] {
        rig.lcd.text().clear_row(row);
    }
    let full = "字".repeat(8);
    assert_eq!(rig.show("x"), [&full, "x", &full, &full]);
}

#[test]
fn columns_of_leaves_out_the_padding_at_either_end() {
    let mut rig = Rig::new();
    for (align, text, columns) in [
        (Align::Right, "215°C", 11..16),
        (Align::Right, "5分钟", 11..16),
        (Align::Right, "中5", 12..15),
        (Align::Right, "  5", 13..16),
        (Align::Right, "", 16..16),
        (Align::Center, "温度计", 4..10),
        (Align::Left, "a温", 0..4),
        (Align::Left, "\tab\t", 8..10),
        (Align::Left, "abc\rd\nefghij", 0..3),
        (Align::Right, "123456789012345温x", 0..15),
    ] {
        assert_eq!(rig.lcd.text().columns_of(align, text), columns, "{text:?}");
    }
    let value = 5.followed_by(encode!("分钟"));
    let text = rig.lcd.text().half_width();
    assert_eq!(text.columns_of(Align::Right, value), 11..16);
    assert_eq!((text.position(), rig.flush()), ((0, 0), 0));
}

/// Narrow and wide characters of the ROM and of the font, none of them blank.
fn any_text(controls: &'static [&'static str]) -> impl Strategy<Value = String> {
    let characters = select(&["W", "W", "温", "ß", "ж", "한", "°C", "x\u{301}"][..]);
    let piece = prop_oneof![12 => characters, 1 => select(controls)];
    vec(piece, 0..24).prop_map(|pieces| pieces.concat())
}

fn on(panel: Panel) -> Rig<Lettered> {
    Rig::wired(Wiring::Spi, panel, Timing::DATASHEET).started()
}

#[test]
fn columns_of_spans_the_cells_that_get_ink() {
    let align = select(vec![Align::Left, Align::Center, Align::Right]);
    let strategy = (select(PANELS), align, any_text(&["\t", "\n"]));
    for_all(200, strategy, |(panel, align, text)| {
        let mut rig = on(panel);
        rig.lcd.text().write_row(0, align, &text);
        rig.flush();
        let dots = dark_dots(&rig.sim.glass());
        let inked = || dots.iter().map(|&(x, _)| (x / 8) as u8);
        let columns = rig.lcd.text().columns_of(align, &text);
        match inked().min().zip(inked().max()) {
            Some((first, last)) => assert_eq!(columns, first..last + 1),
            None => assert!(columns.is_empty()),
        }
    });
}

#[test]
fn a_long_name_moves_along_its_row() {
    let mut rig = Rig::new();
    rig.show(&"x".repeat(64));
    let name = "v2_打印机支架_PLA_final";
    for (text, first_cell, shown, goes_on) in [
        (name, 1, "v2_ 打印机支架_P", true),
        (name, 2, "_ 打印机支架_PLA", true),
        (name, 3, "_ 打印机支架_PLA", true),
        (name, 4, "打印机支架_PLA_f", true),
        (name, 8, "机支架_PLA_final", false),
        (name, 24, "", false),
        (name, usize::MAX, "", false),
        ("0123456789abcdefg", 1, "123456789abcdefg", false),
        ("x\u{301}yßz", 3, "sz", false),
        ("ab\tc\rd", 1, "b      c", false),
        ("abc\n温", 1, "bc", true),
    ] {
        rig.lcd.text().write_row_from(1, first_cell, text);
        let context = format!("{text:?} from {first_cell}");
        assert_eq!(rig.lcd.text().is_truncated(), goes_on, "{context}");
        let other = &"x".repeat(16);
        assert_eq!(rig.show(""), [other, shown, other, other], "{context}");
    }
}

#[test]
fn every_writer_moves_a_long_name() {
    let mut rig = Rig::new();
    rig.sim.set_rom(Rom::Big5);
    let encoded = "v2_".followed_by(encode!(Big5, "溫度"));
    rig.lcd.text().big5().write_row_from(0, 3, "v2_溫度");
    rig.lcd.text().half_width().write_row_from(1, 3, encoded);
    rig.lcd.text().half_width().write_row_from(2, 3, "v2_é→");
    rig.lcd.text().write_row_from(4, 0, "below");
    assert!(rig.lcd.text().is_truncated());
    assert_eq!(rig.show(""), ["_ 溫度", "_ 溫度", "e→", ""]);
}

#[test]
fn a_moved_name_shows_the_dots_of_a_wider_row() {
    let panel = select(vec![Panel::Size128x64, Panel::Size122x32]);
    let strategy = (panel, 0..16_usize, any_text(&["\t"]));
    for_all(100, strategy, |(panel, first_cell, text)| {
        let (mut wide, mut moved) = (on(Panel::Size256x32), on(panel));
        wide.lcd.text().write_row(0, Align::Left, &text);
        moved.lcd.text().write_row_from(0, first_cell, &text);
        wide.flush();
        moved.flush();
        let step = if text.contains(['温', '한']) { 2 } else { 1 };
        // The last of 15 columns cannot hold half of a wide character.
        let width = usize::from(panel.text_columns()) / step * step * 8;
        assert_eq!(
            crop(&moved.sim.glass(), 0, 0, width, 16),
            crop(
                &wide.sim.glass(),
                first_cell / step * step * 8,
                0,
                width,
                16
            )
        );
    });
}
