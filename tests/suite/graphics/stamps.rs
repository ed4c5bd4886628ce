//! `SmallText` and `Bitmap`, which go by words on our own targets and in the plain way on others.

use std::{cell::Cell, fmt};

use embedded_graphics::{
    image::{Image, ImageRaw},
    mock_display::MockDisplay,
    pixelcolor::BinaryColor::{self, Off, On},
    prelude::*,
    primitives::Rectangle,
};
use proptest::{collection::vec, prelude::*, sample::select};
use st7920_display::{
    Bitmap, Panel, SmallText, bitmap, encode,
    interface::Timing,
    memory::{Buffered, Shadowed, TextOnly},
    text::{Align, Content, Number},
};

use crate::{
    driver::{
        model::operations::{rectangle, rotation},
        panels::PANELS,
    },
    support::{
        any_bus::Wiring,
        area, for_all,
        reference::Dots,
        rig::{Call, Kind, Rig, crop, dark_dots},
    },
};

const fn noise<const N: usize>(seed: u32) -> [u8; N] {
    let (mut bytes, mut i) = ([0; N], 0);
    while i < N {
        bytes[i] = ((i as u32 + seed).wrapping_mul(0x9E37_79B9) >> 20) as u8;
        i += 1;
    }
    bytes
}

macro_rules! bitmaps {
    ($($bytes:expr, $width:expr;)+) => { &[$((bitmap!($bytes, $width), $bytes, $width)),+] };
}

/// Some differ only in their bytes, or only in their width.
const BITMAPS: &[(Bitmap, &[u8], u32)] = bitmaps! {
    &noise::<0>(0), 5;
    &noise::<3>(1), 1;
    &noise::<40>(1), 13;
    &noise::<40>(2), 13;
    &noise::<40>(2), 16;
    &noise::<40>(2), 32;
    &[0; 40], 32;
    &noise::<3_420>(3), 299;
};

#[derive(Clone, Debug)]
enum Item {
    Text(Point, String, Align, u8, bool),
    Bitmap(Point, usize),
    Fill(Rectangle),
}

fn point() -> impl Strategy<Value = Point> {
    (-40..270, -30..140).prop_map(|(x, y)| Point::new(x / (y % 2 + 2), y / 2))
}

fn item() -> impl Strategy<Value = Item> {
    let align = select(&[Align::Left, Align::Center, Align::Right][..]);
    let text = (
        point(),
        "[ -~°µΩ±℃é\n\n]{0,30}",
        align,
        select(&[1, 1, 1, 0, 2, 5][..]),
        prop::bool::weighted(0.3),
    );
    prop_oneof![
        3 => text.prop_map(|(at, text, align, scale, is_light)| Item::Text(at, text, align, scale, is_light)),
        2 => (point(), 0..BITMAPS.len()).prop_map(|(at, which)| Item::Bitmap(at, which)),
        1 => rectangle().prop_map(Item::Fill),
    ]
}

struct Items(Vec<Item>);

impl Items {
    /// Moves an item a little, changes its content, or replaces it.
    fn change(&mut self, index: usize, kind: u8, by: Point, other: Item) {
        let index = index % self.0.len();
        match (kind, &mut self.0[index]) {
            (0, Item::Text(at, ..) | Item::Bitmap(at, _)) => *at += by,
            (1, Item::Text(_, text, ..)) => *text = text.chars().rev().collect(),
            (1, Item::Bitmap(_, which)) => *which = (*which + 1) % BITMAPS.len(),
            (2, Item::Text(.., is_light)) => *is_light ^= true,
            (_, item) => *item = other,
        }
    }
}

impl Drawable for Items {
    type Color = BinaryColor;
    type Output = ();

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        self.0.iter().try_for_each(|item| match *item {
            Item::Text(at, ref text, align, scale, is_light) => {
                let text = SmallText::new(at, text).aligned(align).scaled(scale);
                if is_light { text.light() } else { text }.draw(target)
            }
            Item::Bitmap(at, which) => BITMAPS[which].0.at(at).draw(target),
            Item::Fill(area) => target.fill_solid(&area, On),
        })
    }
}

#[test]
fn both_ways_give_the_same_dots_while_place_and_content_change() {
    fn test<M: Kind>(cases: u32) {
        let by = (-9..=9, -9..=9).prop_map(|(x, y)| Point::new(x, y));
        let changes = vec(
            (0..4_usize, 0..4_u8, by, item(), select(&Call::ALL[..])),
            12,
        );
        let strategy = (select(PANELS), rotation(), vec(item(), 1..5), changes);
        for_all(cases, strategy, |(panel, rotation, items, changes)| {
            let (mut rig, mut items) = (
                Rig::<M>::wired(Wiring::Spi, panel, Timing::DATASHEET),
                Items(items),
            );
            rig.lcd.set_rotation(rotation);
            for (index, kind, by, other, call) in changes {
                items.change(index, kind, by, other);
                call.show(&mut rig.lcd, &items).unwrap();
                let mut dots = Dots::new(panel);
                dots.rotation = rotation;
                let Ok(()) = items.draw(&mut dots);
                dots.assert_on(&rig.sim);
            }
        });
    }
    test::<TextOnly>(200);
    test::<Shadowed>(60);
    test::<Buffered>(20);
}

#[test]
fn a_bitmap_draws_what_image_raw_draws() {
    for_all(
        200,
        (select(BITMAPS), point()),
        |((bitmap, bytes, width), at)| {
            let raw = ImageRaw::<BinaryColor>::new(bytes, width);
            let (mut ours, mut theirs) =
                (Dots::new(Panel::Size128x64), Dots::new(Panel::Size128x64));
            for dots in [&mut ours, &mut theirs] {
                let Ok(()) = dots.fill_solid(&area(0, 0, 128, 30), On);
            }
            let (Ok(()), Ok(())) = (
                bitmap.at(at).draw(&mut ours),
                Image::new(&raw, at).draw(&mut theirs),
            );
            assert_eq!(ours.rows, theirs.rows);
            assert_eq!(
                bitmap.at(at).bounding_box(),
                Image::new(&raw, at).bounding_box()
            );
        },
    );
}

fn shown(text: SmallText<impl Content>) -> Rig<TextOnly> {
    let mut rig = Rig::<TextOnly>::ready();
    rig.lcd.show(&text).unwrap();
    rig
}

fn dots_of(content: impl Content) -> Vec<(i32, i32)> {
    dark_dots(&shown(SmallText::new(Point::zero(), content)).sim.glass())
}

#[test]
fn letters_stand_in_cells_of_six_by_eight() {
    let rig = shown(SmallText::new(
        Point::new(1, 0),
        Number::from(-5).decimals(1).followed_by("g\r\nµ"),
    ));
    let picture = [
        "........###........#####.......",
        ".......#...#.......#...........",
        ".......#..##.......####...####.",
        ".#####.#.#.#...........#.#...#.",
        ".......##..#...........#.#...#.",
        ".......#...#..##...#...#..####.",
        "........###...##....###......#.",
        "..........................###..",
        "...............................",
        "...............................",
        ".#..#..........................",
    ];
    assert_eq!(crop(&rig.sim.glass(), 0, 0, 31, 11), picture);
}

#[test]
fn every_letter_has_its_own_dots_in_the_first_five_columns() {
    let letters = Vec::from_iter((' '..='~').chain("°µΩ±".chars()).map(dots_of));
    assert!(letters.iter().flatten().all(|&(x, y)| x < 5 && y < 8));
    assert_eq!(
        std::collections::HashSet::<&Vec<_>>::from_iter(&letters).len(),
        99
    );
    assert_eq!(dots_of('.'), [(1, 5), (2, 5), (1, 6), (2, 6)]);
}

#[test]
fn a_string_and_encode_show_alike() {
    macro_rules! alike {
        ($($text:literal => $same:literal,)+) => {$(
            assert_eq!(dots_of($text), dots_of($same), "{}", $text);
            assert_eq!(dots_of(encode!($text)), dots_of($same), "{}", $text);
        )+};
    }
    alike! {
        "21°C ±1° °F" => "21°C ±1° °F",
        "5℃x" => "5°Cx",
        "\u{B5}\u{3BC}\u{2126}\u{3A9}" => "µµΩΩ",
        "a温é♥\t\u{FDD0}b" => "a?????b",
        "a\r\nb" => "a\nb",
    }
    assert_eq!(dots_of("😀\0\u{7F}\u{100B0}"), dots_of("????"));
}

#[test]
fn the_point_is_at_the_left_the_middle_or_the_right_of_each_row() {
    for (align, lefts) in [
        (Align::Left, [60, 60]),
        (Align::Center, [42, 54]),
        (Align::Right, [24, 48]),
    ] {
        let text = SmallText::new(Point::new(60, 5), "M℃\nM\n")
            .aligned(align)
            .scaled(2);
        assert_eq!(text.bounding_box(), area(lefts[0], 5, 36, 32));
        let dots = dark_dots(&shown(text).sim.glass());
        let left_at = |top| dots.iter().find(|dot| dot.1 == top).unwrap().0;
        assert_eq!([left_at(5), left_at(21)], lefts);
    }
    assert!(
        SmallText::new(Point::zero(), "")
            .bounding_box()
            .is_zero_sized()
    );
}

#[test]
fn only_the_letters_own_dots_are_drawn_and_each_once() {
    let mut display = MockDisplay::new();
    let Ok(()) = SmallText::new(Point::zero(), ".")
        .scaled(2)
        .light()
        .draw(&mut display);
    assert_eq!(display.affected_area(), area(2, 10, 4, 4));
    assert_eq!(display.get_pixel(Point::new(2, 10)), Some(Off));
    assert_eq!(display.get_pixel(Point::new(1, 10)), None);
}

#[test]
fn any_text_at_any_point_and_scale_is_clipped() {
    let long = "\n".repeat(70_000) + &"8".repeat(70_000);
    let far = [i32::MIN, i32::MIN + 7, -70_000, i32::MAX - 7, i32::MAX];
    let mut rig = Rig::<TextOnly>::ready();
    for at in far.into_iter().flat_map(|far| {
        [
            Point::new(far, 0),
            Point::new(0, far),
            Point::new_equal(far),
        ]
    }) {
        for (align, scale) in [(Align::Left, 1), (Align::Center, 255), (Align::Right, 255)] {
            let items = Items(vec![
                Item::Text(at, "88\n88".into(), align, scale, false),
                Item::Bitmap(at, 7),
            ]);
            rig.lcd.show(&items).unwrap();
            assert!(rig.sim.glass().is_blank());
            let Ok(()) = items.draw(&mut MockDisplay::new());
            assert_eq!(
                SmallText::new(at, &long)
                    .scaled(scale)
                    .bounding_box()
                    .size
                    .width,
                420_000 * u32::from(scale)
            );
        }
    }
    let end = SmallText::new(Point::new(12, -8 * 70_000), &long).aligned(Align::Right);
    assert_eq!(dark_dots(&shown(end).sim.glass()), dots_of("88"));
}

#[test]
fn a_changed_letter_sends_only_its_block_and_other_rows_are_not_formatted_again() {
    struct Counted<'a>(&'a Cell<u32>, char);
    impl fmt::Display for Counted<'_> {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            self.0.set(self.0.get() + 1);
            write!(f, "{} and so on", self.1)
        }
    }
    struct Rows(Cell<u32>, char);
    impl Drawable for Rows {
        type Color = BinaryColor;
        type Output = ();

        fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
            let row = |y| Counted(&self.0, if y == 32 { self.1 } else { 'x' });
            (0..64)
                .step_by(8)
                .try_for_each(|y| SmallText::new(Point::new(0, y), row(y)).draw(target))
        }
    }
    let (mut rig, rows) = (Rig::<TextOnly>::ready(), Rows(Cell::new(0), 'b'));
    rig.lcd.show(&Rows(Cell::new(0), 'a')).unwrap();
    rig.sim.reset_stats();
    rig.lcd.show(&rows).unwrap();
    assert_eq!((rig.sim.stats().instructions, rows.0.get()), (64, 8 + 2));
}
