//! Printers' touchscreens that stand in for the module.

use embedded_graphics::{
    pixelcolor::BinaryColor::On,
    prelude::*,
    primitives::{Circle, PrimitiveStyle},
};
use st7920_display::{
    Panel, Progress,
    interface::{Register, Timing},
    memory::{Buffered, TextOnly},
    sim::Glass,
    text::{Glyph, GlyphSlot},
};

use crate::support::{
    any_bus::Wiring,
    rig::{Kind, Lettered, Rig, dark_dots},
};

fn unstarted<M: Kind>() -> Rig<M> {
    Rig::wired(Wiring::Spi, Panel::Size128x64, Timing::DATASHEET)
}

fn ring() -> impl Drawable<Color = embedded_graphics::pixelcolor::BinaryColor> {
    Circle::new(Point::new(40, 8), 48).into_styled(PrimitiveStyle::with_stroke(On, 2))
}

fn draw_ring(rig: &mut Rig) {
    let Ok(_) = ring().draw(&mut rig.lcd);
}

fn glass_after(mut rig: Rig, program: fn(&mut Rig)) -> (Glass, Rig) {
    program(&mut rig);
    rig.lcd.flush().unwrap();
    (rig.sim.glass(), rig)
}

/// The program is right in emulator mode, on an emulator and on a chip, and wrong on an emulator without it.
#[track_caller]
fn assert_needs_emulator_mode(program: fn(&mut Rig)) {
    let (expected, _) = glass_after(unstarted(), program);
    assert!(!expected.is_blank());

    let unaware = unstarted();
    unaware.sim.set_emulator(true);
    assert_ne!(glass_after(unaware, program).0, expected);

    for is_emulator in [true, false] {
        let mut rig = unstarted::<Buffered>();
        rig.sim.set_emulator(is_emulator);
        rig.lcd.set_emulator_mode(true);
        let (glass, rig) = glass_after(rig, program);
        assert_eq!(glass, expected);
        rig.assert_no_violation();
    }
}

#[test]
fn a_scrolled_ring_shows() {
    assert_needs_emulator_mode(|rig| {
        rig.lcd.init().unwrap();
        draw_ring(rig);
        rig.lcd.flush().unwrap();
        rig.lcd.scroll_up(1);
    });
}

#[test]
fn page_flip_rests() {
    assert_needs_emulator_mode(|rig| {
        rig.lcd.init().unwrap();
        rig.lcd.set_page_flip(true);
        draw_ring(rig);
    });
}

#[test]
fn a_picture_drawn_before_init_shows() {
    assert_needs_emulator_mode(|rig| {
        draw_ring(rig);
        rig.lcd.init().unwrap();
    });
}

#[test]
fn a_second_init_keeps_the_picture_and_drops_old_text() {
    assert_needs_emulator_mode(|rig| {
        rig.lcd.init().unwrap();
        draw_ring(rig);
        rig.lcd.text().write("old text");
        rig.lcd.flush().unwrap();
        rig.lcd.text().clear();
        rig.lcd.text().write("new");
        rig.lcd.init().unwrap();
    });
}

#[test]
fn a_picture_drawn_while_the_graphics_are_off_shows_once_they_are_on() {
    assert_needs_emulator_mode(|rig| {
        rig.lcd.set_graphics_on(false);
        rig.lcd.init().unwrap();
        draw_ring(rig);
        rig.lcd.flush().unwrap();
        rig.lcd.set_graphics_on(true);
    });
}

#[test]
fn shifted_text_shows() {
    assert_needs_emulator_mode(|rig| {
        rig.lcd.text().write("abcdef");
        rig.lcd.set_text_shift(1);
    });
}

#[test]
fn a_redefined_glyph_shows() {
    assert_needs_emulator_mode(|rig| {
        rig.lcd
            .text()
            .write(format_args!("{0}\n\n\nab{0}", GlyphSlot::C));
        rig.lcd.init().unwrap();
        rig.lcd
            .set_glyph(GlyphSlot::C, &Glyph::from_rows([0x0FF0; 16]));
    });
}

#[test]
fn a_glyph_that_is_redefined_between_any_two_steps_shows() {
    for steps in 0..16 {
        let mut rig = unstarted::<Buffered>().emulated().started();
        rig.lcd
            .set_glyph(GlyphSlot::A, &Glyph::from_rows([0xFFFF; 16]));
        rig.lcd
            .text()
            .write(format_args!("{0}{0}{0}", GlyphSlot::A));
        (0..steps).for_each(|_| drop(rig.lcd.flush_step(6)));
        rig.lcd
            .set_glyph(GlyphSlot::A, &Glyph::from_rows([0x0001; 16]));
        while rig.lcd.flush_step(6).unwrap() == Progress::Pending {}
        assert_eq!(dark_dots(&rig.sim.glass()).len(), 3 * 16, "{steps}");
    }
}

#[test]
fn neither_a_scroll_address_nor_a_hidden_row_is_on_the_wire() {
    let mut rig = unstarted::<Buffered>();
    rig.lcd.set_emulator_mode(true);
    rig.lcd.set_self_healing(100);
    rig.sim.start_recording();
    draw_ring(&mut rig);
    for page_flip in [false, true] {
        rig.lcd.set_page_flip(page_flip);
        rig.lcd.scroll_up(1);
        rig.flush();
        rig.lcd.invalidate();
        rig.flush();
    }
    let (mut is_extended, mut extended) = (false, Vec::new());
    for event in rig.sim.stop_recording() {
        match (event.register, event.byte) {
            (Register::Instruction, byte @ 0x20..=0x3F) => is_extended = byte & 4 != 0,
            (Register::Instruction, byte @ 0x40..) if is_extended => extended.push(byte),
            _ => {}
        }
    }
    assert_eq!(extended.iter().min(), Some(&0x80));
    assert_eq!(extended.iter().max(), Some(&0x9F));
}

#[test]
fn switching_the_mode_on_late_puts_the_screen_right() {
    for is_emulator in [true, false] {
        let scroll: fn(&mut Rig) = |rig| {
            draw_ring(rig);
            rig.lcd.init().unwrap();
            rig.lcd.scroll_up(1);
        };
        let rig = unstarted();
        rig.sim.set_emulator(is_emulator);
        let (_, mut rig) = glass_after(rig, scroll);
        rig.lcd.set_emulator_mode(true);
        rig.lcd.flush().unwrap();
        assert_eq!(rig.sim.glass(), glass_after(unstarted(), scroll).0);
    }
}

#[test]
fn bands_show_also_if_they_are_drawn_while_the_graphics_are_off() {
    let mut rig = unstarted::<TextOnly>().emulated();
    rig.lcd.set_graphics_on(false);
    rig.lcd.draw_banded(|band| ring().draw(band)).unwrap();
    rig.lcd.set_graphics_on(true);
    rig.flush();
    assert_eq!(rig.sim.glass(), glass_after(unstarted(), draw_ring).0);
}

#[test]
fn wide_characters_need_a_font() {
    let mut rig = unstarted::<Lettered>().emulated().started();
    rig.lcd.text().half_width().write('한');
    rig.flush();
    assert_eq!(dark_dots(&rig.sim.glass()).len(), 13 * 14);

    rig.lcd.text().write('温');
    rig.lcd.flush().unwrap();
    assert_eq!(rig.sim.text()[0], "  \u{FFFD}");
    assert!(
        rig.sim.violations()[0]
            .to_string()
            .ends_with("an emulator has no ROM of wide characters")
    );
}

#[test]
fn an_emulator_reports_a_symbol_and_keeps_the_letter_under_it() {
    let mut rig = Rig::new();
    rig.sim.set_emulator(true);
    rig.show("XY\r");
    rig.lcd.text().half_width().write("→Z►");
    rig.lcd.flush().unwrap();
    assert_eq!(rig.sim.text()[0], "XZ");
    let reports = rig.sim.violations();
    assert_eq!(reports.len(), 2);
    assert!(
        reports[0]
            .to_string()
            .ends_with("has no half-width code 1AH")
    );
}

#[test]
fn every_symbol_is_sent_as_ascii_whenever_it_was_written() {
    for (is_emulator, is_late) in [(true, false), (true, true), (false, true)] {
        let mut rig = Rig::new();
        rig.sim.set_emulator(is_emulator);
        rig.lcd.set_emulator_mode(!is_late);
        rig.show(&"X".repeat(32));
        rig.lcd.text().set_position(0, 0);
        (rig.lcd.text().half_width()).write("☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼⌂");
        if is_late {
            rig.lcd.flush().unwrap();
            rig.sim.clear_violations();
            rig.lcd.set_emulator_mode(true);
        }
        assert_eq!(rig.show("")[..2], ["*******o******><", "|!**-|^v><*-^v^X"]);

        rig.sim.set_emulator(false);
        rig.lcd.set_emulator_mode(false);
        assert_eq!(rig.show("")[0], "☻♥♦♣♠•◘○◙♂♀♪♫☼►◄");
    }
}
