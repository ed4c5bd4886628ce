//! In a step, changed text goes before the graphics, and in one piece.

use embedded_graphics::{
    pixelcolor::BinaryColor,
    prelude::*,
    primitives::{PrimitiveStyle, Rectangle, Styled},
};
use proptest::{prelude::*, sample::select};
use st7920_display::{
    CursorStyle, Progress,
    memory::{Buffered, Shadowed, TextOnly},
    text::{Align, Glyph, GlyphSlot},
};

use crate::support::{
    area, for_all,
    rig::{Kind, Rig},
};

fn dark() -> Styled<Rectangle, PrimitiveStyle<BinaryColor>> {
    area(0, 0, 128, 64).into_styled(PrimitiveStyle::with_fill(BinaryColor::On))
}

/// One step of a whole dark frame.
type Step<M> = fn(&mut Rig<M>) -> Progress;

const FLUSH_STEP: Step<Shadowed> = |rig| {
    let Ok(()) = dark().draw(&mut rig.lcd);
    rig.lcd.flush_step(13).unwrap()
};

fn show_step<M: Kind>(rig: &mut Rig<M>) -> Progress {
    rig.lcd.show_step(&dark(), 13).unwrap()
}

macro_rules! with_each_step {
    ($test:ident) => {{
        $test(FLUSH_STEP);
        $test::<Buffered>(show_step);
        $test::<Shadowed>(show_step);
        $test::<TextOnly>(show_step);
    }};
}

fn write<M: Kind>(rig: &mut Rig<M>, row: u8, column: u8, text: &str) {
    rig.lcd.text().set_position(row, column);
    rig.lcd.text().write(text);
}

fn read<M: Kind>(rig: &Rig<M>, row: u8, column: u8, len: usize) -> String {
    let codes = &rig.sim.text_codes()[usize::from(row)][column.into()..][..len];
    String::from_utf8(codes.into()).unwrap()
}

#[test]
fn a_reading_shows_whole_within_two_steps_at_any_point_of_a_frame() {
    fn test<M: Kind>(step: Step<M>) {
        let changes = prop::collection::vec(("[12 ]{7}", 0..3), 70);
        let cases = (0..4_u8, 0..10_u8, any::<bool>(), changes);
        for_all(40, cases, |(row, column, has_cursor, changes)| {
            let (mut rig, mut old) = (Rig::<M>::ready(), " ".repeat(7));
            if has_cursor {
                rig.lcd.show_cursor(row, column, CursorStyle::Underline);
            }
            for (new, pause) in changes {
                write(&mut rig, row, column, &new);
                step(&mut rig);
                if read(&rig, row, column, 7) == old {
                    step(&mut rig);
                }
                assert_eq!(read(&rig, row, column, 7), new);
                (0..pause).for_each(|_| _ = step(&mut rig));
                old = new;
            }
            rig.assert_no_violation();
        });
    }
    with_each_step!(test);
}

#[test]
fn eight_readings_that_change_before_every_step_all_show_and_none_is_torn() {
    fn test<M: Kind>(step: Step<M>) {
        let mut rig = Rig::<M>::ready();
        let mut seen = [const { Vec::new() }; 8];
        for turn in 0..300 {
            // Only the first and the last digit change, and they are always alike.
            let digit = turn % 7;
            let reading = format!("{digit}.00{digit}");
            (0..4).for_each(|row| rig.lcd.text().write_pair(row, &reading, &reading));
            step(&mut rig);
            for (place, seen) in (0..).zip(&mut seen) {
                let shown = read(&rig, place / 2, place % 2 * 11, 5);
                assert_eq!(shown[..1], shown[4..], "{shown} at turn {turn}");
                seen.push(shown);
            }
        }
        for mut seen in seen {
            seen.dedup();
            assert!(seen.len() > 10, "{seen:?}");
        }
    }
    with_each_step!(test);
}

#[test]
fn text_that_changes_before_every_step_makes_a_frame_at_most_three_times_as_long() {
    fn test<M: Kind>(step: Step<M>) {
        let steps_with = |cells: usize| {
            let mut rig = Rig::<M>::ready();
            let last = Point::new(127, 63);
            let has_ended = |turn: &u32| {
                let text = (turn % 7).to_string().repeat(cells);
                (0..4).for_each(|row| rig.lcd.text().write_row(row, Align::Left, &text));
                step(&mut rig);
                // A run that fits a fresh step is not split.
                for row in (0..4).filter(|_| cells <= 12) {
                    let shown = read(&rig, row, 0, cells);
                    assert!(shown.chars().all(|c| shown.starts_with(c)), "{shown}");
                }
                rig.sim.graphics().pixel(last).is_on()
            };
            let steps = (1..1_000).find(has_ended).expect("no end");
            let graphics = rig.sim.graphics();
            assert!(
                graphics
                    .bounding_box()
                    .points()
                    .all(|dot| graphics.pixel(dot).is_on())
            );
            steps
        };
        let usual = steps_with(0);
        for cells in [1, 7, 12, 16] {
            assert!(steps_with(cells) <= 3 * usual, "{cells}");
        }
    }
    with_each_step!(test);
}

/// Changes each row from one pair of readings to the next, and checks every step on the way.
fn change_readings<M: Kind>(step: Step<M>, healing: u16, label: &str, pairs: &[[String; 2]]) {
    let mut rig = Rig::<M>::ready();
    rig.show(&format!("{label}\n").repeat(4));
    rig.lcd.set_self_healing(healing);
    let mut old = [" ".repeat(7), " ".repeat(7)];
    for new in pairs {
        for row in 0..4 {
            let left = if label.is_empty() {
                format!("{}  ", new[0])
            } else {
                label.into()
            };
            rig.lcd.text().write_row(row, Align::Left, left + &new[1]);
        }
        let sides = if label.is_empty() { 0..2 } else { 1..2 };
        let has_arrived = |_| {
            step(&mut rig);
            let places = (0..4).flat_map(|row| sides.clone().map(move |side| (row, side)));
            let late = places.filter(|&(row, side)| {
                let shown = read(&rig, row, side as u8 * 9, 7);
                assert!(
                    shown == old[side] || shown == new[side],
                    "{shown} between {old:?} and {new:?}"
                );
                shown != new[side]
            });
            late.count() == 0
        };
        // This is the bound that `flush_step`'s page gives.
        let most = if healing == 0 { 2 * 8 } else { 2 * 8 + 14 };
        assert!((0..most).any(has_arrived));
        old = new.clone();
    }
}

#[test]
fn readings_that_share_a_row_do_not_tear_even_while_healing() {
    fn test<M: Kind>(step: Step<M>) {
        let number = select(
            &[
                "1999.99", "2000.00", "999.99", "-10.0", "9.9", "19.999V", "20.000V",
            ][..],
        );
        let pairs = prop::collection::vec([number.clone(), number], 60);
        let label = select(&["", "", "Voltage1:"][..]);
        let cases = (select(&[0, 16][..]), label, any::<[bool; 2]>(), pairs);
        for_all(20, cases, |(healing, label, is_left, pairs)| {
            let align = |pair: &[&str; 2]| {
                [0, 1].map(|side| match is_left[side] {
                    true => format!("{:7}", pair[side]),
                    false => format!("{:>7}", pair[side]),
                })
            };
            change_readings(
                step,
                healing,
                label,
                &Vec::from_iter(pairs.iter().map(align)),
            );
        });
    }
    with_each_step!(test);
}

#[test]
fn a_new_glyph_code_never_shows_the_glyphs_old_picture() {
    fn test<M: Kind>(step: Step<M>) {
        let changes = prop::collection::vec((0..4_usize, 0..4_u8, 0..12, "[12]{4}"), 30);
        for_all(20, changes, |changes| {
            let mut rig = Rig::<M>::ready();
            for (turn, (slot, row, pause, reading)) in (1..).zip(changes) {
                let slot = [GlyphSlot::A, GlyphSlot::B, GlyphSlot::C, GlyphSlot::D][slot];
                rig.lcd.set_glyph(slot, &Glyph::from_rows([turn; 16]));
                write(&mut rig, row, 0, &format!("{slot}{reading}"));
                let is_shown =
                    |rig: &Rig<M>| rig.sim.text()[usize::from(row)].contains(&slot.to_string());
                assert!((0..20).any(|_| (step(&mut rig), is_shown(&rig)).1));

                let (glass, graphics) = (rig.sim.glass(), rig.sim.graphics());
                for dot in area(0, i32::from(row) * 16, 16, 16).points() {
                    let is_dark = glass.pixel(dot) != graphics.pixel(dot);
                    assert_eq!(is_dark, turn << dot.x & 0x8000 != 0, "{dot}");
                }
                write(&mut rig, row, 0, "  ");
                assert!((0..20).any(|_| (step(&mut rig), !is_shown(&rig)).1));
                (0..pause).for_each(|_| _ = step(&mut rig));
            }
        });
    }
    with_each_step!(test);
}
