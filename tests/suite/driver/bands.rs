//! The hidden `draw_banded` calls of the text-only driver, which released programs still use.

use embedded_graphics::{
    pixelcolor::BinaryColor::{Off, On},
    prelude::*,
};
use proptest::{collection::vec, sample::select};
use st7920_display::{
    Band, Instruction, Panel, TestPattern,
    interface::Timing,
    memory::TextOnly,
    sim::{Effect, Fault},
};

use crate::{
    driver::model::{
        graphics::{draw, draw_on_reference},
        operations::{Drawing, drawing, rectangle, rotation},
    },
    driver::panels::PANELS,
    support::{
        any_bus::Wiring,
        area, for_all, poll_at_most,
        reference::Dots,
        rig::{Rig, dark_dots, write_mixed},
        sample,
    },
};

fn draw_on_band(drawing: &Drawing, band: &mut Band) {
    match *drawing {
        Drawing::Packed(at, width, ref data) => band.draw_packed(at, width, data),
        Drawing::Invert(area) => band.invert(&area),
        _ => draw(drawing, band).unwrap(),
    }
}

#[test]
fn any_drawing_shows_as_on_the_reference() {
    let strategy = (select(PANELS), rotation(), vec(drawing(), 0..10));
    for_all(80, strategy, |(panel, rotation, mut drawings)| {
        drawings.retain(|drawing| !matches!(drawing, Drawing::Scroll(_)));
        let mut rig = Rig::<TextOnly>::wired(Wiring::Spi, panel, Timing::DATASHEET);
        let mut dots = Dots::new(panel);
        rig.lcd.set_rotation(rotation);
        dots.rotation = rotation;
        let draw_all = |band: &mut Band| drawings.iter().for_each(|it| draw_on_band(it, band));
        rig.lcd.draw_banded(draw_all).unwrap();
        drawings
            .iter()
            .for_each(|it| draw_on_reference(it, &mut dots));
        dots.assert_on(&rig.sim);
        rig.assert_no_violation();
    });
}

#[test]
fn an_area_sends_just_the_words_that_it_touches() {
    let strategy = (select(PANELS), rotation(), rectangle());
    for_all(200, strategy, |(panel, rotation, area)| {
        let mut rig = Rig::<TextOnly>::wired(Wiring::Spi, panel, Timing::DATASHEET).started();
        let mut dots = Dots::new(panel);
        rig.lcd.set_rotation(rotation);
        dots.rotation = rotation;
        dots.fill_solid(&area, On).unwrap();
        rig.sim.reset_stats();
        let fill = |band: &mut Band| {
            assert!(band.touches(&area));
            band.fill_solid(&area, On)
        };
        rig.lcd.draw_banded_in(&area, fill).unwrap();
        dots.assert_on(&rig.sim);
        let floor = Dots::new(panel).floor_to(&dots);
        assert_eq!(rig.sim.stats().instructions, floor);
    });
}

#[test]
fn bands_that_do_not_touch_an_area_say_so() {
    let (mut rig, mut touched) = (Rig::<TextOnly>::ready(), Vec::new());
    let note = |band: &mut Band| touched.push(band.touches(&area(5, 35, 1, 2)));
    rig.lcd.draw_banded(note).unwrap();
    assert_eq!(touched, Vec::from_iter((0..16).map(|n| n == 1 || n == 2)));
}

#[test]
fn text_cursor_and_highlight_show_as_with_a_framebuffer() {
    let (mut small, mut whole) = (Rig::<TextOnly>::ready(), Rig::new());
    write_mixed(&mut small.lcd);
    small.lcd.set_highlight(Some(3));
    small
        .lcd
        .draw_banded(|band| TestPattern.draw(band))
        .unwrap();
    write_mixed(&mut whole.lcd);
    whole.lcd.set_highlight(Some(3));
    TestPattern.draw(&mut whole.lcd).unwrap();
    whole.flush();
    assert_eq!(small.sim.glass(), whole.sim.glass());
    assert_eq!(small.flush(), 0);
}

fn with_a_dot() -> Rig<TextOnly> {
    let mut rig = Rig::<TextOnly>::ready();
    let dot = |band: &mut Band| Pixel(Point::new(20, 40), On).draw(band);
    rig.lcd.draw_banded(dot).unwrap();
    rig
}

#[test]
fn healing_leaves_ink_alone_and_restores_all_else() {
    let mut rig = with_a_dot();
    rig.show("温度");
    rig.lcd.set_self_healing(608);
    rig.flush();
    assert_eq!(dark_dots(&rig.sim.graphics()), [(20, 40)]);

    rig.sim.inject(Fault::PowerLoss);
    embedded_hal::delay::DelayNs::delay_ms(&mut rig.sim.delay(), 40);
    rig.lcd.flush().unwrap();
    assert_eq!(rig.sim.text(), ["温度", "", "", ""]);
    rig.sim.clear_violations();

    rig.sim.inject(Fault::PowerLoss);
    rig.lcd.invalidate();
    rig.flush();
    assert_eq!(rig.sim.text(), ["温度", "", "", ""]);
    let (noise, block) = (dark_dots(&rig.sim.graphics()), area(16, 32, 16, 16));
    assert!(noise.len() > 50 && noise.iter().all(|&dot| block.contains(dot.into())));

    rig.lcd.init().unwrap();
    assert!(rig.sim.graphics().is_blank());
}

#[test]
fn the_highlight_reaches_an_inked_block_when_it_is_drawn_again() {
    let mut rig = with_a_dot();
    rig.lcd.set_highlight(Some(2));
    rig.flush();
    assert_eq!(dark_dots(&rig.sim.glass()).len(), 7 * 256 + 1);
    rig.lcd.draw_banded(|_| ()).unwrap();
    assert_eq!(dark_dots(&rig.sim.glass()).len(), 8 * 256);
    rig.lcd.set_highlight(None);
    rig.flush();
    assert!(rig.sim.glass().is_blank());
}

#[test]
fn after_a_failed_call_or_a_drop_drawing_again_finishes_the_picture() {
    let mut expected = Dots::new(Panel::Size128x64);
    TestPattern.draw(&mut expected).unwrap();
    let mut rig = with_a_dot();
    rig.sim.reset_stats();
    rig.lcd.draw_banded(|band| band.clear(On)).unwrap();
    for count in sample(rig.sim.stats().hal_calls) {
        let mut rig = with_a_dot();
        if count % 2 == 0 {
            rig.sim.inject(Fault::HalError {
                after_calls: count,
                effect: Effect::Half,
            });
            assert!(rig.lcd.draw_banded(|band| band.clear(On)).is_err());
        } else {
            let all = rig.lcd.bounding_box();
            poll_at_most(
                count,
                rig.lcd.draw_banded_in_async(&all, |band| band.clear(On)),
            );
        }
        rig.lcd.draw_banded(|band| TestPattern.draw(band)).unwrap();
        expected.assert_on(&rig.sim);
        rig.lcd.draw_banded(|band| band.clear(Off)).unwrap();
        assert!(rig.sim.glass().is_blank() && rig.is_released());
    }
}

#[test]
fn a_raw_address_leaves_the_hidden_page_stale_under_ink() {
    let mut rig = Rig::<TextOnly>::wired(Wiring::Spi, Panel::Size128x64, Timing::DATASHEET);
    rig.lcd.draw_banded(|band| band.clear(On)).unwrap();
    // The second page still holds its power-on noise.
    for row in 32..64 {
        let address = Instruction::GdramAddress { row, word: 0 };
        rig.lcd.send(address).unwrap();
    }
    rig.lcd.draw_banded(|band| band.clear(Off)).unwrap();

    rig.lcd.set_page_flip(true);
    rig.lcd.text().write("ok");
    rig.flush();
    assert_eq!(rig.sim.registers().scroll_address, 32);
    assert!(rig.sim.graphics().is_blank());
}
