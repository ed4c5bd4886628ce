//! The menu, judged by what is on the glass.

mod model;
mod unkind;

use std::ops::Range;

use embedded_graphics::prelude::*;
use st7920_display::{
    encode,
    memory::{Shadowed, TextOnly},
    menu::{Input, Input::*, Items, Menu},
    text::{Content, Gb2312, Number},
};

use crate::support::{
    area,
    rig::{Kind, Lettered, Rig},
};

/// A menu on a panel.
struct Knob<M: Kind = TextOnly> {
    rig: Rig<M>,
    menu: Menu,
}

impl<M: Kind> Knob<M> {
    fn new() -> Self {
        Self {
            rig: Rig::ready(),
            menu: Menu::new(),
        }
    }

    /// Returns whether the menu is open after the last input.
    fn give(
        &mut self,
        inputs: &[Input],
        mut list: impl FnMut(&mut Items<'_, Gb2312, M::Font>),
    ) -> bool {
        let mut is_open = true;
        for &input in inputs {
            is_open = self.menu.update(&mut self.rig.lcd.text(), input, &mut list);
        }
        self.rig.lcd.show(&self.menu).unwrap();
        is_open
    }

    fn rows(&self) -> Vec<String> {
        self.rig.sim.text()
    }

    /// Returns the row and the columns of the highlight, by the top left dot of each cell.
    fn highlight(&self) -> Option<(i32, Range<i32>)> {
        let graphics = self.rig.sim.graphics();
        let Size { width, height } = graphics.size();
        let cells = area(0, 0, width / 8, height / 16).points();
        let dark = Vec::from_iter(
            cells.filter(|cell| graphics.pixel(Point::new(8 * cell.x, 16 * cell.y)).is_on()),
        );
        let (first, last) = (*dark.first()?, *dark.last()?);
        assert_eq!(last - first, Point::new(dark.len() as i32 - 1, 0));
        Some((first.y, first.x..last.x + 1))
    }

    /// Returns the rows of dots that the scroll bar's handle covers.
    fn handle(&self) -> Range<i32> {
        let graphics = self.rig.sim.graphics();
        let x = graphics.size().width as i32 / 8 * 8 - 1;
        let dark = Vec::from_iter(
            (0..graphics.size().height as i32)
                .filter(|&y| graphics.pixel(Point::new(x, y)).is_on()),
        );
        dark[0]..dark[dark.len() - 1] + 1
    }
}

#[test]
fn a_menu_takes_at_most_40_bytes() {
    assert!(size_of::<Menu>() <= 40, "{}", size_of::<Menu>());
}

#[test]
fn values_end_in_one_column_in_both_languages_and_clear_of_the_scroll_bar() {
    let list = |items: &mut Items<'_, Gb2312, _>| {
        items.toggle("Beeper", &mut true, &["Off", "On"]);
        items.toggle(
            encode!("蜂鸣器"),
            &mut true,
            &[encode!("关"), encode!("开")],
        );
        items.number("Nozzle temperature", &mut 215, 0..=300, 5, |n| {
            n.followed_by("℃")
        });
        items.reading("Count", u64::MAX);
        items.action("A label of many letters");
    };
    let mut knob = Knob::<TextOnly>::new();
    knob.give(&[Turn(0)], list);
    assert_eq!(
        knob.rows(),
        [
            "Beeper      On",
            "蜂鸣器      开",
            "Nozzle t 215℃",
            "Count      ###"
        ]
    );
    assert_eq!((knob.highlight(), knob.handle()), (Some((0, 0..15)), 0..51));
    knob.give(&[Turn(2), Press], list);
    assert_eq!(knob.highlight(), Some((2, 9..14)));
    knob.give(&[Press, Turn(9)], list);
    assert_eq!(
        (&*knob.rows()[3], knob.handle()),
        ("A label of many", 13..64)
    );
}

#[test]
fn ticks_move_only_the_selected_label_to_its_end_and_then_start_again() {
    let list = |items: &mut Items<'_, Gb2312, _>| {
        items.reading("Retraction speed", Number::from(18_000));
        items.reading("打印机喷嘴的温度", "1");
        items.reading("Short", "1");
    };
    let (mut knob, mut seen) = (Knob::<Shadowed>::new(), vec![]);
    for input in [
        [Tick; 4],
        [Tick, Tick, Turn(0), Turn(-1)],
        [Tick, Tick, Turn(1), Tick],
    ] {
        knob.give(&input, list);
        seen.push(knob.rows()[..2].join("|"));
    }
    for input in [Tick, Tick] {
        knob.give(&[input], list);
        seen.push(knob.rows()[..2].join("|"));
    }
    let expected = [
        "action spe 18000|打印机喷嘴的温 1",
        "tion speed 18000|打印机喷嘴的温 1",
        "Retraction 18000|打印机喷嘴的温 1",
        "Retraction 18000|印机喷嘴的温度 1",
        "Retraction 18000|打印机喷嘴的温 1",
    ];
    assert_eq!(seen, expected);
    knob.give(&[Turn(1), Tick], list);
    assert_eq!(knob.rows()[2], "Short          1");
}

#[test]
fn a_fonts_letters_show_and_tell_two_items_apart() {
    let (mut knob, mut values) = (Knob::<Lettered>::new(), [1, 1]);
    let mut turn = |label: &str, which: usize, inputs: &[Input]| {
        knob.give(inputs, |items| {
            _ = items.number(label, &mut values[which], 0..=9, 1, |n| n)
        });
        knob.rig.sim.pixel(Point::new(1, 7))
    };
    assert!(turn("ж ", 0, &[Press, Turn(0)]).is_on());
    turn(" ж", 1, &[Turn(1)]);
    assert_eq!(values, [1, 1]);
}

#[test]
fn a_thousand_items_and_four_submenus_work_and_a_fifth_does_not_open() {
    fn level(items: &mut Items<'_, Gb2312, st7920_display::text::NoFont>, depth: u8) {
        for file in 0..999_usize {
            items.action(Number::from(file));
        }
        items.submenu(Number::from(depth).followed_by(">"), |items| {
            level(items, depth + 1)
        });
    }
    let mut knob = Knob::<TextOnly>::new();
    for depth in 0..5 {
        knob.give(&[Turn(127); 8], |items| level(items, 0));
        assert_eq!(knob.rows(), ["996", "997", "998", &format!("{depth}>")]);
        assert_eq!(knob.handle(), 60..64);
        knob.give(&[Press], |items| level(items, 0));
        assert_eq!(knob.rows()[0], if depth < 4 { "0" } else { "996" });
    }
    for depth in (0..4).rev() {
        assert!(knob.give(&[Back], |items| level(items, 0)));
        assert_eq!(
            (&knob.rows()[3], knob.highlight()),
            (&format!("{depth}>"), Some((3, 0..15)))
        );
    }
    assert!(!knob.give(&[Back], |items| level(items, 0)));
    assert_eq!((&*knob.rows()[0], knob.handle()), ("0", 0..4));
}
