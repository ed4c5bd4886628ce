//! In a step, changed text goes before the graphics, and in one piece.

use embedded_graphics::{
    pixelcolor::BinaryColor,
    prelude::*,
    primitives::{PrimitiveStyle, Rectangle, Styled},
};
use proptest::prelude::*;
use st7920_display::{
    CursorStyle, Progress,
    memory::{Buffered, Shadowed, TextOnly},
    text::Align,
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
