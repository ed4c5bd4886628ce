//! What a flush sends, and what it costs.

use std::{fmt::Write, time::Duration};

use embedded_graphics::{pixelcolor::BinaryColor::On, prelude::*};
use st7920_display::{
    Panel, St7920,
    interface::{Register, Serial, Timing},
    sim::{Simulator, Stats},
};

use crate::support::{
    any_bus::Wiring,
    area,
    reference::Dots,
    rig::{Rig, dark_dots, draw_mixed, mixed_glass},
    scenes::Scene,
};

#[test]
fn an_unchanged_screen_costs_nothing() {
    for wiring in Wiring::ALL {
        let mut rig = Rig::on(wiring);
        draw_mixed(&mut rig.lcd);
        rig.flush();
        rig.lcd.text().clear();
        draw_mixed(&mut rig.lcd);
        for _ in 0..2 {
            rig.flush();
            assert_eq!(rig.sim.stats(), Stats::default(), "{wiring:?}");
        }
    }
}

#[test]
fn a_whole_frame_is_1088_instructions() {
    let mut rig = Rig::new();
    rig.lcd.clear(On).unwrap();
    assert_eq!(rig.flush(), 1_088);
    assert_eq!(dark_dots(&rig.sim.glass()).len(), 8_192);
}

#[test]
fn a_run_crosses_from_the_upper_half_to_the_lower() {
    let mut rig = Rig::new();
    rig.dot(127, 5);
    rig.dot(0, 37);
    rig.sim.start_recording();
    rig.flush();
    let bytes: Vec<u8> = rig
        .sim
        .stop_recording()
        .iter()
        .map(|event| event.byte)
        .collect();
    assert_eq!(bytes, [0x85, 0x87, 0x00, 0x01, 0x80, 0x00]);
    assert_eq!(dark_dots(&rig.sim.glass()), [(127, 5), (0, 37)]);
}

#[test]
fn redraw_meets_the_floor_on_every_scene() {
    for scene in Scene::GRAPHICS {
        let (mut rig, mut shown) = (Rig::new(), Dots::new(Panel::Size128x64));
        for frame in 0..12 {
            let mut next = Dots::new(Panel::Size128x64);
            scene.draw(frame, &mut next).unwrap();
            rig.lcd.redraw(|canvas| scene.draw(frame, canvas)).unwrap();
            let floor = shown.floor_to(&next);
            assert_eq!(u64::from(rig.lcd.pending_cost()), floor);
            assert_eq!(rig.flush(), floor, "{scene:?}, frame {frame}");
            let allowed = Duration::from_micros(72 * floor).mul_f64(1.05);
            assert!(rig.sim.stats().elapsed <= allowed);
            next.assert_on(&rig.sim);
            shown = next;
        }
    }
}

#[test]
fn drawing_in_place_gives_the_same_frames() {
    for scene in Scene::GRAPHICS {
        let mut rig = Rig::new();
        scene.draw(0, &mut rig.lcd).unwrap();
        for frame in 1..12 {
            scene.update(frame, &mut rig.lcd).unwrap();
            rig.flush();
            let mut wanted = Dots::new(Panel::Size128x64);
            scene.draw(frame, &mut wanted).unwrap();
            wanted.assert_on(&rig.sim);
        }
    }
}

#[test]
fn a_mixed_flush_switches_instruction_set_once() {
    let mut rig = Rig::new();
    for (i, letter) in (0..4).zip('a'..) {
        rig.dot(i, 0);
        rig.lcd.text().write_row(0, Default::default(), letter);
        assert_eq!(rig.flush(), 4 + 3 + 1);
    }
    // The same once a setting has been used.
    rig.lcd.hide_cursor();
    for (i, letter) in (4..8).zip('e'..) {
        rig.dot(i, 0);
        rig.lcd.text().write_row(0, Default::default(), letter);
        assert_eq!(rig.flush(), 4 + 3 + 1);
    }
}

#[test]
fn init_never_shows_power_on_noise() {
    for wiring in Wiring::ALL {
        let mut rig = Rig::unstarted(wiring, Panel::Size128x64, Timing::DATASHEET);
        rig.sim.start_recording();
        rig.lcd.init().unwrap();
        assert!(
            rig.sim
                .stop_recording()
                .iter()
                .all(|event| event.glass.is_blank()),
            "{wiring:?}"
        );
        assert!(rig.sim.registers().display_on && rig.sim.registers().graphics_on);
        rig.assert_no_violation();
    }
}

#[test]
fn init_follows_the_datasheet_start_up() {
    let mut rig = Rig::unstarted(Wiring::Spi, Panel::Size128x64, Timing::DATASHEET);
    rig.sim.start_recording();
    rig.lcd.init().unwrap();
    let events = rig.sim.stop_recording();
    let mut last = Duration::ZERO;
    for (event, (byte, after_us)) in events.iter().zip([
        (0x30, 40_000),
        (0x30, 100),
        (0x08, 100),
        (0x01, 100),
        (0x06, 10_000),
    ]) {
        assert_eq!((event.register, event.byte), (Register::Instruction, byte));
        assert!(
            event.at - last > Duration::from_micros(after_us),
            "{byte:02X}H"
        );
        last = event.at;
    }
    // Graphics and glyphs are written; Clear has seen to the text.
    assert_eq!(
        events
            .iter()
            .filter(|event| event.register == Register::Data)
            .count(),
        1_024 + 128
    );
    assert!(rig.sim.stats().elapsed < Duration::from_millis(145));
}

#[test]
fn what_is_drawn_before_init_is_kept_and_init_can_be_repeated() {
    let mut rig = Rig::unstarted(Wiring::Spi, Panel::Size128x64, Timing::DATASHEET);
    draw_mixed(&mut rig.lcd);
    for _ in 0..2 {
        rig.sim.reset_stats();
        rig.lcd.init().unwrap();
        assert!(rig.sim.stats().instructions > 1_088);
        assert_eq!(rig.sim.glass(), mixed_glass());
        rig.assert_no_violation();
    }
}

#[test]
fn text_is_xored_with_graphics() {
    let mut rig = Rig::new();
    rig.show("温");
    let plain = rig.sim.glass();
    rig.lcd.fill_solid(&area(0, 0, 16, 16), On).unwrap();
    rig.flush();
    assert!(!plain.is_blank());
    assert!(
        area(0, 0, 16, 16)
            .points()
            .all(|dot| rig.sim.pixel(dot) != plain.pixel(dot))
    );
}

#[test]
fn the_driver_fits_a_static_of_1568_bytes() {
    static LCD: std::sync::Mutex<St7920<()>> = std::sync::Mutex::new(St7920::new(()));
    assert!(
        size_of::<St7920<()>>() <= 1_568,
        "{}",
        size_of::<St7920<()>>()
    );
    let mut lcd = LCD.lock().unwrap();
    lcd.clear(On).unwrap();
    assert_eq!(lcd.pixel(Point::new(1, 1)), Some(On));
    assert_eq!(lcd.framebuffer().dirty_words(), 512);
}

#[test]
fn serial_keeps_the_timing_at_any_clock_told_or_not() {
    for hz in [
        1_000, 100_000, 222_222, 222_223, 300_000, 333_334, 999_999, 2_500_000,
    ] {
        for told in [0, hz, u32::MAX] {
            let sim = Simulator::new();
            let bus = Serial::new(sim.spi(hz).buffered(), sim.cs(), sim.delay());
            let mut lcd = St7920::new(bus.with_clock_hz(told));
            write!(lcd.text(), "时钟").unwrap();
            lcd.init().unwrap();
            assert_eq!(
                (sim.violations(), &*sim.text()[0]),
                (vec![], "时钟"),
                "{hz} Hz, told {told}"
            );
        }
    }
}

#[test]
fn a_self_paced_frame_is_64_writes_and_only_chip_selects_hold() {
    let sim = Simulator::new();
    let bus = Serial::new(sim.spi(222_000).buffered(), sim.cs(), sim.delay());
    let mut lcd = St7920::new(bus.with_clock_hz(222_000));
    lcd.init().unwrap();

    lcd.invert(&area(0, 0, 128, 64));
    sim.reset_stats();
    lcd.flush().unwrap();
    let stats = sim.stats();
    assert_eq!(
        (stats.instructions, stats.spi_writes, stats.delays),
        (1_088, 64, 2)
    );
    assert!(stats.elapsed <= Duration::from_micros(78_300).mul_f64(1.05));
    assert_eq!(sim.violations(), []);
}
