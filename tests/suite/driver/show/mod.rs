//! `show`, on every memory.

use embedded_graphics::{
    mono_font::iso_8859_5::FONT_8X13_BOLD,
    pixelcolor::BinaryColor::{self, Off, On},
    prelude::*,
    primitives::{PrimitiveStyle, Rectangle, Styled},
};
use st7920_display::{
    Panel, St7920, TestPattern,
    interface::{Serial, Timing},
    memory::{Buffered, Memory, Shadowed, TextOnly},
    sim::{Glass, Simulator},
};

use crate::{
    driver::panels::PANELS,
    support::{
        any_bus::Wiring,
        area,
        reference::Dots,
        rig::{Kind, Lettered, LetteredTextOnly, Rig},
        scenes::{Frame, Scene},
    },
};

/// A block of 16×16 dots by itself is 16 rows, each an address and a word.
const BLOCK: u64 = 16 * (2 + 2);

macro_rules! on_every_memory {
    ($test:ident) => {{
        $test::<Buffered>();
        $test::<Shadowed>();
        $test::<Lettered>();
        $test::<TextOnly>();
        $test::<LetteredTextOnly>();
    }};
}

mod afterwards;
mod blocks;
mod recovery;
mod steps;

type Block = Styled<Rectangle, PrimitiveStyle<BinaryColor>>;

fn block(x: i32, y: i32, width: u32, height: u32) -> Block {
    area(x, y, width, height).into_styled(PrimitiveStyle::with_fill(On))
}

/// Filled rectangles, in this order.
struct Fills(Vec<(Rectangle, BinaryColor)>);

impl Drawable for Fills {
    type Color = BinaryColor;
    type Output = ();

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        (self.0.iter()).try_for_each(|(area, color)| target.fill_solid(area, *color))
    }
}

/// Shows a picture, expects no violation, and returns the instructions that it took.
#[track_caller]
fn show<M: Kind>(rig: &mut Rig<M>, picture: &impl Drawable<Color = BinaryColor>) -> u64 {
    rig.sim.reset_stats();
    rig.lcd.show(picture).unwrap();
    rig.assert_no_violation();
    rig.sim.stats().instructions
}

fn dots_of(panel: Panel, picture: &impl Drawable<Color = BinaryColor>) -> Dots {
    let mut dots = Dots::new(panel);
    let Ok(_) = picture.draw(&mut dots);
    dots
}

/// Calls `check` with the picture before, the picture after and the instructions for each frame.
fn play_scenes<M: Kind>(check: impl Fn(&Dots, &Dots, u64)) {
    for scene in Scene::GRAPHICS {
        let (mut rig, mut old) = (Rig::<M>::ready(), Dots::new(Panel::Size128x64));
        for frame in 0..12 {
            let sent = show(&mut rig, &Frame(scene, frame));
            let new = dots_of(Panel::Size128x64, &Frame(scene, frame));
            new.assert_on(&rig.sim);
            if frame > 0 {
                check(&old, &new, sent);
            }
            old = new;
        }
    }
}

#[test]
fn with_a_framebuffer_it_is_at_the_floor() {
    let at_floor = |old: &Dots, new: &Dots, sent| assert_eq!(sent, old.floor_to(new));
    play_scenes::<Buffered>(at_floor);
    play_scenes::<Shadowed>(at_floor);
}

#[test]
fn without_one_it_sends_whole_blocks_and_nothing_else() {
    // A block's 16 words take 32 bytes, and so do the 16 addresses of a run of blocks.
    play_scenes::<TextOnly>(|_, _, sent| assert_eq!(sent % 32, 0));
}

#[test]
fn it_starts_a_new_driver_on_any_panel_and_shows_no_noise() {
    fn test<M: Kind>() {
        for &panel in PANELS {
            let mut rig = Rig::<M>::wired(Wiring::Spi, panel, Timing::DATASHEET);
            rig.sim.start_recording();
            show(&mut rig, &TestPattern);
            dots_of(panel, &TestPattern).assert_on(&rig.sim);
            let (events, last) = (rig.sim.stop_recording(), rig.sim.glass());
            assert!(
                events
                    .iter()
                    .all(|event| event.glass.is_blank() || event.glass == last)
            );
        }
    }
    on_every_memory!(test);
}

fn page<I, M: Memory>(lcd: &mut St7920<I, M>) {
    lcd.clear_screen();
    lcd.text().write("温度 ж");
    lcd.set_highlight(Some(1));
}

/// The HAL calls for the same frame again: as it stands, and after `clear_screen`.
fn calls_when_unchanged<M: Kind>(page_flip: bool) -> [u64; 2] {
    let mut rig = Rig::<M>::ready();
    rig.lcd.set_page_flip(page_flip);
    page(&mut rig.lcd);
    assert!(show(&mut rig, &TestPattern) > 0);
    show(&mut rig, &TestPattern);
    let as_it_stands = rig.sim.stats().hal_calls;
    page(&mut rig.lcd);
    show(&mut rig, &TestPattern);
    [as_it_stands, rig.sim.stats().hal_calls]
}

#[test]
fn an_unchanged_frame_leaves_the_bus_alone() {
    for page_flip in [false, true] {
        assert_eq!(calls_when_unchanged::<Shadowed>(page_flip), [0, 0]);
        assert_eq!(calls_when_unchanged::<Lettered>(page_flip), [0, 0]);
        assert_eq!(calls_when_unchanged::<TextOnly>(page_flip), [0, 0]);
        assert_eq!(calls_when_unchanged::<LetteredTextOnly>(page_flip), [0, 0]);
        // `clear_screen` wipes this one's only copy of the picture.
        assert_eq!(calls_when_unchanged::<Buffered>(page_flip)[0], 0);
    }
}

#[test]
fn a_blank_picture_is_not_sent_again_whatever_the_settings() {
    for (page_flip, graphics_on) in [(true, true), (false, false)] {
        let (mut rig, blank) = (Rig::<LetteredTextOnly>::ready(), block(0, 0, 0, 0));
        rig.lcd.set_page_flip(page_flip);
        rig.lcd.set_graphics_on(graphics_on);
        page(&mut rig.lcd);
        show(&mut rig, &blank);
        rig.lcd.text().set_position(3, 0);
        rig.lcd.text().write('1');
        assert!(show(&mut rig, &blank) <= 4);
        assert_eq!(show(&mut rig, &blank), 0);
    }
}

#[test]
fn no_dot_blinks() {
    fn test<M: Kind>() {
        let mut rig = Rig::<M>::ready();
        page(&mut rig.lcd);
        show(&mut rig, &block(10, 10, 50, 50));
        let old = rig.sim.glass();
        rig.sim.start_recording();
        page(&mut rig.lcd);
        show(&mut rig, &block(10, 20, 60, 40));
        let new = rig.sim.glass();
        let steady = Vec::from_iter(
            old.bounding_box()
                .points()
                .filter(|&dot| old.pixel(dot) == new.pixel(dot)),
        );
        for event in rig.sim.stop_recording().iter().step_by(3) {
            assert!(
                steady
                    .iter()
                    .all(|&dot| event.glass.pixel(dot) == old.pixel(dot))
            );
        }
    }
    on_every_memory!(test);
}

#[test]
fn the_highlight_moves_beside_a_scroll_bar() {
    fn test<M: Kind>() {
        let (mut rig, bar) = (Rig::<M>::ready(), block(126, 0, 2, 64));
        for row in [0, 2] {
            rig.lcd.set_highlight(Some(row));
            show(&mut rig, &bar);
            let mut dots = dots_of(Panel::Size128x64, &bar);
            let rows = dots.rows.iter_mut().skip(usize::from(row) * 16).take(16);
            rows.flatten().for_each(|dot| *dot ^= true);
            dots.assert_on(&rig.sim);
        }
    }
    on_every_memory!(test);
}

#[test]
fn a_fonts_label_changes_inside_a_border() {
    let border = area(0, 0, 128, 64).into_styled(PrimitiveStyle::with_stroke(On, 1));
    let (small, whole) = (Simulator::new(), Simulator::new());
    let bus = |sim: &Simulator| Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay());
    let mut lcd = St7920::text_only(bus(&small)).with_font(FONT_8X13_BOLD);
    for label in ["Обдув", "Откат"] {
        lcd.text().write_pair(1, label, "");
        lcd.show(&border).unwrap();
    }
    let mut reference = St7920::new(bus(&whole)).with_font(FONT_8X13_BOLD);
    reference.text().write_pair(1, "Откат", "");
    border.draw(&mut reference).unwrap();
    reference.flush().unwrap();
    assert_eq!(small.glass(), whole.glass());
}

/// The glass after each of some steps, which start with the graphics off and a font's text shown.
fn with_graphics_off<M: Kind>(steps: &[fn(&mut Rig<M>)]) -> Vec<Glass> {
    let mut rig = Rig::<M>::ready();
    rig.lcd.set_graphics_on(false);
    page(&mut rig.lcd);
    rig.flush();
    let after = |step: &fn(&mut Rig<M>)| {
        step(&mut rig);
        rig.sim.glass()
    };
    steps.iter().map(after).collect()
}

#[test]
fn an_empty_picture_leaves_a_fonts_letters_while_the_graphics_are_off() {
    fn play<M: Kind>() -> Vec<Glass> {
        with_graphics_off::<M>(&[
            |rig| {
                rig.sim.start_recording();
                let before = rig.sim.glass();
                show(rig, &block(0, 0, 0, 0));
                assert!(rig.sim.stop_recording().iter().all(|it| it.glass == before));
            },
            |rig| assert_eq!(show(rig, &block(0, 0, 0, 0)), 0),
            |rig| {
                show(rig, &TestPattern);
                pollster::block_on(rig.lcd.show_async(&block(0, 0, 0, 0))).unwrap();
                assert_eq!(show(rig, &block(0, 0, 0, 0)), 0);
            },
            |rig| {
                let erased = Fills(vec![(area(3, 40, 5, 5), On), (area(2, 39, 9, 9), Off)]);
                show(rig, &erased);
            },
            // What is shown while the graphics are off must be whole once they are on.
            |rig| {
                show(rig, &TestPattern);
                rig.lcd.set_graphics_on(true);
                rig.flush();
            },
        ])
    }
    let glasses = play::<LetteredTextOnly>();
    assert!(glasses[0].pixel(Point::new(41, 7)).is_on());
    assert_eq!(glasses, play::<Lettered>());
}

#[test]
fn a_picture_does_not_flash_up_while_the_graphics_are_off() {
    with_graphics_off::<LetteredTextOnly>(&[|rig| {
        for picture in [block(0, 48, 128, 16), block(0, 0, 0, 0)] {
            rig.sim.start_recording();
            show(rig, &picture);
            let events = rig.sim.stop_recording();
            assert!(
                events
                    .iter()
                    .all(|it| it.glass.pixel(Point::new(0, 48)).is_off())
            );
        }
    }]);
}
