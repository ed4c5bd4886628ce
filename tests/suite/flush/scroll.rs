//! Hardware scroll and page flip.

use embedded_graphics::{pixelcolor::BinaryColor::On, prelude::*};
use proptest::{collection::vec, strategy::Strategy};
use st7920_display::{
    CursorStyle, Panel, Progress, Rotation,
    sim::Fault,
    text::{Align, Glyph, GlyphSlot},
};

use crate::support::{
    area, for_all,
    reference::Dots,
    rig::Rig,
    scenes::{self, Scene},
};

fn showing_text(rotation: Rotation) -> (Rig, Dots) {
    let (mut rig, mut dots) = (Rig::new(), Dots::new(Panel::Size128x64));
    rig.lcd.set_rotation(rotation);
    dots.rotation = rotation;
    scenes::draw_log(0, &mut rig.lcd).unwrap();
    scenes::draw_log(0, &mut dots).unwrap();
    rig.flush();
    (rig, dots)
}

fn scroll(rig: &mut Rig, dots: &mut Dots, down: i32) {
    match u32::try_from(down) {
        Ok(down) => rig.lcd.scroll_down(down),
        Err(_) => rig.lcd.scroll_up(down.unsigned_abs()),
    }
    dots.scroll(down);
}

/// The floor over what was sent, for an endless log that moves `down` dots a frame.
fn gain(rotation: Rotation, down: i32, frames: i32) -> f64 {
    let (mut rig, mut dots) = showing_text(rotation);
    let (mut floor, mut sent) = (0, 0);
    for frame in 1..=frames {
        let before = dots.clone();
        scroll(&mut rig, &mut dots, down);
        scenes::draw_log(-down * frame, &mut rig.lcd).unwrap();
        scenes::draw_log(-down * frame, &mut dots).unwrap();
        floor += before.floor_to(&dots);
        sent += rig.flush();
        dots.assert_on(&rig.sim);
        assert_eq!(rig.sim.glass(), rig.sim.graphics());
    }
    floor as f64 / sent as f64
}

#[test]
fn scrolling_beats_the_floor() {
    for (rotation, way) in [
        (Rotation::Deg0, -1),
        (Rotation::Deg0, 1),
        (Rotation::Deg180, -1),
    ] {
        let (by_dot, by_line) = (gain(rotation, way, 132), gain(rotation, 8 * way, 40));
        assert!(
            by_dot >= 8.0 && by_line >= 1.3,
            "{rotation:?}, {way}: {by_dot}, {by_line}"
        );
    }
}

#[test]
fn one_dot_sends_one_row_and_the_address() {
    let (mut rig, _) = showing_text(Rotation::Deg0);
    rig.lcd.scroll_up(1);
    assert_eq!(rig.flush(), 34 + 2);
    for address in 2..=32 {
        rig.lcd.scroll_up(1);
        assert_eq!(
            (rig.flush(), rig.sim.registers().scroll_address),
            (34 + 1, address)
        );
    }
}

#[test]
fn where_hardware_cannot_help_the_cost_is_the_floor() {
    let setups: [fn(&mut Rig); 4] = [
        |rig| rig.lcd.text().write("文字"),
        |rig| rig.lcd.set_line_reversed(1, true),
        |rig| rig.lcd.set_highlight(Some(1)),
        |rig| rig.lcd.show_cursor(0, 0, CursorStyle::Underline),
    ];
    for setup in setups {
        let (mut rig, mut dots) = showing_text(Rotation::Deg0);
        setup(&mut rig);
        rig.flush();
        let (before, text) = (dots.clone(), rig.sim.text());
        scroll(&mut rig, &mut dots, -3);
        let floor = before.floor_to(&dots);
        assert!(floor > 0 && (floor..=floor + 3).contains(&rig.flush()));
        assert_eq!(
            (rig.sim.registers().scroll_address, rig.sim.text()),
            (0, text)
        );
    }
    assert!((0.9..=1.0).contains(&gain(Rotation::Deg90, -1, 4)));
}

#[test]
fn a_sparse_screen_is_not_worth_hardware_scroll() {
    let mut rig = Rig::new();
    rig.dot(5, 20);
    rig.flush();
    rig.lcd.scroll_up(8);
    assert_eq!(rig.flush(), 8);
    rig.lcd.scroll_down(8);
    assert_eq!(rig.flush(), 8);
}

#[test]
fn text_written_while_scrolled_is_in_its_place() {
    let (mut rig, mut dots) = showing_text(Rotation::Deg0);
    scroll(&mut rig, &mut dots, -5);
    rig.flush();
    assert_eq!(rig.sim.registers().scroll_address, 5);
    assert_eq!(rig.show("一\n二\n三\n四"), ["一", "二", "三", "四"]);
    assert_eq!(rig.sim.registers().scroll_address, 0);
    dots.assert_on(&rig.sim);
}

#[test]
fn damage_to_hidden_rows_and_lines_never_comes_into_view() {
    let (mut rig, mut dots) = showing_text(Rotation::Deg0);
    rig.sim.inject(Fault::PowerLoss);
    rig.lcd.invalidate();
    for _ in 0..5 {
        scroll(&mut rig, &mut dots, -7);
        rig.flush();
        dots.assert_on(&rig.sim);
        assert_eq!(rig.sim.glass(), rig.sim.graphics());
    }
    assert_eq!(rig.sim.registers().scroll_address, 28);
}

#[test]
fn a_stepwise_flush_reaches_a_scroll_address_while_scrolling_goes_on() {
    let (mut rig, _) = showing_text(Rotation::Deg0);
    for frame in 1..40 {
        rig.lcd.scroll_up(1);
        scenes::draw_log(frame, &mut rig.lcd).unwrap();
        rig.lcd.flush_step(33).unwrap();
    }
    assert_ne!(rig.sim.registers().scroll_address, 0);
}

#[test]
fn page_flip_shows_only_whole_frames() {
    let mut rig = Rig::new();
    rig.lcd.set_page_flip(true);
    for frame in 0..6 {
        let before = rig.sim.glass();
        rig.lcd
            .redraw(|canvas| Scene::Sprite.draw(frame, canvas))
            .unwrap();
        rig.lcd
            .text()
            .write_row(3, Align::Right, format_args!("第{frame:02}帧"));
        rig.sim.start_recording();
        rig.flush();
        let mut events = rig.sim.stop_recording();
        let flip = events.pop().unwrap();
        assert!(events.iter().all(|event| event.glass == before));
        assert_eq!(flip.byte, if frame % 2 == 0 { 0x60 } else { 0x40 });
        assert_eq!(rig.sim.text()[3].trim(), format!("第{frame:02}帧"));
    }
    assert_eq!(rig.flush(), 0);
}

#[test]
fn page_flip_sends_only_what_the_hidden_page_missed() {
    let mut rig = Rig::new();
    rig.lcd.set_page_flip(true);
    let costs = [0, 1, 2, 3].map(|row| {
        rig.dot(0, row);
        rig.flush()
    });
    // The second page starts as noise. After that: this frame's word, the last one's, the flip.
    assert_eq!(costs, [1_088 + 2, 9, 9, 9]);
}

#[test]
fn page_flip_waits_for_drawing_between_steps() {
    let mut rig = Rig::new();
    rig.lcd.set_page_flip(true);
    rig.lcd.fill_solid(&area(0, 0, 128, 64), On).unwrap();
    rig.lcd.flush_step(500).unwrap();
    rig.lcd.invert(&area(0, 0, 128, 1));
    while rig.lcd.flush_step(50).unwrap() == Progress::Pending {
        assert!(rig.sim.glass().is_blank());
    }
    assert!(rig.sim.pixel(Point::new(0, 0)).is_off() && rig.sim.pixel(Point::new(0, 1)).is_on());
}

#[test]
fn a_glyph_that_keeps_changing_does_not_hold_back_a_flip() {
    let mut rig = Rig::new();
    rig.lcd.set_page_flip(true);
    rig.lcd.text().write("x");
    for i in 0..100 {
        rig.lcd.set_glyph(GlyphSlot::A, &Glyph::from_rows([i; 16]));
        rig.lcd.flush_step(30).unwrap();
    }
    assert_eq!(rig.sim.text()[0], "x");
}

#[test]
fn reverse_arrives_with_the_flip() {
    let mut rig = Rig::new();
    rig.lcd.set_page_flip(true);
    for (row, on) in [(0, true), (1, false), (2, true)] {
        let before = rig.sim.glass();
        rig.lcd.set_line_reversed(0, on);
        rig.dot(0, row);
        rig.sim.start_recording();
        rig.flush();
        let after = rig.sim.glass();
        assert_eq!(after.pixel(Point::new(9, 9)).is_on(), on);
        assert!(
            rig.sim
                .stop_recording()
                .iter()
                .all(|event| [&before, &after].contains(&&event.glass))
        );
    }
}

#[test]
fn scrolls_between_flushes_add_up_in_hardware() {
    let (mut rig, _) = showing_text(Rotation::Deg0);
    rig.lcd.scroll_up(2);
    rig.lcd.scroll_up(3);
    assert_eq!(
        (rig.flush(), rig.sim.registers().scroll_address),
        (5 * 34 + 2, 5)
    );
}

#[test]
fn a_large_step_does_not_start_the_address_over() {
    for (dots, address) in [(16, 32), (17, 0), (20, 0)] {
        let (mut rig, _) = showing_text(Rotation::Deg0);
        rig.lcd.scroll_down(dots);
        rig.flush();
        assert_eq!(rig.sim.registers().scroll_address, address);
    }
}

#[test]
fn the_cheaper_of_hardware_and_software_is_chosen() {
    // A row that comes into view costs 34 instructions, and the address and SR one each.
    let blocks =
        (0..8, 0..60, 1..128_u32, 1..3_u32).prop_map(|(word, y, w, h)| area(word * 16, y, w, h));
    for_all(150, vec(blocks, 0..4), |blocks| {
        let (mut rig, mut dots) = (Rig::new(), Dots::new(Panel::Size128x64));
        for block in blocks {
            rig.lcd.fill_solid(&block, On).unwrap();
            dots.fill_solid(&block, On).unwrap();
        }
        rig.flush();
        let before = dots.clone();
        scroll(&mut rig, &mut dots, -1);
        assert_eq!(rig.flush(), before.floor_to(&dots).min(36));
    });
}
