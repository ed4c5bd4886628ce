//! Steps always get there: whatever keeps changing, everything else arrives.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use proptest::{prelude::*, sample::select};
use st7920_display::{
    CursorStyle, Progress,
    memory::{Buffered, Shadowed, TextOnly},
    text::{Align, Glyph, GlyphSlot},
};

use crate::{
    driver::model::{
        graphics::draw_on_driver,
        operations::{Drawing, drawing},
    },
    support::{
        area, for_all,
        rig::{Kind, Rig},
    },
};

/// The one thing that changes before every step. It keeps to the first two rows of the glass.
#[derive(Clone, Debug)]
enum Restless {
    /// The first row of text takes these in turn.
    Row(Vec<String>),
    Picture,
    Glyph,
    /// Two glyphs take turns in one cell, and each gets a new picture first.
    Spinner,
    Highlight,
    Cursor,
    Shift,
}

/// What else the program calls in each turn of its loop.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Between {
    Nothing,
    Flush,
    FlushStep,
}

#[derive(Clone, Debug)]
struct Case {
    restless: Restless,
    budget: u32,
    has_cursor: bool,
    healing: u16,
    between: Between,
    /// The turn in which everything else changes, once.
    alarm_at: u32,
}

fn cases() -> impl Strategy<Value = Case> {
    use Restless::*;
    let restless = prop_oneof![
        prop::collection::vec("[12][19 ]{15}", 2..4).prop_map(Row),
        select(vec![Picture, Glyph, Spinner, Highlight, Cursor, Shift]),
    ];
    let between = select(
        &[
            Between::Nothing,
            Between::Nothing,
            Between::Flush,
            Between::FlushStep,
        ][..],
    );
    let healing = select(&[0, 16][..]);
    (
        restless,
        4..=20_u32,
        any::<bool>(),
        healing,
        between,
        0..30_u32,
    )
        .prop_map(
            |(restless, budget, has_cursor, healing, between, alarm_at)| Case {
                // A shift goes out before any word, and takes up to five bytes of each step.
                budget: budget.max(if let Shift = restless { 9 } else { 4 }),
                restless,
                has_cursor,
                healing,
                between,
                alarm_at,
            },
        )
}

/// A bar of some length at the top left, and perhaps a lamp at the bottom right.
struct Scene(u32, bool);

impl Drawable for Scene {
    type Color = BinaryColor;
    type Output = ();

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        target.fill_solid(&area(0, 0, self.0, 16), BinaryColor::On)?;
        target.fill_solid(&area(112, 48, u32::from(self.1) * 16, 16), BinaryColor::On)
    }
}

/// Changes the restless thing, and returns the length of the bar.
fn change<M: Kind>(rig: &mut Rig<M>, restless: &Restless, turn: u32) -> u32 {
    let (lcd, glyph) = (&mut rig.lcd, Glyph::from_rows([turn as u16; 16]));
    match restless {
        Restless::Row(rows) => {
            let row = &rows[turn as usize % rows.len()];
            lcd.text().write_row(0, Align::Left, row);
        }
        Restless::Picture => return turn % 41,
        Restless::Glyph => lcd.set_glyph(GlyphSlot::A, &glyph),
        Restless::Spinner => {
            let slot = [GlyphSlot::A, GlyphSlot::B][turn as usize % 2];
            lcd.set_glyph(slot, &glyph);
            lcd.text().write_row(0, Align::Left, slot);
        }
        Restless::Highlight => lcd.set_highlight(Some(0).filter(|_| turn % 2 == 0)),
        Restless::Cursor => lcd.show_cursor(0, turn as u8 % 16, CursorStyle::Blink),
        Restless::Shift => lcd.set_text_shift(turn as i32 % 2),
    }
    0
}

/// A step of 4 bytes sends one word. The restless thing takes up to 128 of them in each pass, and
/// a new picture may have to wait for a pass before its own. Text, function sets and healing take
/// up to three steps for each of those.
const MOST_BYTES: u32 = 4 * 128 * 2 * 4;

fn everything_else_arrives<M: Kind>(case: Case, step: impl Fn(&mut Rig<M>, &Scene, u32)) {
    let mut rig = Rig::<M>::ready();
    rig.lcd.show(&Scene(0, false)).unwrap();
    rig.lcd.set_self_healing(case.healing);
    if case.has_cursor {
        rig.lcd.show_cursor(1, 0, CursorStyle::Underline);
    }
    let has_arrived = |turn| {
        let is_alarm = turn >= case.alarm_at;
        let bar = change(&mut rig, &case.restless, turn);
        if is_alarm {
            rig.lcd
                .set_glyph(GlyphSlot::D, &Glyph::from_rows([0x0FF0; 16]));
            rig.lcd
                .text()
                .write_row(1, Align::Left, "  \u{FDD3}\u{FDD0}ALARM-ALARM");
            rig.lcd.set_line_reversed(1, true);
        }
        step(&mut rig, &Scene(bar, is_alarm), case.budget);
        match case.between {
            Between::Nothing => {}
            Between::Flush => rig.lcd.flush().unwrap(),
            Between::FlushStep => _ = rig.lcd.flush_step(case.budget).unwrap(),
        }
        // The glyph's cell is reversed, and moves with a shift.
        let (sim, glyph_at) = (&rig.sim, |sim: &st7920_display::sim::Simulator| {
            let x = if sim.text_codes()[1][1] == 6 { 4 } else { 20 };
            Point::new(x, 30)
        });
        sim.registers().reversed[1]
            && sim.text()[1].contains("\u{FDD3}\u{FDD0}ALARM-ALAR")
            && sim.pixel(glyph_at(sim)).is_off()
            && sim.pixel(Point::new(127, 63)).is_off()
    };
    let turns = 0..case.alarm_at + MOST_BYTES / case.budget;
    assert!(turns.into_iter().any(has_arrived), "{:?}", rig.sim.glass());
    rig.assert_no_violation();
}

fn show_step<M: Kind>(rig: &mut Rig<M>, scene: &Scene, budget: u32) {
    rig.lcd.show_step(scene, budget).unwrap();
}

#[test]
fn while_one_thing_keeps_changing_flush_step_sends_everything_else() {
    for_all(400, cases(), |case| {
        everything_else_arrives::<Shadowed>(case, |rig, scene, budget| {
            let Ok(()) = rig.lcd.redraw(|canvas| scene.draw(canvas));
            rig.lcd.flush_step(budget).unwrap();
        });
    });
}

#[test]
fn while_one_thing_keeps_changing_show_step_sends_everything_else() {
    for_all(300, cases(), |case| {
        everything_else_arrives::<Buffered>(case.clone(), show_step);
        everything_else_arrives::<TextOnly>(case, show_step);
    });
}

#[test]
fn a_changing_row_does_not_hide_an_alarm() {
    for budget in 4..=20 {
        let mut rig = Rig::new();
        rig.show("10Hz199999  9999");
        rig.dot(127, 63);
        for turn in 0..30 {
            let row = ["11Hz200000  1000", "12Hz200000  1000"][turn % 2];
            rig.lcd.text().write_row(0, Align::Left, row);
            rig.lcd.text().write_row(1, Align::Left, "ALARM");
            rig.lcd.flush_step(budget).unwrap();
        }
        assert_eq!(rig.sim.text()[1], "ALARM", "{budget}");
        assert!(rig.sim.pixel(Point::new(127, 63)).is_on(), "{budget}");
    }
}

#[test]
fn a_budget_of_the_pending_cost_finishes_in_one_step() {
    let small = (0..128, 0..64).prop_map(|(x, y)| Drawing::Pixels(vec![(Point::new(x, y), true)]));
    let frame = (
        prop::option::of(prop_oneof![3 => small, 1 => drawing()]),
        (0..4_u8, "[12 \u{FDD0}]{0,20}"),
        prop::option::weighted(0.2, any::<u16>()),
        prop::option::weighted(0.2, 0..5_u8),
        prop::option::weighted(0.3, 4..20_u32),
    );
    let settings = (select(&[0, 0, 16][..]), prop::bool::weighted(0.3));
    for_all(
        200,
        (settings, prop::collection::vec(frame, 30)),
        |((healing, flips), frames)| {
            let mut rig = Rig::new();
            rig.lcd.set_self_healing(healing);
            rig.lcd.set_page_flip(flips);
            for (drawing, (row, text), glyph, cursor, earlier_step) in frames {
                drawing.inspect(|drawing| draw_on_driver(drawing, &mut rig.lcd));
                rig.lcd.text().set_position(row, 0);
                rig.lcd.text().write(text);
                glyph.inspect(|&row| {
                    rig.lcd
                        .set_glyph(GlyphSlot::A, &Glyph::from_rows([row; 16]))
                });
                cursor.inspect(|&row| rig.lcd.show_cursor(row, 2, CursorStyle::Blink));
                if let Some(budget) = earlier_step {
                    rig.lcd.flush_step(budget).unwrap();
                } else {
                    let cost = rig.lcd.pending_cost();
                    rig.sim.reset_stats();
                    assert_eq!(rig.lcd.flush_step(cost), Ok(Progress::Done));
                    assert!(rig.sim.stats().instructions <= cost.into());
                }
            }
        },
    );
}
