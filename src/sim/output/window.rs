//! A live view of the simulator.

use core::{fmt, mem};
use std::vec::Vec;

use super::{desktop::Desktop, player::Player};
use crate::sim::{Key, Simulator};

/// A desktop window that shows a simulator's glass as a panel would, in true time.
///
/// From [`new`](Self::new) on, the simulator keeps the glass as it stands at each thirtieth of a
/// second of its virtual clock, and [`next_frame`](Self::next_frame) plays those pictures in real
/// time. So a slow flush sweeps down the screen and slows your loop, and a delay is a pause. If the
/// glass changes more than 1,800 times between two calls, the earliest pictures are left out.
///
/// A line under the glass gives the bytes and the bus time of the last frame that sent anything.
/// F1 tints the words that were just sent, and F2 changes between yellow-green and white on blue.
///
/// ```no_run
#[doc = doc_setup!()]
/// use st7920_display::sim::{Key, Window};
///
/// sim.set_rom_glyphs(true);
/// let (mut window, mut count) = (Window::new("Counter", &sim), 0);
/// while let Some(keys) = window.next_frame() {
///     for key in keys {
///         match key {
///             Key::Up => count += 1,
///             Key::Down => count -= 1,
///             _ => {}
///         }
///     }
///     lcd.text().ascii().write_pair(0, "Count", count);
///     lcd.flush()?;
/// }
#[doc = doc_end!()]
/// ```
///
/// # Firmware's own loop
///
/// A loop that sends in steps cannot wait for a frame in each turn, so run it in a thread. While
/// the window exists, the simulator's parts make that thread sleep, so that it keeps the panel's
/// real pace. `next_frame` then shows the glass as it stands, 30 times a second.
///
/// ```no_run
/// use st7920_display::sim::{Key, Simulator, Window};
/// use std::{sync::mpsc, thread};
/// # fn firmware(_: Simulator, _: mpsc::Receiver<Key>) {}
///
/// let (sim, (sender, receiver)) = (Simulator::new(), mpsc::channel());
/// let mut window = Window::new("My UI", &sim);
/// thread::spawn(move || firmware(sim, receiver));
/// while let Some(keys) = window.next_frame() {
///     keys.into_iter().for_each(|key| sender.send(key).unwrap());
/// }
/// ```
///
/// # Limits and variables
///
/// Only one window can be open at a time, and macOS wants it on the main thread.
///
/// It is embedded-graphics-simulator's window, and obeys that crate's `EG_SIMULATOR_DUMP` and
/// `EG_SIMULATOR_CHECK`, and their `_RAW` forms. The first `next_frame` then saves or checks the
/// plain glass as it stands, and ends the program.
///
/// If the firmware runs in another thread, that call waits for its first finished screen, which is
/// the first that is not blank and is followed by 100 ms with nothing sent. If no such pause comes
/// in five seconds, a shorter one serves. Firmware that waits with the simulator's delay gives the
/// same picture on every run.
pub struct Window {
    player: Player,
    desktop: Desktop,
}

impl Window {
    /// The window opens with the first frame.
    pub fn new(title: &str, sim: &Simulator) -> Self {
        Self {
            player: Player::new(sim),
            desktop: Desktop::new(title),
        }
    }

    /// Plays what the glass has shown since the last call, and returns the keys pressed meanwhile.
    /// The mouse wheel gives [`Key::Up`] and [`Key::Down`].
    ///
    /// It returns `None` as soon as the window is closed or Escape is pressed. On Linux, Ctrl-C and
    /// SIGTERM do the same, and end a program that does not call this within half a second. A
    /// signal that the program already handles or ignores is left alone.
    ///
    /// A frame lasts at least a thirtieth of a second. This call moves the virtual clock on to fill
    /// a shorter one, and to keep up with real time that your program takes. Both count in
    /// [`Stats::elapsed`](crate::sim::Stats::elapsed), so runs with a window are not all alike.
    ///
    /// # Panics
    ///
    /// This panics if SDL cannot open a window, if another `Window` is open, or if the glass fails
    /// the check that `EG_SIMULATOR_CHECK` asks for.
    pub fn next_frame(&mut self) -> Option<Vec<Key>> {
        self.desktop.prepare(self.player.sim());
        self.player.play(&mut self.desktop)?;
        Some(mem::take(&mut self.desktop.input.pressed))
    }

    /// Returns whether a key was being held down when [`next_frame`](Self::next_frame) last
    /// returned.
    pub fn is_down(&self, key: Key) -> bool {
        self.desktop.input.is_down(key)
    }
}

impl fmt::Debug for Window {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Window")
            .field("title", &self.desktop.title)
            .finish_non_exhaustive()
    }
}
