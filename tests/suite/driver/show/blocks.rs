//! How `show` finds and sends the changed blocks when there is no framebuffer.

use std::{cell::Cell, iter::repeat};

use embedded_graphics::{
    pixelcolor::BinaryColor::{self, Off, On},
    prelude::*,
    primitives::Rectangle,
};
use proptest::{collection::vec, sample::select};
use st7920_display::{
    Panel, St7920, TestPattern,
    interface::{Serial, Timing},
    memory::TextOnly,
    sim::Simulator,
};

use super::{BLOCK, Fills, block, dots_of, show};
use crate::{
    driver::model::{
        graphics::draw,
        operations::{Drawing, drawing, rotation},
    },
    driver::panels::PANELS,
    support::{
        any_bus::Wiring,
        area,
        counted::Counted,
        for_all,
        reference::Dots,
        rig::{Rig, dark_dots},
        scenes::{Frame, Scene},
    },
};

/// Returns how often the picture was drawn, and the instructions that it took.
fn passes_and_cost(
    rig: &mut Rig<TextOnly>,
    picture: impl Drawable<Color = BinaryColor>,
) -> (u32, u64) {
    let counted = Counted(picture, Cell::new(0));
    let cost = show(rig, &counted);
    dots_of(Panel::Size128x64, &counted.0).assert_on(&rig.sim);
    (counted.1.get(), cost)
}

#[test]
fn a_picture_is_drawn_once_and_again_for_every_four_changed_blocks() {
    let mut rig = Rig::<TextOnly>::ready();
    show(&mut rig, &block(0, 0, 0, 0));
    let run = |blocks: u64| 16 * (2 + 2 * blocks);
    for (picture, expected) in [
        (block(0, 0, 0, 0), (1, 0)),
        (block(0, 0, 20, 3), (2, run(2))),
        (block(0, 0, 20, 3), (1, 0)),
        // Only the block at the end of a growing bar has changed.
        (block(0, 0, 22, 3), (2, run(1))),
        (block(0, 0, 96, 3), (3, run(4) + run(1))),
        (block(0, 0, 128, 64), (9, 8 * run(4))),
    ] {
        assert_eq!(passes_and_cost(&mut rig, picture), expected, "{picture:?}");
    }
}

#[test]
fn blocks_are_neighbours_as_they_lie_in_ram() {
    let dots = |places: [(i32, i32); 2]| Fills(places.map(|(x, y)| (area(x, y, 1, 1), On)).into());
    for (places, cost) in [
        // Word 8 of a row follows word 7, but no row follows word 15.
        ([(127, 0), (0, 32)], 16 * (2 + 4)),
        ([(127, 32), (0, 16)], 2 * BLOCK),
        ([(0, 0), (0, 16)], 2 * BLOCK),
    ] {
        let mut rig = Rig::<TextOnly>::ready();
        show(&mut rig, &block(0, 0, 0, 0));
        assert_eq!(passes_and_cost(&mut rig, dots(places)), (2, cost));
    }
}

#[test]
fn a_clocks_tick_sends_just_the_blocks_of_its_last_digit() {
    let mut rig = Rig::<TextOnly>::ready();
    show(&mut rig, &Frame(Scene::Clock, 1));
    // The digit lies in four blocks, and in the upper left one a 1 and a 2 are both blank.
    assert_eq!(
        passes_and_cost(&mut rig, Frame(Scene::Clock, 2)),
        (2, BLOCK + 16 * (2 + 4))
    );
}

#[test]
fn the_order_of_overlapping_operations_counts() {
    let fills = [
        (area(1, 1, 9, 9), On),
        (area(4, 4, 9, 9), Off),
        (area(3, 7, 9, 2), On),
    ];
    let mut rig = Rig::<TextOnly>::ready();
    show(&mut rig, &block(0, 0, 0, 0));
    // The first dot keeps the block from being blank, where a light fill would not count.
    for order in [
        [0, 1, 2],
        [1, 0, 2],
        [0, 2, 1],
        [2, 1, 0],
        [2, 0, 1],
        [1, 2, 0],
    ] {
        let picture = [(area(0, 0, 1, 1), On)]
            .into_iter()
            .chain(order.map(|i| fills[i]));
        assert_eq!(
            passes_and_cost(&mut rig, Fills(picture.collect())),
            (2, BLOCK)
        );
    }
}

struct Drawings(Vec<Drawing>);

impl Drawable for Drawings {
    type Color = BinaryColor;
    type Output = ();

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        self.0.iter().try_for_each(|drawing| draw(drawing, target))
    }
}

#[test]
fn any_series_of_drawings_shows_as_on_the_reference() {
    let strategy = (select(PANELS), rotation(), vec(drawing(), 1..8));
    for_all(60, strategy, |(panel, rotation, drawings)| {
        let mut rig = Rig::<TextOnly>::wired(Wiring::Spi, panel, Timing::DATASHEET);
        rig.lcd.set_rotation(rotation);
        let mut picture = Drawings(Vec::new());
        for drawing in drawings {
            picture.0.insert(picture.0.len() / 2, drawing);
            show(&mut rig, &picture);
            let mut dots = Dots::new(panel);
            dots.rotation = rotation;
            let Ok(()) = picture.draw(&mut dots);
            dots.assert_on(&rig.sim);
            assert_eq!(show(&mut rig, &picture), 0);
        }
    });
}

/// A bar that is a dot longer each time that it is drawn.
struct Restless(Cell<u32>);

impl Drawable for Restless {
    type Color = BinaryColor;
    type Output = ();

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        block(0, 0, self.0.replace(self.0.get() + 1), 64).draw(target)
    }
}

#[test]
fn a_picture_that_changes_between_passes_comes_right_with_the_next_show() {
    for settles_at in 14..24 {
        let mut rig = Rig::<TextOnly>::ready();
        show(&mut rig, &Restless(Cell::new(14)));
        passes_and_cost(&mut rig, block(0, 0, settles_at, 64));
    }
}

struct Endless(Rectangle);

impl Drawable for Endless {
    type Color = BinaryColor;
    type Output = ();

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        target.fill_contiguous(&self.0, repeat(On))
    }
}

#[test]
fn the_colours_of_clipped_pixels_are_skipped() {
    let mut rig = Rig::<TextOnly>::ready();
    show(
        &mut rig,
        &Endless(area(i32::MIN, i32::MIN, u32::MAX, u32::MAX)),
    );
    assert_eq!(dark_dots(&rig.sim.glass()).len(), 128 * 64);
}

#[test]
fn only_the_future_of_a_driver_without_a_framebuffer_holds_a_sheet() {
    let sim = Simulator::new();
    let bus = || Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay());
    let with = size_of_val(&St7920::text_only(bus()).show_async(&TestPattern));
    let without = size_of_val(&St7920::shadowed(bus()).show_async(&TestPattern));
    assert!(without + 128 <= with, "{without} and {with}");
}
