//! Ratatui, through mousefood.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use mousefood::{EmbeddedBackend, EmbeddedBackendConfig};
use ratatui::{Terminal, style::Stylize, text::Span};
use st7920_display::St7920;

use super::{Lcd, assert_shows, picture_of, shadowed};

fn show(lcd: &mut Lcd, span: Span) {
    let config = EmbeddedBackendConfig {
        flush_callback: Box::new(|lcd: &mut St7920<_, _>| lcd.flush().unwrap()),
        ..Default::default()
    };
    let mut terminal = Terminal::new(EmbeddedBackend::new(lcd, config)).unwrap();
    assert_eq!(terminal.size().unwrap(), (21, 6).into());
    terminal
        .draw(|frame| frame.render_widget(span, frame.area()))
        .unwrap();
}

#[test]
fn text_is_dark_in_any_colour_but_black() {
    let text = || Span::raw("Ready");
    for span in [text(), text().white(), text().red(), text().on_blue()] {
        let (sim, mut lcd) = shadowed();
        show(&mut lcd, span);
        assert_shows(&sim, &picture_of(&[("Ready", 0, 0)]));
    }
}

#[test]
fn black_text_does_not_show() {
    let (sim, mut lcd) = shadowed();
    show(&mut lcd, "Ready".black().on_yellow());
    assert!(sim.registers().display_on && sim.glass().is_blank());
}

#[test]
fn reversed_text_is_light_on_dark() {
    let mut picture = picture_of(&[("Ready", 0, 0)]);
    for dot in Rectangle::new(Point::zero(), Size::new(30, 10)).points() {
        let color = picture.get_pixel(dot);
        let Ok(()) = Pixel(dot, color.invert()).draw(&mut picture);
    }
    for span in ["Ready".reversed(), "Ready".black().on_white()] {
        let (sim, mut lcd) = shadowed();
        show(&mut lcd, span);
        assert_shows(&sim, &picture);
    }
}

#[test]
fn nothing_is_sent_without_the_callback() {
    let (sim, mut lcd) = shadowed();
    let mut terminal = Terminal::new(EmbeddedBackend::new(&mut lcd, Default::default())).unwrap();
    terminal
        .draw(|frame| frame.render_widget("Ready", frame.area()))
        .unwrap();
    assert_eq!(sim.stats().instructions, 0);

    terminal.backend_mut().display_mut().flush().unwrap();
    assert_shows(&sim, &picture_of(&[("Ready", 0, 0)]));
}
