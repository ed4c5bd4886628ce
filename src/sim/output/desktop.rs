//! embedded-graphics-simulator's window, as the player's monitor.

use core::sync::atomic::{AtomicBool, Ordering};
use std::{env, eprintln, string::String, sync::Once, thread, time::Instant, vec, vec::Vec};

use embedded_graphics_core::{pixelcolor::Rgb888, prelude::*};
use embedded_graphics_simulator::{OutputSettings, SimulatorDisplay};

use super::{
    glass::lcd_look,
    input::Input,
    player::Monitor,
    rendering::{Look, Rendering},
};
use crate::sim::{
    Glass, Simulator,
    chip::limits::{MS, Time, duration, time},
    parts::first_screen,
};

/// The window does not tell when it has been uncovered, so a still picture is drawn this often.
const REDRAW: Time = 500 * MS;

/// SDL has one queue of events for a program, and the first window takes it.
static IS_OPEN: AtomicBool = AtomicBool::new(false);

pub(super) struct Desktop {
    pub title: String,
    pub input: Input,
    made: Instant,
    window: Option<embedded_graphics_simulator::Window>,
    canvas: Option<Canvas>,
    /// The picture in the window, and when it was drawn.
    shown: Option<(Rendering, Time)>,
}

/// The display that the window shows, and a copy of its pixels.
struct Canvas {
    display: SimulatorDisplay<Rgb888>,
    pixels: Vec<[u8; 3]>,
}

impl Canvas {
    fn black((width, height): (usize, usize)) -> Self {
        Self {
            display: SimulatorDisplay::new(Size::new(width as u32, height as u32)),
            pixels: vec![[0; 3]; width * height],
        }
    }

    /// Draws only the pixels that differ, because an unoptimised build needs two ticks for all.
    fn paint(&mut self, pixels: Vec<[u8; 3]>) {
        let width = self.display.size().width as usize;
        let mut changed = Vec::new();
        for (y, (old, new)) in (0..).zip(self.pixels.chunks(width).zip(pixels.chunks(width))) {
            let mut x = if old == new { width } else { 0 };
            while x < width {
                let ([r, g, b], [was_r, was_g, was_b]) = (new[x], old[x]);
                if r != was_r || g != was_g || b != was_b {
                    changed.push(Pixel(Point { x: x as i32, y }, Rgb888::new(r, g, b)));
                }
                x += 1;
            }
        }
        let Ok(()) = self.display.draw_iter(changed);
        self.pixels = pixels;
    }
}

impl Desktop {
    pub fn new(title: &str) -> Self {
        Self {
            title: title.into(),
            input: Input::default(),
            made: Instant::now(),
            window: None,
            canvas: None,
            shown: None,
        }
    }

    /// Makes the window ready for its first frame, unless a variable asks for the glass instead.
    pub fn prepare(&mut self, sim: &Simulator) {
        if self.window.is_some() {
            return;
        }
        if first_screen::is_wanted() {
            let mut window = embedded_graphics_simulator::Window::new(&self.title, &lcd_look());
            window.update(&glass_to_store(sim).to_display()); // This ends the program.
        }
        assert!(
            !IS_OPEN.swap(true, Ordering::SeqCst),
            "only one `Window` can be open at a time: drop the first before the second's `next_frame`"
        );
        #[cfg(unix)]
        super::signals::catch();
        let mut window =
            embedded_graphics_simulator::Window::new(&self.title, &OutputSettings::default());
        window.set_max_fps(u32::MAX); // The player keeps the time.
        self.window = Some(window);
    }
}

/// Returns the glass as it stands if this thread drives it, and otherwise the first finished screen.
fn glass_to_store(sim: &Simulator) -> Glass {
    /// How long another thread may take to make its first call, and to finish a screen.
    const TO_START: Time = 2_000 * MS;
    const TO_FINISH: Time = 30_000 * MS;

    let (start, this_thread) = (Instant::now(), thread::current().id());
    loop {
        {
            let board = &mut *sim.board();
            let glass = board.chip.glass(board.now);
            let Some(first) = &mut board.first_screen else {
                return glass;
            };
            let waited = time(start.elapsed());
            if first.caller.is_some_and(|caller| caller != this_thread) {
                first.look(board.now, &board.chip);
                if first.finished.is_some() || waited > TO_FINISH {
                    return first.finished.take().unwrap_or(glass);
                }
            } else if !glass.is_blank() || waited > TO_START {
                return glass;
            }
        }
        thread::sleep(duration(10 * MS));
    }
}

/// If SDL reaches no desktop, it falls back to a window that nobody sees, and the program seems to
/// hang. Call this once a window is open.
fn warn_if_unseen() {
    static WARNING: Once = Once::new();
    let is_set = |name| env::var_os(name).is_some_and(|value| !value.is_empty());
    let is_chosen = is_set("SDL_VIDEODRIVER") || is_set("SDL_VIDEO_DRIVER");
    let video = sdl2::init().and_then(|sdl| sdl.video());
    let driver = video.map(|video| video.current_video_driver());
    if matches!(driver, Ok("offscreen" | "dummy" | "evdev")) && !is_chosen {
        WARNING.call_once(|| {
            eprintln!(
                "st7920-display: there is no desktop to show the window on. Either DISPLAY and \
                 WAYLAND_DISPLAY are not set, or their server refused the connection. To see the \
                 screen, call `sim.glass().save_png(…)`."
            );
        });
    }
}

impl Drop for Desktop {
    fn drop(&mut self) {
        if self.window.take().is_some() {
            IS_OPEN.store(false, Ordering::SeqCst);
        }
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
        #[cfg(unix)]
        if super::signals::take() {
            return None;
        }
        // The window has no events until it has shown a picture.
        if let (Some(window), Some(_)) = (&self.window, &self.shown) {
            window
                .events()
                .try_for_each(|event| self.input.take(event))?;
        }
        Some(self.input.look)
    }

    fn show(&mut self, rendering: Rendering) {
        let now = self.now();
        let is_there = |(shown, at): &(Rendering, Time)| *shown == rendering && now < at + REDRAW;
        if let (Some(window), false) = (&mut self.window, self.shown.as_ref().is_some_and(is_there))
        {
            let canvas = self
                .canvas
                .get_or_insert_with(|| Canvas::black(rendering.size()));
            canvas.paint(rendering.pixels());
            window.update(&canvas.display);
            if self.shown.replace((rendering, now)).is_none() {
                warn_if_unseen();
            }
        }
    }
}
