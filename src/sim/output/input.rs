//! The keys and the wheel of a window.

use core::iter;
use std::{collections::HashSet, vec::Vec};

use embedded_graphics_simulator::{
    SimulatorEvent,
    sdl2::{Keycode, MouseWheelDirection},
};

use super::rendering::Look;
use crate::sim::Key;

#[derive(Default)]
pub(super) struct Input {
    pub look: Look,
    /// The keys that the program has yet to be given.
    pub pressed: Vec<Key>,
    held: HashSet<Keycode>,
}

impl Input {
    /// Takes in an event, and returns `None` if it ends the program. Escape arrives as `Quit`.
    pub fn take(&mut self, event: SimulatorEvent) -> Option<()> {
        match event {
            SimulatorEvent::Quit => return None,
            SimulatorEvent::KeyDown {
                keycode, repeat, ..
            } => {
                match keycode {
                    Keycode::F1 => self.look.is_tinted ^= !repeat,
                    Keycode::F2 => self.look.is_blue ^= !repeat,
                    _ => self.pressed.extend(translate(keycode)),
                }
                self.held.insert(keycode);
            }
            SimulatorEvent::KeyUp { keycode, .. } => drop(self.held.remove(&keycode)),
            SimulatorEvent::MouseWheel {
                scroll_delta,
                direction,
            } => {
                let is_away = (scroll_delta.y > 0) != (direction == MouseWheelDirection::Flipped);
                let key = if is_away { Key::Up } else { Key::Down };
                (self.pressed).extend(iter::repeat_n(key, scroll_delta.y.unsigned_abs() as usize));
            }
            _ => {}
        }
        Some(())
    }

    pub fn is_down(&self, key: Key) -> bool {
        (self.held.iter()).any(|&keycode| translate(keycode) == Some(key))
    }
}

const KEYPAD: [(Keycode, char); 15] = [
    (Keycode::Kp0, '0'),
    (Keycode::Kp1, '1'),
    (Keycode::Kp2, '2'),
    (Keycode::Kp3, '3'),
    (Keycode::Kp4, '4'),
    (Keycode::Kp5, '5'),
    (Keycode::Kp6, '6'),
    (Keycode::Kp7, '7'),
    (Keycode::Kp8, '8'),
    (Keycode::Kp9, '9'),
    (Keycode::KpPlus, '+'),
    (Keycode::KpMinus, '-'),
    (Keycode::KpMultiply, '*'),
    (Keycode::KpDivide, '/'),
    (Keycode::KpPeriod, '.'),
];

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
            _ => Key::Char(KEYPAD.iter().find(|pair| pair.0 == keycode)?.1),
        },
    })
}

#[test]
fn the_wheel_gives_the_way_that_it_turns_if_sdl_says_that_it_is_flipped() {
    use MouseWheelDirection::{Flipped, Normal};

    let mut input = Input::default();
    for (y, direction) in [
        (2, Normal),
        (-1, Normal),
        (1, Flipped),
        (-1, Flipped),
        (0, Flipped),
    ] {
        let scroll_delta = (1, y).into();
        input.take(SimulatorEvent::MouseWheel {
            scroll_delta,
            direction,
        });
    }
    assert_eq!(
        input.pressed,
        [Key::Up, Key::Up, Key::Down, Key::Down, Key::Up]
    );
}
