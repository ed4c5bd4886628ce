//! One menu in five languages. English and Chinese come from the ROM, and the other letters from a
//! font. In the window, Up and Down select, and Left and Right switch the language.

mod support;

use embedded_graphics::{
    mono_font::{iso_8859_1, iso_8859_5, iso_8859_7},
    pixelcolor::BinaryColor,
    prelude::*,
    primitives::{Polyline, PrimitiveStyle},
};
use st7920_display::{
    St7920,
    interface::Serial,
    memory::Memory,
    sim::Key::{Down, Left, Right, Up},
    text::{Align, Glyph, GlyphSlot},
};

/// The title, and the three items. The translations are a model's.
const MENUS: [[&str; 4]; 5] = [
    ["Settings", "Nozzle", "Fan", "Light"],
    ["设置", "喷嘴", "风扇", "照明"],
    ["Einstellungen", "Düse", "Lüfter", "Beleuchtung"],
    ["Настройки", "Сопло", "Вентилятор", "Подсветка"],
    ["Ρυθμίσεις", "Ακροφύσιο", "Ανεμιστήρας", "Φωτισμός"],
];

fn draw<I, M: Memory>(lcd: &mut St7920<I, M>, language: usize, selected: u8) {
    let [title, nozzle, fan, light] = MENUS[language];
    let mut text = lcd.text();
    text.write_row(0, Align::Center, title);
    text.write_pair(1, nozzle, format_args!("{}°C", 205));
    text.write_pair(2, fan, format_args!("{}%", 75));
    text.write_pair(3, light, GlyphSlot::A);
    lcd.set_highlight(Some(selected));
}

fn main() -> support::Outcome {
    let sim = support::panel();
    // The 7×13 bold fonts are nearest to the ROM's letters, but too narrow for Greek's ω.
    let fonts = [
        &iso_8859_1::FONT_7X13_BOLD,
        &iso_8859_5::FONT_7X13_BOLD,
        &iso_8859_7::FONT_8X13_BOLD,
    ];
    let bus = Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay());
    let mut lcd = St7920::shadowed(bus).with_font(fonts);

    let mut tick = Glyph::new();
    Polyline::new(&[Point::new(2, 8), Point::new(6, 12), Point::new(13, 3)])
        .into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 2))
        .draw(&mut tick)?;
    lcd.set_glyph(GlyphSlot::A, &tick);
    lcd.init()?;

    let (mut language, mut selected, mut screens) = (0, 1, Vec::new());
    support::run("menu", &sim, &[Right; 4], |key| {
        match key {
            Some(Up) => selected = (selected - 1).max(1),
            Some(Down) => selected = (selected + 1).min(3),
            Some(Left) => language = (language + MENUS.len() - 1) % MENUS.len(),
            Some(Right) => {
                screens.truncate(MENUS.len() - 2);
                screens.push(sim.glass());
                language = (language + 1) % MENUS.len();
            }
            _ => {}
        }
        draw(&mut lcd, language, selected);
        if let cost @ 1.. = lcd.pending_cost() {
            println!("{cost:>4} instructions to show {}", MENUS[language][0]);
        }
        Ok(lcd.flush()?)
    })?;
    support::finish("menu", &sim, &screens)
}
