//! Showing the simulator's glass to people.

use std::{
    hash::{BuildHasher, RandomState},
    panic::{RefUnwindSafe, UnwindSafe},
};

use embedded_graphics::{pixelcolor::BinaryColor::On, prelude::*};
use st7920_display::{Panel, sim::Glass};

use crate::support::rig::{Rig, dark_dots};

#[test]
fn the_narrow_picture_has_every_dot_in_66_columns() {
    // Dot n of a Braille cell, in the nth cell; and the last dot of the glass.
    let cells = [(0, 0), (2, 1), (4, 2), (7, 0), (9, 1), (11, 2), (12, 3)];
    let dots = cells.into_iter().chain([(127, 63)]);
    let mut rig = Rig::new();
    let Ok(()) = rig.lcd.draw_iter(dots.map(|dot| Pixel(dot.into(), On)));
    rig.flush();

    let picture = rig.sim.glass().to_narrow_terminal();
    let lines: Vec<&str> = picture.lines().collect();
    assert_eq!(lines.len(), 18);
    assert!(lines.iter().all(|line| line.chars().count() == 66));
    assert!(lines[1].starts_with("│⠁⠂⠄⠈⠐⠠⡀\u{2800}"), "{picture}");
    assert!(lines[16].ends_with("\u{2800}⢀│"), "{picture}");
}

#[test]
fn the_glass_can_be_printed_and_saved() {
    let mut rig = Rig::new();
    rig.lcd
        .draw_iter([(0, 0), (1, 1), (2, 0), (2, 1)].map(|dot| Pixel(dot.into(), On)))
        .unwrap();
    rig.flush();
    let glass = rig.sim.glass();
    assert!(
        glass
            .to_terminal()
            .lines()
            .nth(1)
            .unwrap()
            .starts_with("│▀▄█ ")
    );
    assert_eq!(
        [(-1, 0), (128, 0), (0, 64), (i32::MIN, i32::MAX)]
            .map(|dot| glass.pixel(dot.into()).is_on()),
        [false; 4]
    );

    let path = format!("{}/glass.png", env!("CARGO_TARGET_TMPDIR"));
    glass.save_png(&path).unwrap();
    assert!(std::fs::read(&path).unwrap().starts_with(b"\x89PNG"));
    assert!(
        glass
            .save_png(format!("{path}/below.png"))
            .unwrap_err()
            .to_string()
            .contains("below.png")
    );
}

#[test]
fn dots_past_the_edge_are_no_part_of_the_glass() {
    for panel in [Panel::Size122x32, Panel::Size202x32] {
        let width = panel.size().width as i32;
        // Reversing a line darkens whole words, the last of which reaches past the edge.
        let mut reversed = Rig::of(panel);
        reversed.lcd.set_line_reversed(0, true);
        reversed.flush();
        let mut drawn = Rig::of(panel);
        let top_half = (0..16).flat_map(|y| (0..width).map(move |x| (x, y)));
        let Ok(()) = (drawn.lcd).draw_iter(top_half.clone().map(|dot| Pixel(dot.into(), On)));
        drawn.flush();

        let (glass, hasher) = (reversed.sim.glass(), RandomState::new());
        assert_eq!(dark_dots(&glass), Vec::from_iter(top_half));
        assert!(glass.pixel(Point::new(width, 0)).is_off());
        assert_eq!(glass, drawn.sim.glass());
        assert_eq!(hasher.hash_one(&glass), hasher.hash_one(drawn.sim.glass()));
    }
}

const _: () = {
    const fn has_auto_traits<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>() {}
    has_auto_traits::<Glass>();
};
