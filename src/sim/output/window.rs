//! A live view of the simulator.

use core::{fmt, iter, mem};
use std::{collections::HashSet, string::String, thread, time::Instant, vec::Vec};

use sdl2::{
    EventPump,
    event::{Event, WindowEvent},
    keyboard::Keycode,
    pixels::PixelFormatEnum,
    surface::Surface,
};

use super::{
    picture::{Look, Picture},
    player::{Monitor, Player},
};
use crate::sim::{
    Key, Simulator,
    chip::limits::{Time, duration, time},
};

/// A desktop window that shows a simulator's glass as a panel would, in true time.
///
/// From [`new`](Self::new) on, the simulator keeps the glass as it stands at each thirtieth of a
/// second of its virtual clock, and [`next_frame`](Self::next_frame) plays those pictures in real
/// time. So a slow flush sweeps down the screen and slows your loop, and a delay is a pause.
///
/// A line under the glass gives the bytes and the bus time of the last frame that sent anything.
/// F1 tints the words that were just sent, and F2 changes between yellow-green and white on blue.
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
    player: Player,
    desktop: Desktop,
}

impl Window {
    /// The window opens with the first frame.
    pub fn new(title: &str, sim: &Simulator) -> Self {
        let desktop = Desktop {
            title: title.into(),
            made: Instant::now(),
            open: None,
            shown: None,
            look: Look::default(),
            pressed: Vec::new(),
            held: HashSet::new(),
        };
        Self {
            player: Player::new(sim),
            desktop,
        }
    }

    /// Plays what the glass has shown since the last call, and returns the keys pressed meanwhile.
    /// The mouse wheel gives [`Key::Up`] and [`Key::Down`]. It returns `None` as soon as the window
    /// is closed or Escape is pressed.
    ///
    /// A frame lasts at least a thirtieth of a second. This call moves the virtual clock on to fill
    /// a shorter one, and to keep up with real time that your program takes. Both count in
    /// [`Stats::elapsed`](crate::sim::Stats::elapsed), so runs with a window are not all alike.
    ///
    /// # Panics
    ///
    /// This panics if SDL cannot open a window.
    pub fn next_frame(&mut self) -> Option<Vec<Key>> {
        self.player.play(&mut self.desktop)?;
        Some(mem::take(&mut self.desktop.pressed))
    }

    /// Returns whether a key was being held down when [`next_frame`](Self::next_frame) last
    /// returned.
    pub fn is_down(&self, key: Key) -> bool {
        (self.desktop.held.iter()).any(|&keycode| translate(keycode) == Some(key))
    }
}

/// The window as SDL has it, and its input.
struct Desktop {
    title: String,
    made: Instant,
    open: Option<(sdl2::video::Window, EventPump)>,
    /// What the window shows, unless it has to be drawn again.
    shown: Option<Picture>,
    look: Look,
    pressed: Vec<Key>,
    held: HashSet<Keycode>,
}

impl Desktop {
    fn draw(&mut self, picture: &Picture) -> Result<(), String> {
        let (width, height) = (picture.size().0 as u32, picture.size().1 as u32);
        let (window, events) = match &mut self.open {
            Some(open) => open,
            closed => {
                let sdl = sdl2::init()?;
                let mut plan = sdl.video()?.window(&self.title, width, height);
                let window = plan.position_centered().build();
                closed.insert((
                    window.map_err(|error| std::format!("{error}"))?,
                    sdl.event_pump()?,
                ))
            }
        };
        let mut pixels = picture.pixels().into_flattened();
        let source = Surface::from_data(
            &mut pixels,
            width,
            height,
            width * 3,
            PixelFormatEnum::RGB24,
        )?;
        let mut surface = window.surface(events)?;
        source.blit(None, &mut surface, None)?;
        surface.update_window()
    }
}

impl Monitor for Desktop {
    fn now(&self) -> Time {
        time(self.made.elapsed())
    }

    fn sleep(&mut self, time: Time) {
        thread::sleep(duration(time));
    }

    fn poll(&mut self) -> Option<Look> {
        for event in self
            .open
            .iter_mut()
            .flat_map(|(_, events)| events.poll_iter())
        {
            match event {
                Event::Quit { .. } => return None,
                Event::KeyDown {
                    keycode: Some(keycode),
                    repeat,
                    ..
                } => {
                    match keycode {
                        Keycode::Escape => return None,
                        Keycode::F1 => self.look.is_tinted ^= !repeat,
                        Keycode::F2 => self.look.is_blue ^= !repeat,
                        _ => self.pressed.extend(translate(keycode)),
                    }
                    self.held.insert(keycode);
                }
                Event::KeyUp {
                    keycode: Some(keycode),
                    ..
                } => drop(self.held.remove(&keycode)),
                Event::MouseWheel { y, .. } => {
                    let key = if y > 0 { Key::Up } else { Key::Down };
                    (self.pressed).extend(iter::repeat_n(key, y.unsigned_abs() as usize));
                }
                Event::Window {
                    win_event: WindowEvent::Exposed | WindowEvent::SizeChanged(..),
                    ..
                } => self.shown = None,
                _ => {}
            }
        }
        Some(self.look)
    }

    fn show(&mut self, picture: Picture) {
        if self.shown.as_ref() != Some(&picture) {
            if let Err(error) = self.draw(&picture) {
                panic!("SDL cannot show a window: {error}");
            }
            self.shown = Some(picture);
        }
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
            .field("title", &self.desktop.title)
            .finish_non_exhaustive()
    }
}
