//! Glyphs, the cursor and the other settings.

use embedded_graphics::{
    pixelcolor::BinaryColor::{Off, On},
    prelude::*,
};
use embedded_hal::delay::DelayNs;
use st7920_display::{
    CursorStyle,
    text::{Glyph, GlyphSlot},
};

use crate::support::{
    area,
    rig::{Rig, dark_dots, draw_mixed, mixed_glass},
};

fn dots_in(x: i32, y: i32, width: u32, height: u32) -> Vec<(i32, i32)> {
    area(x, y, width, height)
        .points()
        .map(|dot| (dot.x, dot.y))
        .collect()
}

#[test]
fn four_glyphs_show_where_they_are_placed() {
    let mut rig = Rig::new();
    rig.lcd.text().set_position(3, 1);
    for (i, slot) in (0..).zip([GlyphSlot::A, GlyphSlot::B, GlyphSlot::C, GlyphSlot::D]) {
        let mut glyph = Glyph::new();
        let dots = [
            (i, i, On),
            (9, 9, On),
            (9, 9, Off),
            (16, 0, On),
            (0, -1, On),
            (0, 16, On),
        ];
        glyph
            .draw_iter(dots.map(|(x, y, color)| Pixel(Point::new(x, y), color)))
            .unwrap();
        assert_eq!(glyph.size(), Size::new(16, 16));
        rig.lcd.set_glyph(slot, &glyph);
        rig.lcd.text().write(slot);
    }
    rig.flush();
    assert_eq!(
        dark_dots(&rig.sim.glass()),
        [(16, 48), (33, 49), (50, 50), (67, 51)]
    );
}

#[test]
fn an_undefined_glyph_is_blank_and_redefining_sends_only_changed_rows() {
    let mut rig = Rig::new();
    rig.show("\u{FDD2}");
    assert!(rig.sim.glass().is_blank());
    let mut rows = [0; 16];
    rows[7] = 0x8001;
    rig.lcd.set_glyph(GlyphSlot::C, &Glyph::from_rows(rows));
    assert_eq!(rig.flush(), 3);
    assert_eq!(dark_dots(&rig.sim.glass()), [(0, 7), (15, 7)]);
}

#[test]
fn the_cursor_stays_put_across_other_writes() {
    let mut rig = Rig::new();
    rig.lcd.show_cursor(3, 5, CursorStyle::Underline);
    rig.flush();
    let underline = dots_in(32, 63, 16, 1);
    assert_eq!(dark_dots(&rig.sim.glass()), underline);

    rig.dot(0, 0);
    assert_eq!(rig.flush(), 1 + 4 + 2);
    rig.lcd.set_glyph(GlyphSlot::A, &Glyph::from_rows([1; 16]));
    rig.lcd.redraw(|_| {});
    rig.flush();
    assert_eq!(dark_dots(&rig.sim.glass()), underline);

    for (row, column) in [(4, 0), (0, 16), (255, 255)] {
        rig.lcd.show_cursor(row, column, CursorStyle::Underline);
        rig.flush();
        assert!(rig.sim.glass().is_blank());
    }
}

#[test]
fn the_cursor_blinks() {
    let mut rig = Rig::new();
    rig.lcd.show_cursor(0, 2, CursorStyle::Blink);
    rig.flush();
    assert!(rig.sim.glass().is_blank());
    rig.sim.delay().delay_ms(400);
    assert_eq!(dark_dots(&rig.sim.glass()), dots_in(16, 0, 16, 16));
}

#[test]
fn display_off_hides_both_layers_before_anything_is_written() {
    let mut rig = Rig::new();
    rig.lcd.set_display_on(false);
    draw_mixed(&mut rig.lcd);
    rig.sim.start_recording();
    rig.flush();
    assert!(
        rig.sim
            .stop_recording()
            .iter()
            .all(|event| event.glass.is_blank())
    );
    rig.lcd.set_display_on(true);
    assert!(rig.flush() <= 5);
    assert_eq!(rig.sim.glass(), mixed_glass());
}

#[test]
fn graphics_off_leaves_the_text() {
    let mut rig = Rig::new();
    rig.show("文字");
    let text_alone = rig.sim.glass();
    rig.lcd.set_graphics_on(false);
    rig.lcd.clear(On).unwrap();
    rig.sim.start_recording();
    rig.flush();
    assert!(
        rig.sim
            .stop_recording()
            .iter()
            .all(|event| event.glass == text_alone)
    );
    rig.lcd.set_graphics_on(true);
    assert_eq!(rig.flush(), 1);
    assert_eq!(dark_dots(&rig.sim.graphics()).len(), 8_192);
}

#[test]
fn a_flush_does_not_wake_standby() {
    let mut rig = Rig::new();
    rig.lcd.set_standby(true);
    rig.flush();
    draw_mixed(&mut rig.lcd);
    rig.lcd.set_self_healing(16);
    assert_eq!((rig.lcd.pending_cost(), rig.flush()), (0, 0));
    assert!(rig.sim.registers().standby);
    rig.lcd.set_standby(false);
    rig.flush();
    assert_eq!(rig.sim.glass(), mixed_glass());
}

#[test]
fn standby_ends_even_if_nothing_else_changed() {
    let mut rig = Rig::new();
    rig.show("醒");
    for standby in [true, false] {
        rig.lcd.set_standby(standby);
        rig.flush();
        assert_eq!(rig.sim.glass().is_blank(), standby);
    }
}

#[test]
fn text_shift_takes_the_short_way_round() {
    let mut rig = Rig::new();
    rig.show("一二\n\n三");
    rig.lcd.set_text_shift(-2);
    assert_eq!(rig.flush(), 2);
    assert_eq!(rig.sim.text(), ["    一二", "", "    三", ""]);
    rig.lcd.set_text_shift(1);
    assert_eq!(rig.flush(), 3);
    assert_eq!(
        rig.sim.text(),
        ["二            三", "", "              一", ""]
    );
    rig.lcd.set_text_shift(i32::MIN);
    assert_eq!(rig.flush(), 1);
    assert_eq!(rig.sim.text(), ["一二", "", "三", ""]);
}

#[test]
fn reverse_pairs_the_rows_and_is_not_a_toggle_for_the_user() {
    let mut rig = Rig::new();
    for row in [3, 1, 7] {
        rig.lcd.set_line_reversed(row, true);
        rig.flush();
        assert_eq!(
            dark_dots(&rig.sim.glass()),
            [dots_in(0, 16, 128, 16), dots_in(0, 48, 128, 16)].concat()
        );
    }
    rig.lcd.set_line_reversed(1, false);
    assert_eq!(rig.flush(), 1);
    assert!(rig.sim.glass().is_blank());
}

#[test]
fn a_highlight_is_exactly_one_row_and_outlasts_redraw() {
    let mut rig = Rig::new();
    for row in 0..4 {
        rig.lcd.set_highlight(Some(row));
        rig.lcd.redraw(|_| {});
        rig.flush();
        assert_eq!(
            dark_dots(&rig.sim.glass()),
            dots_in(0, i32::from(row) * 16, 128, 16)
        );
    }
    rig.lcd.set_highlight(Some(3));
    assert_eq!(rig.flush(), 0);
    rig.lcd.set_highlight(Some(200));
    assert_eq!(rig.flush(), 16 * 18);
    assert!(rig.sim.glass().is_blank());
}
