//! The handle that users hold.

use core::{fmt, time::Duration};
use std::{string::String, sync::MutexGuard, vec::Vec};

use embedded_graphics_core::{geometry::Point, pixelcolor::BinaryColor};

use super::{
    Delay, Event, Fault, Glass, Pin, Quirk, Registers, Rom, Speed, Spi, Stats, Violation,
    chip::limits::{NS, Time, duration, time},
    parts::{board::Board, lines::Line, mcu::ticks_by, shared::Shared},
};
use crate::Panel;

/// The virtual time that it takes to read a counter.
const COUNTER_READ: Time = 100 * NS;

/// A simulated module, with the pins to drive it and ways to look at its screen.
///
/// It starts as a real one does after power-on, with noise in its graphics and custom glyphs. It is
/// in serial mode, with chip select tied high. Asking for a parallel pin ties PSB high, which
/// selects parallel mode. A clone is another handle to the same module.
#[derive(Clone)]
pub struct Simulator(Shared);

/// # Making one
impl Simulator {
    /// A 128×64 module.
    pub fn new() -> Self {
        Self::with_panel(Panel::Size128x64)
    }

    /// A module of another size.
    pub fn with_panel(panel: Panel) -> Self {
        Self(Shared::new(panel))
    }

    /// Chooses the ROM for wide characters. The default is GB2312.
    pub fn set_rom(&self, rom: Rom) {
        self.board().chip.rom = rom;
    }

    /// Shows the 126 half-width characters dot for dot as in table 6 of the datasheet. Switch it on
    /// for previews and new tests. It is off at first, so that stored snapshots stay valid, and the
    /// thinner letters of GNU Unifont then stand in. Wide characters are Unifont's either way.
    pub fn set_rom_glyphs(&self, on: bool) {
        self.board().chip.set_rom_glyphs(on);
    }

    /// Raises the stand-in half-width characters by two dots, to the real ROM's baseline.
    /// [`Self::set_rom_glyphs`] shows the real ones, and takes precedence.
    #[doc(hidden)]
    pub fn set_rom_baseline(&self, on: bool) {
        self.board().chip.has_rom_baseline = on;
    }

    /// Chooses how quick the simulated chip is. The default is the datasheet's speed.
    pub fn set_speed(&self, speed: Speed) {
        self.board().chip.speed = speed;
    }

    /// Switches one uncertain behaviour of the chip on or off. All are off at first.
    pub fn set_quirk(&self, quirk: Quirk, on: bool) {
        self.board().chip.set_quirk(quirk, on);
    }

    /// Turns the simulator into a 3D printer's touchscreen that emulates the chip, with a blank
    /// screen. It is off at first.
    ///
    /// Use it to test firmware that calls the driver's
    /// [`set_emulator_mode`](crate::St7920::set_emulator_mode), which lists what an emulator lacks.
    pub fn set_emulator(&self, on: bool) {
        self.board().chip.set_emulator(on);
    }

    /// Makes each call to the SPI bus, a pin or a delay take this much longer, half before it acts
    /// and half after. The default is zero.
    pub fn set_call_cost(&self, cost: Duration) {
        self.board().mcu.call_cost = time(cost);
    }

    /// Makes a parallel data line take this long to rise, as on an open-drain pin. The default is
    /// zero.
    pub fn set_rise_time(&self, rise_time: Duration) {
        self.board().lines.rise_time = time(rise_time);
    }

    pub(super) fn board(&self) -> MutexGuard<'_, Board> {
        self.0.lock()
    }
}

/// # Wiring it
impl Simulator {
    /// An SPI bus with this clock. 0 Hz counts as 1.
    pub fn spi(&self, hz: u32) -> Spi {
        Spi::new(self.0.clone(), hz)
    }

    /// A delay on the virtual clock.
    pub fn delay(&self) -> Delay {
        Delay::new(self.0.clone())
    }

    /// A free-running counter of `hz` ticks a second on the virtual clock, which wraps at 2³².
    /// Reading it takes 100 ns.
    pub fn counter(&self, hz: u32) -> impl FnMut() -> u32 + Clone + Send + use<> {
        let sim = self.clone();
        move || {
            sim.0.drive(|board| {
                let before = board.mcu.interrupt();
                board.advance(before + COUNTER_READ);
                let ticks = ticks_by(board.now, hz) as u32;
                let after = board.mcu.interrupt();
                board.advance(after);
                ticks
            })
        }
    }

    /// The serial chip select, active high.
    pub fn cs(&self) -> Pin {
        self.pin(Line::Rs)
    }

    /// The serial clock, for bit-banging.
    pub fn sclk(&self) -> Pin {
        self.pin(Line::E)
    }

    /// The serial data line, for bit-banging.
    pub fn sid(&self) -> Pin {
        self.pin(Line::Rw)
    }

    /// The reset pin, active low.
    pub fn rst(&self) -> Pin {
        self.pin(Line::Reset)
    }

    /// The parallel register select.
    pub fn rs(&self) -> Pin {
        self.parallel_pin(Line::Rs)
    }

    /// The parallel R/W pin. Until it is set, it is tied low.
    pub fn rw(&self) -> Pin {
        self.parallel_pin(Line::Rw)
    }

    /// The parallel enable pin.
    pub fn e(&self) -> Pin {
        self.parallel_pin(Line::E)
    }

    /// DB0 to DB7. Those that are never set are not connected.
    pub fn data_pins(&self) -> [Pin; 8] {
        core::array::from_fn(|n| self.parallel_pin(Line::Data(n as u8)))
    }

    fn pin(&self, line: Line) -> Pin {
        Pin {
            board: self.0.clone(),
            line,
        }
    }

    fn parallel_pin(&self, line: Line) -> Pin {
        self.board().is_parallel = true;
        self.pin(line)
    }
}

/// # Looking at it
impl Simulator {
    /// Returns a picture of the screen, with both its text and its graphics.
    pub fn glass(&self) -> Glass {
        let board = self.board();
        board.chip.glass(board.now)
    }

    /// One dot of [`Self::glass`]. For many dots, take the glass once.
    pub fn pixel(&self, point: Point) -> BinaryColor {
        self.glass().pixel(point)
    }

    /// Returns a picture of the graphics alone. Unlike [`Self::glass`], it leaves out the ROM's
    /// text.
    pub fn graphics(&self) -> Glass {
        self.board().chip.graphics_layer()
    }

    /// The visible text, row by row, without trailing spaces. A custom glyph is its
    /// [slot's character](crate::text::GlyphSlot::to_char). What a font has drawn is graphics, and
    /// reads as spaces here.
    pub fn text(&self) -> Vec<String> {
        self.board().chip.text()
    }

    /// Returns the visible text as the controller's own codes, row by row.
    pub fn text_codes(&self) -> Vec<Vec<u8>> {
        self.board().chip.text_codes()
    }

    /// The controller's registers.
    pub fn registers(&self) -> Registers {
        self.board().chip.registers
    }

    /// Returns every breach of the datasheet's rules so far.
    pub fn violations(&self) -> Vec<Violation> {
        self.board().chip.violations.0.clone()
    }

    /// Forgets the violations so far.
    pub fn clear_violations(&self) {
        self.board().chip.violations.0.clear();
    }

    /// Returns how many bytes and calls there were so far, and how long they took.
    pub fn stats(&self) -> Stats {
        let board = self.board();
        Stats {
            elapsed: duration(board.now - board.stats_since),
            ..board.chip.stats
        }
    }

    /// Starts the counts again from zero.
    pub fn reset_stats(&self) {
        let mut board = self.board();
        board.stats_since = board.now;
        board.chip.stats = Stats::default();
    }

    /// Starts to note each byte that is carried out, with the glass after it.
    pub fn start_recording(&self) {
        self.board().chip.recording = Some(Vec::new());
    }

    /// Ends the recording and returns it.
    pub fn stop_recording(&self) -> Vec<Event> {
        self.board().chip.recording.take().unwrap_or_default()
    }
}

/// # Breaking it
impl Simulator {
    /// Makes something go wrong, now or after a count.
    pub fn inject(&self, fault: Fault) {
        self.board().inject(fault);
    }

    /// Cancels the faults that are still waiting, and ends a disconnection. Damage stays.
    pub fn clear_faults(&self) {
        self.board().clear_faults();
    }
}

impl Default for Simulator {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Simulator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
