//! A live view of the simulator.

use core::fmt;
use std::{time::Instant, vec::Vec};

use embedded_graphics_simulator::{SimulatorEvent, sdl2::Keycode};

use super::glass::lcd_look;
use crate::sim::{Key, Simulator, chip::limits::NS};

/// A desktop window that shows a simulator's glass, at 30 frames a second.
///
/// ```no_run
#[doc = doc_setup!()]
/// use st7920_display::sim::Window;
///
/// sim.set_rom_glyphs(true);
/// let mut window = Window::new("My UI", &sim);
/// while let Some(keys) = window.next_frame() {
///     for key in keys {
///         write!(lcd.text(), "{key:?} ")?;
///     }
///     lcd.flush()?;
/// }
#[doc = doc_end!()]
/// ```
pub struct Window {
    sim: Simulator,
    window: embedded_graphics_simulator::Window,
    opened: Instant,
}

impl Window {
    /// The window opens with the first frame.
    pub fn new(title: &str, sim: &Simulator) -> Self {
        let mut window = embedded_graphics_simulator::Window::new(title, &lcd_look());
        window.set_max_fps(30);
        Self {
            sim: sim.clone(),
            window,
            opened: Instant::now(),
        }
    }

    /// Shows the glass, waits for the next frame and returns the keys pressed meanwhile. `None`
    /// once the window is closed or Escape is pressed.
    ///
    /// # Panics
    ///
    /// This panics if SDL cannot open a window.
    pub fn next_frame(&mut self) -> Option<Vec<Key>> {
        {
            // The virtual clock keeps up with the real one, so that the cursor blinks.
            let mut board = self.sim.board();
            let behind = (self.opened.elapsed().as_nanos() * NS).saturating_sub(board.now);
            board.advance(behind);
        }
        self.window.update(&self.sim.glass().to_display());
        let mut keys = Vec::new();
        for event in self.window.events() {
            match event {
                SimulatorEvent::Quit => return None,
                SimulatorEvent::KeyDown { keycode, .. } if keycode == Keycode::Escape => {
                    return None;
                }
                SimulatorEvent::KeyDown { keycode, .. } => keys.extend(translate(keycode)),
                _ => {}
            }
        }
        Some(keys)
    }
}

fn translate(keycode: Keycode) -> Option<Key> {
    Some(match keycode {
        Keycode::Up => Key::Up,
        Keycode::Down => Key::Down,
        Keycode::Left => Key::Left,
        Keycode::Right => Key::Right,
        Keycode::Return | Keycode::KpEnter => Key::Enter,
        Keycode::Backspace => Key::Backspace,
        _ => match u8::try_from(keycode.into_i32()) {
            Ok(ascii @ b' '..=b'~') => Key::Char(ascii.into()),
            _ => return None,
        },
    })
}

impl fmt::Debug for Window {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Window")
            .field("sim", &self.sim)
            .finish_non_exhaustive()
    }
}
