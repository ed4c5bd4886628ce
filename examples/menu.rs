//! One menu in five languages. English and Chinese come from the ROM, and the other letters from a
//! font. In the window, Up and Down are the knob, Enter presses it, and Backspace goes back.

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
    menu::{Input, Items, Menu},
    sim::Key::{Down, Enter},
    text::{Charset, Content, Glyph, GlyphSlot, MaybeFont},
};

const LANGUAGES: [&str; 5] = ["EN", "中文", "DE", "РУ", "ΕΛ"];

/// The labels in each language. The translations are a model's.
const LABELS: [[&str; 5]; 5] = [
    ["Language", "Nozzle", "Fan", "Light", "Retraction speed"],
    ["语言", "喷嘴", "风扇", "照明", "回抽速度"],
    ["Sprache", "Düse", "Lüfter", "Beleuchtung", "Rückzugstempo"],
    [
        "Язык",
        "Сопло",
        "Вентилятор",
        "Подсветка",
        "Скорость отката",
    ],
    [
        "Γλώσσα",
        "Ακροφύσιο",
        "Ανεμιστήρας",
        "Φωτισμός",
        "Ταχύτητα ανάκλησης",
    ],
];

struct Settings {
    language: u8,
    nozzle: u16,
    fan: u8,
    is_lit: bool,
    retraction: u8,
}

impl Settings {
    fn list<C: Charset, F: MaybeFont>(&mut self, items: &mut Items<'_, C, F>) {
        let [language, nozzle, fan, light, retraction] = LABELS[usize::from(self.language)];
        items.choice(language, &mut self.language, &LANGUAGES);
        items.number(nozzle, &mut self.nozzle, 0..=260, 5, |n| {
            n.followed_by("°C")
        });
        items.number(fan, &mut self.fan, 0..=100, 5, |n| n.followed_by("%"));
        items.toggle(
            light,
            &mut self.is_lit,
            &["-".into(), GlyphSlot::A.to_string()],
        );
        items.number(retraction, &mut self.retraction, 10..=80, 1, |n| n);
    }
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

    let mut settings = Settings {
        language: 0,
        nozzle: 205,
        fan: 75,
        is_lit: true,
        retraction: 45,
    };
    let (mut menu, mut screens, mut frames) = (Menu::new(), Vec::new(), 0_u32);
    support::run("menu", &sim, &[Enter, Down, Down, Down, Down], |key| {
        if key == Some(Down) && screens.len() < LANGUAGES.len() - 1 {
            screens.push(sim.glass());
        }
        // The window has 30 frames a second.
        frames += 1;
        let idle = if frames % 10 == 0 {
            Input::Tick
        } else {
            Input::Turn(0)
        };
        let input = key.and_then(support::knob).unwrap_or(idle);
        menu.update(&mut lcd.text(), input, |items| settings.list(items));
        Ok(lcd.show(&menu)?)
    })?;
    println!("{}", sim.text().join(" |"));
    support::finish("menu", &sim, &screens)
}
