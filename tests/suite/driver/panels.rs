//! Sizes of glass, rotation and the test pattern.

use embedded_graphics::{pixelcolor::BinaryColor::On, prelude::*};
use st7920_display::{Panel, Rotation, TestPattern};

pub use crate::support::sizes::PANELS;
use crate::support::{
    rig::{Rig, crop, dark_dots},
    sizes::SIZES,
};

pub const ROTATIONS: [Rotation; 4] = [
    Rotation::Deg0,
    Rotation::Deg90,
    Rotation::Deg180,
    Rotation::Deg270,
];

#[test]
fn each_panel_has_its_dots_and_its_text_rows() {
    for (&panel, &(width, height)) in PANELS.iter().zip(SIZES) {
        let mut rig = Rig::of(panel);
        assert_eq!(rig.lcd.size(), Size::new(width, height));
        rig.lcd.clear(On).unwrap();
        assert_eq!(
            rig.flush(),
            u64::from(32 * 2 + width.div_ceil(16) * 2 * height)
        );
        assert_eq!(dark_dots(&rig.sim.glass()).len() as u32, width * height);
        let row = "字".repeat(width as usize / 16);
        assert_eq!(rig.show(&"字".repeat(99)), vec![row; height as usize / 16]);
    }
}

#[test]
fn glass_that_ends_inside_a_word_uses_its_whole_cells_and_all_its_dots() {
    for (panel, columns, last_dot) in [(Panel::Size122x32, 15, 121), (Panel::Size202x32, 25, 201)] {
        let mut rig = Rig::of(panel);
        assert_eq!(usize::from(panel.text_columns()), columns);
        rig.lcd.text().write_pair(0, "T", 178);
        assert_eq!(rig.show("")[0], format!("T{:>1$}", 178, columns - 1));

        // A wide character that would be cut goes to the next row, after a full row too.
        for narrow in columns - 2..=columns {
            rig.lcd.text().clear();
            let row = "a".repeat(narrow);
            assert_eq!(rig.show(&format!("{row}温")), [row, "温".into()]);
        }

        rig.lcd.text().clear();
        assert_eq!(rig.show(&"a".repeat(columns + 1))[1], "a");

        // Only a shift puts one across the edge, and then it is not text that can be read.
        for wide in ["温", "\u{FDD0}"] {
            rig.lcd.text().clear();
            rig.lcd.set_text_shift(-(columns as i32 / 2));
            assert_eq!(rig.show(wide)[0], "");
        }

        rig.lcd.text().clear();
        rig.lcd.set_rotation(Rotation::Deg180);
        rig.dot(0, 0);
        rig.dot(last_dot, 31);
        rig.flush();
        assert_eq!(dark_dots(&rig.sim.glass()), [(0, 0), (last_dot, 31)]);

        // At 90°, up is to the right of the glass. What leaves there does not come back.
        rig.lcd.set_rotation(Rotation::Deg90);
        rig.lcd.scroll_up(1);
        rig.lcd.scroll_down(1);
        rig.flush();
        assert_eq!(dark_dots(&rig.sim.glass()), [(0, 0)]);
    }
}

#[test]
fn rotation_turns_graphics_clockwise() {
    let mut rig = Rig::new();
    for (rotation, expected) in ROTATIONS
        .into_iter()
        .zip([(2, 1), (126, 2), (125, 62), (1, 61)])
    {
        rig.lcd.set_rotation(rotation);
        rig.lcd
            .redraw(|canvas| Pixel(Point::new(2, 1), On).draw(canvas))
            .unwrap();
        rig.flush();
        assert_eq!(dark_dots(&rig.sim.glass()), [expected]);
        assert_eq!(rig.lcd.pixel(Point::new(2, 1)), Some(On));
    }
}

#[test]
fn the_test_pattern_shows_edges_halves_and_orientation() {
    let mut rig = Rig::new();
    TestPattern.draw(&mut rig.lcd).unwrap();
    rig.flush();
    let glass = rig.sim.glass();
    #[rustfmt::skip]
    assert_eq!(crop(&glass, 0, 0, 12, 14), [
        "############",
        "#...........",
        "#...........",
        "#..########.",
        "#..########.",
        "#..##.......",
        "#..##.......",
        "#..######...",
        "#..######...",
        "#..##.......",
        "#..##.......",
        "#..##.......",
        "#..##.......",
        "#...........",
    ]);
    #[rustfmt::skip]
    assert_eq!(crop(&glass, 112, 30, 16, 3), [
        "...............#",
        "####....####...#",
        "...............#",
    ]);
    #[rustfmt::skip]
    assert_eq!(crop(&glass, 114, 59, 14, 5), [
        ".#.#.#.#.#...#",
        "..#.#.#.#.#..#",
        ".............#",
        ".............#",
        "##############",
    ]);
    // The frame, the F, the dashes off the frame, and the chequered square.
    assert_eq!(dark_dots(&glass).len(), 380 + 40 + 63 + 50);
}
