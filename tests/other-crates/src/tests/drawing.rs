//! The crates that draw on the driver, and leave flushing to their caller.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle, text::Text};
use embedded_layout::{layout::linear::LinearLayout, prelude::*};
use embedded_text::TextBox;
use st7920_display::{
    sim::{Glass, Key},
    text::Number,
};
use u8g2_fonts::{
    FontRenderer, fonts,
    types::{FontColor, VerticalPosition},
};

use super::{STYLE, assert_shows, big_number, picture_of, shadowed};

#[test]
fn embedded_text_wraps_at_the_edge_of_the_glass() {
    let (sim, mut lcd) = shadowed();
    let text = "Close the door before you start.";
    let Ok(_) = TextBox::new(text, lcd.bounding_box(), STYLE).draw(&mut lcd);
    lcd.flush().unwrap();

    let lines = [("Close the door before", 0, 0), ("you start.", 0, 10)];
    assert_shows(&sim, &picture_of(&lines));
}

#[test]
fn embedded_layout_aligns_to_the_glass() {
    let (sim, mut lcd) = shadowed();
    let label = |text| Text::new(text, Point::zero(), STYLE);
    let Ok(()) = LinearLayout::vertical(Chain::new(label("Nozzle")).append(label("205")))
        .with_alignment(horizontal::Right)
        .arrange()
        .align_to(&lcd.bounding_box(), horizontal::Right, vertical::Bottom)
        .draw(&mut lcd);
    lcd.flush().unwrap();

    assert_shows(&sim, &picture_of(&[("Nozzle", 92, 44), ("205", 110, 54)]));
}

#[test]
fn u8g2_fonts_draws_its_glyphs_and_refuses_others() {
    let (sim, mut lcd) = shadowed();
    let font = FontRenderer::new::<fonts::u8g2_font_helvB18_tf>();
    let (corner, top) = (Point::new(5, 20), VerticalPosition::Top);
    let ink = FontColor::Transparent(BinaryColor::On);
    font.render("21.5°C", corner, top, ink, &mut lcd).unwrap();
    assert!(font.render('温', corner, top, ink, &mut lcd).is_err());
    lcd.flush().unwrap();

    let mut picture = picture_of(&[]);
    font.render("21.5°C", corner, top, ink, &mut picture)
        .unwrap();
    assert_shows(&sim, &picture);
}

#[test]
fn big_digits_from_a_font_keep_their_places_and_are_never_cut() {
    let (sim, mut lcd) = shadowed();
    let mut columns = |number: Number| {
        let Ok(()) = lcd.redraw(|canvas| big_number::draw(number, canvas));
        lcd.flush().unwrap();
        let glass = sim.glass();
        let column = |x| Vec::from_iter((0..64).map(|y| glass.pixel(Point::new(x, y)).is_on()));
        Vec::from_iter((0..128).map(column))
    };
    let is_inked = |columns: &[Vec<bool>]| columns.concat().contains(&true);
    let mut seen = vec![];
    for value in 20..30 {
        seen.push(columns(Number::from(value).decimals(1)));
        let (first, last) = (&seen[0], seen.last().unwrap());
        assert_eq!(first[..104], last[..104]);
        assert!(is_inked(&last[72..96]) && is_inked(&last[96..104]) && is_inked(&last[104..]));
        assert_eq!(seen.iter().filter(|&other| other == last).count(), 1);
    }
    let dashes = columns(123_456.into());
    assert!(is_inked(&dashes) && dashes == columns(999_999.into()));
    assert_eq!(columns(Number::rounded(f32::NAN, 0))[56..], dashes[56..]);
}

#[test]
fn embedded_menu_moves_its_marker_and_ticks_a_box() {
    let (sim, mut lcd) = shadowed();
    let mut draw = crate::settings_menu();
    let [first, moved, ticked] = [None, Some(Key::Down), Some(Key::Enter)].map(|key| {
        draw(&mut lcd, key);
        lcd.flush().unwrap();
        sim.glass()
    });

    let marked_item =
        |glass: &Glass| (0..5).find(|item| glass.pixel(Point::new(0, 15 + 10 * item)).is_on());
    assert_eq!(marked_item(&first), Some(0));
    assert_eq!(marked_item(&moved), Some(1));

    let second_box = Rectangle::new(Point::new(110, 20), Size::new(18, 10));
    let dots = lcd.bounding_box().points();
    let changed: Vec<_> = dots
        .filter(|&dot| moved.pixel(dot) != ticked.pixel(dot))
        .collect();
    assert!(!changed.is_empty());
    assert!(
        changed.iter().all(|&dot| second_box.contains(dot)),
        "{ticked}"
    );
    assert_eq!(sim.violations(), []);
}
