//! What the recipes, the migration page and the Raspberry Pi example advise.

#[path = "../../../examples/guide/recipes/app.rs"]
mod app;
#[path = "../../../examples/guide/recipes/message.rs"]
mod message;
#[path = "../../../examples/guide/recipes/power.rs"]
mod power;
#[path = "../../../examples/boards/raspberry-pi/src/screens.rs"]
mod raspberry_pi;

use std::{
    io::{self, Read},
    sync::mpsc::{self, Receiver},
    time::Duration,
};

use embedded_graphics::{
    image::{Image, ImageRaw},
    pixelcolor::BinaryColor,
    prelude::*,
};
use embedded_hal::digital::InputPin;
use st7920_display::{
    St7920, TestPattern, VerticalBytes, Xbm,
    interface::{NoPin, Serial, Timing},
    memory::{Buffered, Shadowed, TextOnly},
    sim::{Fault, Glass, Simulator, Speed},
};

use crate::support::{
    any_bus::{parallel, pins8},
    rig::{Kind, Rig, crop},
};

#[test]
fn the_page_quotes_the_programs_that_run_here() {
    let page = include_str!("../../../docs/recipes.md");
    let blocks = page
        .split("```")
        .filter_map(|block| block.strip_prefix("rust\n"));
    let files = [
        include_str!("../../../examples/guide/recipes/power.rs"),
        include_str!("../../../examples/guide/recipes/message.rs"),
        include_str!("../../../examples/guide/recipes/app.rs"),
    ];
    assert_eq!(Vec::from_iter(blocks), files);
}

#[test]
fn a_setting_waits_for_the_flush_and_outlasts_reset_and_init() {
    let ways: [fn(&mut Rig, bool); 2] = [
        |rig, is_on| rig.lcd.set_display_on(is_on),
        |rig, is_on| rig.lcd.set_standby(!is_on),
    ];
    for switch in ways {
        let mut rig = Rig::new();
        rig.lcd.show(&TestPattern).unwrap();
        let picture = rig.sim.glass();
        switch(&mut rig, false);
        assert_eq!(rig.sim.glass(), picture);
        rig.flush();
        assert!(rig.sim.glass().is_blank());

        rig.lcd.reset(&mut rig.sim.rst()).unwrap();
        rig.lcd.init().unwrap();
        switch(&mut rig, true);
        assert!(rig.sim.glass().is_blank());
        rig.flush();
        assert_eq!(rig.sim.glass(), picture);
    }
}

#[test]
fn cutting_the_supply_leaves_no_line_high_and_keeps_a_slow_chips_timing() {
    let sim = Simulator::new();
    sim.set_speed(Speed::Slow);
    let high_lines = || {
        let lines = sim.data_pins().into_iter().chain([sim.rs(), sim.e()]);
        lines.filter(|line| line.clone().is_high().unwrap()).count()
    };
    let mut lcd = St7920::new(parallel(&sim, pins8(&sim), Timing::SLOW));
    lcd.show(&TestPattern).unwrap();
    let picture = sim.glass();
    assert!(high_lines() > 0);

    let bus = power::cut_supply(lcd.release(), &mut NoPin);
    assert_eq!(high_lines(), 0);
    sim.inject(Fault::PowerLoss);
    let mut lcd = St7920::new(bus);
    lcd.init().unwrap();
    lcd.show(&TestPattern).unwrap();
    assert_eq!((sim.glass(), sim.violations()), (picture, vec![]));
}

#[test]
fn a_message_replaces_a_busy_screen_on_every_driver() {
    fn over_busy<M: Kind>() -> Glass {
        let mut rig = Rig::<M>::ready();
        rig.lcd.text().write("#".repeat(64));
        rig.lcd.set_highlight(Some(1));
        rig.lcd.show(&TestPattern).unwrap();
        message::tell(&mut rig.lcd, "Load the new filament").unwrap();
        rig.sim.glass()
    }
    let mut plain = Rig::new();
    plain.show("Load the new\nfilament");
    for glass in [
        over_busy::<Buffered>(),
        over_busy::<Shadowed>(),
        over_busy::<TextOnly>(),
    ] {
        assert_eq!(glass, plain.sim.glass());
    }
}

#[test]
fn a_generic_app_shows_its_view() {
    let Rig { lcd, sim, .. } = Rig::new();
    let view = Pixel(Point::new(3, 4), BinaryColor::On);
    app::App { lcd, view }.show();
    assert!(sim.pixel(view.0).is_on());
}

/// The bytes are from the tops of characters that PCtoLCD2002 has converted with each setting.
/// image2cpp's source packs its three modes in the same ways.
#[test]
fn each_type_reads_its_setting_of_the_converters() {
    fn top(image: &impl ImageDrawable<Color = BinaryColor>, rows: usize) -> Vec<String> {
        let mut rig = Rig::new();
        rig.lcd.show(&Image::new(image, Point::zero())).unwrap();
        crop(&rig.sim.glass(), 0, 0, 16, rows)
    }
    // 逐行式, 顺向: the dot and the first strokes of 逢.
    let raw = ImageRaw::<BinaryColor>::new(&[0x00, 0x40, 0x40, 0x40, 0x23, 0xF8], 16);
    assert_eq!(
        top(&raw, 3),
        [".........#......", ".#.......#......", "..#...#######..."]
    );
    // 逐行式, 逆向: the tops of both halves of 晴.
    let xbm = Xbm::new(&[0x00, 0x04, 0xDE, 0x7F, 0x12, 0x04], 16);
    assert_eq!(
        top(&xbm, 3),
        ["..........#.....", ".####.#########.", ".#..#.....#....."]
    );
    // 列行式, 逆向: the upper half of 中.
    let bytes = [
        0, 0, 0xF0, 16, 16, 16, 16, 0xFF, 16, 16, 16, 16, 0xF0, 0, 0, 0,
    ];
    let rows = top(&VerticalBytes::new(&bytes, 16), 6);
    assert_eq!(
        rows[3..],
        [".......#........", "..###########...", "..#....#....#..."]
    );
}

/// An input that stays open and silent until it is sent something.
struct Pipe(Receiver<&'static [u8]>);

impl Read for Pipe {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.recv().unwrap_or_default().read(buffer)
    }
}

#[test]
fn the_raspberry_pi_shows_the_temperature_until_text_arrives() {
    let (sim, (sender, receiver)) = (Simulator::new(), mpsc::channel());
    let mut lcd = St7920::shadowed(Serial::without_cs(sim.spi(200_000), sim.delay()));
    embedded_hal::digital::OutputPin::set_high(&mut sim.cs()).unwrap();
    let (mut sender, mut degrees) = (Some(sender), 40);
    let read_degrees = || {
        degrees += 1;
        if degrees == 43 {
            assert_eq!(sim.text()[1].trim(), "处理器42℃");
            sender.take().unwrap().send(&b"hello"[..])?;
        }
        Ok(degrees)
    };
    raspberry_pi::run(
        &mut lcd,
        Pipe(receiver),
        Duration::from_millis(1),
        read_degrees,
    )
    .unwrap();
    assert_eq!(sim.text(), ["hello", "", "", ""]);
}
