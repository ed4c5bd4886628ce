//! The player on a monitor whose clock is as virtual as the simulator's.

use std::{string::ToString, vec::Vec};

use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*};
use embedded_hal::delay::DelayNs;

use super::*;
use crate::{
    CursorStyle, Panel, St7920,
    interface::Serial,
    memory::Shadowed,
    sim::{
        Delay, Pin, Spi,
        chip::limits::{MS, time},
    },
    text::{Glyph, GlyphSlot},
};

#[derive(Default)]
struct Recorder {
    now: Time,
    drawing_takes: Time,
    quits_at: Option<Time>,
    look: Look,
    shown: Vec<(Time, Rendering)>,
}

impl Monitor for Recorder {
    fn now(&self) -> Time {
        self.now
    }

    fn sleep(&mut self, time: Time) {
        self.now += time;
    }

    fn poll(&mut self) -> Option<Look> {
        self.quits_at
            .is_none_or(|at| self.now < at)
            .then_some(self.look)
    }

    fn show(&mut self, rendering: Rendering) {
        self.shown.push((self.now, rendering));
        self.now += self.drawing_takes;
    }
}

struct Bench {
    sim: Simulator,
    lcd: St7920<Serial<Spi, Pin, Delay>, Shadowed>,
    player: Player,
    monitor: Recorder,
}

impl Bench {
    fn new() -> Self {
        Self::of(Panel::Size128x64)
    }

    fn of(panel: Panel) -> Self {
        let sim = Simulator::with_panel(panel);
        let bus = Serial::new(sim.spi(220_000), sim.cs(), sim.delay()).with_clock_hz(220_000);
        let mut lcd = St7920::shadowed_with_panel(bus, panel);
        lcd.init().unwrap();
        let (player, monitor) = (Player::new(&sim), Recorder::default());
        Self {
            sim,
            lcd,
            player,
            monitor,
        }
    }

    /// Flushes and plays a frame, and returns its pictures.
    fn frame(&mut self) -> Vec<Rendering> {
        self.lcd.flush().unwrap();
        let first = self.monitor.shown.len();
        self.player.play(&mut self.monitor).unwrap();
        Vec::from_iter(
            self.monitor.shown[first..]
                .iter()
                .map(|(_, rendering)| rendering.clone()),
        )
    }

    fn last_rendering(&mut self) -> Rendering {
        self.frame().pop().unwrap()
    }

    fn fill(&mut self, is_dark: bool) {
        let Ok(()) = self.lcd.clear(is_dark.into());
    }
}

fn dark_dots(rendering: &Rendering) -> usize {
    rendering.glass.to_string().matches('#').count()
}

/// The colour in the middle of a dot.
fn color(rendering: &Rendering, pixels: &[[u8; 3]], dot: Point) -> [u8; 3] {
    let [x, y] = [dot.x, dot.y].map(|n| (n as usize + 3) * 5 + 2);
    pixels[y * rendering.size().0 + x]
}

/// The corners of the dots that have neither of the yellow-green module's colours.
fn tinted(rendering: &Rendering) -> Option<[(i32, i32); 2]> {
    let (pixels, plain) = (rendering.pixels(), [[0xB4, 0xCE, 0x46], [0x1C, 0x2E, 0x1C]]);
    let dots = rendering.glass.bounding_box().points();
    let dots = Vec::from_iter(dots.filter(|&dot| !plain.contains(&color(rendering, &pixels, dot))));
    let (first, last) = (*dots.first()?, *dots.last()?);
    assert_eq!(
        dots.len() as i32,
        (last.x - first.x + 1) * (last.y - first.y + 1)
    );
    Some([(first.x, first.y), (last.x, last.y)])
}

#[test]
fn a_slow_flush_sweeps_down_the_screen_and_page_flip_cures_that() {
    let mut bench = Bench::new();
    bench.fill(true);
    let sweep = Vec::from_iter(bench.frame().iter().map(dark_dots));
    assert!(
        sweep.len() >= 3 && sweep[0] > 0 && sweep.is_sorted_by(|a, b| a < b),
        "{sweep:?}"
    );
    assert_eq!(sweep.last(), Some(&8192));

    bench.lcd.set_page_flip(true);
    bench.fill(false);
    let mut flip = Vec::from_iter(bench.frame().iter().map(dark_dots));
    flip.dedup();
    assert_eq!(flip, [8192, 0]);
}

#[test]
fn frames_take_their_bus_time_even_on_a_slow_computer() {
    for (program_takes, drawing_takes) in [(0, 0), (10 * MS, 5 * MS), (10 * MS, 45 * MS)] {
        let (mut bench, mut bus_time) = (Bench::new(), 0);
        bench.monitor.drawing_takes = drawing_takes;
        for frame in 0..30 {
            bench.fill(frame % 2 == 0);
            bench.sim.reset_stats();
            bench.lcd.flush().unwrap();
            bus_time += time(bench.sim.stats().elapsed);
            bench.monitor.now += program_takes;
            bench.frame();
        }
        let ratio = bench.monitor.now as f64 / bus_time as f64;
        assert!((1.0..1.2).contains(&ratio), "{ratio}");
    }
}

#[test]
fn an_idle_program_has_thirty_frames_a_second_and_a_blinking_cursor() {
    let mut bench = Bench::new();
    bench.lcd.show_cursor(0, 0, CursorStyle::Blink);
    bench.monitor.drawing_takes = 5 * MS;
    bench.sim.reset_stats();
    let mut seen = Vec::from_iter(
        (0..60)
            .flat_map(|_| bench.frame())
            .map(|rendering| dark_dots(&rendering)),
    );
    assert_eq!((seen.len(), bench.monitor.now), (60, 60 * TICK + 5 * MS));
    assert_eq!(bench.sim.stats().elapsed.as_millis(), 1_999);
    seen.dedup();
    assert!(
        (5..=6).contains(&seen.len()) && seen.contains(&256),
        "{seen:?}"
    );
}

#[test]
fn a_splash_between_two_frames_shows_for_its_delay_after_any_real_pause() {
    let mut bench = Bench::new();
    bench.monitor.now += 5_000 * MS;
    bench.sim.reset_stats();
    bench.lcd.text().write("Splash");
    bench.lcd.flush().unwrap();
    let splash = bench.sim.glass();
    bench.sim.delay().delay_ms(3_000);
    bench.lcd.clear_screen();
    let renderings = bench.frame();
    assert_eq!(
        renderings
            .iter()
            .filter(|rendering| rendering.glass == splash)
            .count(),
        90
    );
    assert!(renderings.last().unwrap().glass.is_blank());
    // The virtual clock has kept up with the real one.
    assert_eq!(time(bench.sim.stats().elapsed) / MS, bench.monitor.now / MS);
}

#[test]
fn an_hours_delay_is_one_shot_that_blinks_and_can_be_left() {
    let mut bench = Bench::new();
    bench.lcd.show_cursor(0, 0, CursorStyle::Blink);
    bench.lcd.flush().unwrap();
    bench.sim.delay().delay_ms(3_600_000);
    (0..1_000).for_each(|_| bench.sim.delay().delay_ms(1));
    assert_eq!(bench.sim.board().film.as_ref().unwrap().0.len(), 1);

    bench.monitor.quits_at = Some(1_000 * MS);
    assert_eq!(bench.player.play(&mut bench.monitor), None);
    assert!(bench.monitor.now <= 1_000 * MS + TICK);
    let has =
        |dots| (bench.monitor.shown.iter()).any(|(_, rendering)| dark_dots(rendering) == dots);
    assert!(has(0) && has(256));
}

#[test]
fn a_film_that_keeps_changing_keeps_only_its_last_minute() {
    let mut bench = Bench::new();
    for count in 0..2_500 {
        bench.lcd.text().write_pair(0, "", count);
        bench.lcd.flush().unwrap();
        bench.sim.delay().delay_ms(40);
    }
    assert_eq!(bench.sim.board().film.as_ref().unwrap().0.len(), 1_800);
    assert_eq!(bench.last_rendering().glass, bench.sim.glass());
    assert!((60_000..80_000).contains(&(bench.monitor.now / MS)));
}

#[test]
fn a_thread_sleeps_through_its_delay_while_frames_go_on_and_wakes_when_the_window_is_gone() {
    let Bench {
        sim,
        mut lcd,
        mut player,
        mut monitor,
    } = Bench::new();
    let firmware = std::thread::spawn(move || {
        lcd.text().write("Asleep");
        lcd.flush().unwrap();
        lcd.bus_mut().delay_mut().delay_ms(3_600_000);
    });
    while sim.stats().elapsed.as_secs() < 3_600 {
        std::thread::yield_now();
    }
    for frames in 1..=3 {
        player.play(&mut monitor).unwrap();
        assert_eq!(monitor.now, frames * TICK);
        assert_eq!(monitor.shown.pop().unwrap().1.glass, sim.glass());
        assert_eq!(sim.board().film.as_ref().unwrap().0.len(), 0);
    }
    assert!(sim.text()[0] == "Asleep" && !firmware.is_finished());
    drop(player);
    firmware.join().unwrap();
}

#[test]
fn the_simulator_keeps_nothing_once_its_last_window_is_gone() {
    let Bench { sim, player, .. } = Bench::new();
    let second = Player::new(&sim);
    drop(player);
    assert!(sim.board().film.is_some());
    drop(second);
    let board = sim.board();
    assert!(board.film.is_none() && board.pace.is_none() && board.chip.traffic.is_none());
}

#[test]
fn the_line_gives_the_last_frame_that_sent_anything_without_its_pauses() {
    let mut bench = Bench::new();
    bench.fill(true);
    bench.sim.reset_stats();
    bench.lcd.flush().unwrap();
    bench.sim.delay().delay_ms(500);
    bench.lcd.text().write("ok");
    bench.lcd.flush().unwrap();
    let stats = bench.sim.stats();
    bench.sim.reset_stats();
    bench.frame();

    let line = bench.last_rendering().line;
    let words = Vec::from_iter(line.split_whitespace());
    assert_eq!(words[0], stats.instructions.to_string());
    // Each flush also holds chip select for a moment after its last byte.
    let bus_ms = stats.elapsed.as_secs_f64() * 1e3 - 500.0;
    assert!(
        (words[3].parse::<f64>().unwrap() - bus_ms).abs() < 1.0,
        "{line}: {bus_ms}"
    );
    assert!(words.contains(&"F1") && words.contains(&"F2"));
}

#[test]
fn the_tint_covers_just_what_was_sent_and_fades() {
    let edits: [(fn(&mut Bench), _); 4] = [
        (
            |bench| {
                Pixel(Point::new(40, 50), BinaryColor::On)
                    .draw(&mut bench.lcd)
                    .unwrap()
            },
            [(32, 50), (47, 50)],
        ),
        (
            |bench| bench.lcd.text().write("\n\n12:01"),
            [(32, 32), (47, 47)],
        ),
        (
            |bench| {
                bench
                    .lcd
                    .set_glyph(GlyphSlot::B, &Glyph::from_rows([1; 16]))
            },
            [(48, 32), (63, 47)],
        ),
        (
            |bench| {
                bench.lcd.set_text_shift(1);
                bench.lcd.text().write("\n\n12:01");
            },
            [(16, 32), (31, 47)],
        ),
    ];
    for (edit, corners) in edits {
        let mut bench = Bench::new();
        bench.lcd.text().write("\n\n12:00\u{FDD1}");
        bench.lcd.text().set_position(0, 0);
        assert_eq!(tinted(&bench.last_rendering()), None);
        bench.sim.delay().delay_ms(1_000);
        bench.frame();

        bench.monitor.look.is_tinted = true;
        edit(&mut bench);
        let renderings = Vec::from_iter((0..20).map(|_| bench.last_rendering()));
        assert_eq!(tinted(&renderings[0]), Some(corners));
        let green = |i: usize| color(&renderings[i], &renderings[i].pixels(), corners[0].into())[1];
        assert!(green(0) < green(8) && green(8) < green(19));
        assert_eq!(tinted(&renderings[19]), None);
    }
}

#[test]
fn the_tint_follows_a_flipped_page_into_view() {
    let mut bench = Bench::new();
    bench.lcd.set_page_flip(true);
    for is_dark in [true, false, false] {
        let Ok(()) = Pixel(Point::new(0, 5), BinaryColor::from(is_dark)).draw(&mut bench.lcd);
        bench.sim.delay().delay_ms(1_000);
        bench.frame();
    }
    bench.monitor.look.is_tinted = true;
    let Ok(()) = Pixel(Point::new(0, 5), BinaryColor::On).draw(&mut bench.lcd);
    bench.lcd.flush().unwrap();
    assert_eq!(bench.sim.registers().scroll_address, 32);
    assert_eq!(tinted(&bench.last_rendering()), Some([(0, 5), (15, 5)]));
}

#[test]
fn each_panel_shows_in_both_colours_above_its_line() {
    for panel in [Panel::Size128x64, Panel::Size122x32, Panel::Size256x32] {
        let mut bench = Bench::of(panel);
        let corner = bench.lcd.bounding_box().bottom_right().unwrap();
        let Ok(()) = Pixel(corner, BinaryColor::On).draw(&mut bench.lcd);
        for (is_blue, colors) in [
            (false, [[0xB4, 0xCE, 0x46], [0x1C, 0x2E, 0x1C]]),
            (true, [[0x1E, 0x44, 0xDC], [0xE8, 0xF0, 0xFF]]),
        ] {
            bench.monitor.look.is_blue = is_blue;
            let rendering = bench.last_rendering();
            let (pixels, (width, height)) = (rendering.pixels(), rendering.size());
            assert_eq!(
                [Point::zero(), corner].map(|dot| color(&rendering, &pixels, dot)),
                colors
            );
            assert_eq!(pixels.len(), width * height);
            assert!(pixels[width * (height - 24)..].contains(&[0xE8; 3]));
            assert!(rendering.line.len() * 8 + 15 < width);
        }
    }
}
