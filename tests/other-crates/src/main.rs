//! An embedded-menu menu that is cleared, drawn and flushed in every frame. In the window, Up and
//! Down select, and Enter changes the item.

#[path = "../../../examples/support/mod.rs"]
mod support;
#[cfg(test)]
mod tests;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_menu::{
    Menu, SelectValue,
    interaction::{Action, Interaction, Navigation},
};
use st7920_display::{
    St7920,
    interface::Serial,
    memory::Framed,
    sim::Key::{self, Down, Enter, Up},
};

#[derive(Clone, Copy, PartialEq, SelectValue)]
enum Fan {
    Off,
    Slow,
    Fast,
}

fn interaction(key: Key) -> Option<Interaction<()>> {
    match key {
        Up => Some(Interaction::Navigation(Navigation::Previous)),
        Down => Some(Interaction::Navigation(Navigation::Next)),
        Enter => Some(Interaction::Action(Action::Select)),
        _ => None,
    }
}

/// Returns a function that takes a key and draws the next frame. It owns the menu, whose type
/// spells out every item.
fn settings_menu<I, M: Framed>() -> impl FnMut(&mut St7920<I, M>, Option<Key>) {
    let mut menu = Menu::build("Settings")
        .add_item("Heater", true, |_| ())
        .add_item("Light", false, |_| ())
        .add_item("Fan", Fan::Off, |_| ())
        .add_item("Key beep", true, |_| ())
        .add_item("Night mode", false, |_| ())
        .build();
    move |lcd, key| {
        if let Some(interaction) = key.and_then(interaction) {
            menu.interact(interaction);
        }
        menu.update(lcd);
        let Ok(()) = lcd.clear(BinaryColor::Off);
        let Ok(()) = menu.draw(lcd);
    }
}

fn main() -> support::Outcome {
    let sim = support::panel();
    let mut lcd = St7920::shadowed(Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay()));
    lcd.init()?;

    let mut draw = settings_menu();
    support::run("embedded-menu", &sim, &[Down, Enter, Down, Enter], |key| {
        draw(&mut lcd, key);
        match (lcd.pending_cost(), key) {
            (0, None) => {}
            (cost, None) => println!("{cost:>4} instructions to show the menu"),
            (cost, Some(key)) => println!("{cost:>4} instructions for {key:?}"),
        }
        Ok(lcd.flush()?)
    })?;
    support::finish("embedded-menu", &sim, &[])
}
