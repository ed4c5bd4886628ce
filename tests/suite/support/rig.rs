//! A driver on a simulator.

use std::fmt::Write;

use embedded_graphics::{
    pixelcolor::BinaryColor,
    prelude::*,
    primitives::{Circle, PrimitiveStyle},
};
use embedded_hal::digital::InputPin;
use st7920_display::{
    CursorStyle, Panel, Progress, St7920,
    interface::Timing,
    memory::{Buffered, Framed, Memory, Shadowed, TextOnly, WithFont},
    sim::{Glass, Quirk, Simulator, ViolationKind},
    text::{Glyph, GlyphSlot},
};

use super::{
    any_bus::{AnyBus, Wiring},
    blocks::Blocks,
};

/// Each size of graphics memory.
pub trait Kind: Memory + Sized {
    const KEEPS_GRAPHICS: bool = true;

    fn driver<I>(bus: I, panel: Panel) -> St7920<I, Self>;
}

impl Kind for Buffered {
    fn driver<I>(bus: I, panel: Panel) -> St7920<I, Self> {
        St7920::with_panel(bus, panel)
    }
}

impl Kind for Shadowed {
    fn driver<I>(bus: I, panel: Panel) -> St7920<I, Self> {
        St7920::shadowed_with_panel(bus, panel)
    }
}

impl Kind for TextOnly {
    const KEEPS_GRAPHICS: bool = false;

    fn driver<I>(bus: I, panel: Panel) -> St7920<I, Self> {
        St7920::text_only_with_panel(bus, panel)
    }
}

pub type Lettered = WithFont<Shadowed, Blocks>;

impl Kind for Lettered {
    fn driver<I>(bus: I, panel: Panel) -> St7920<I, Self> {
        Shadowed::driver(bus, panel).with_font(Blocks)
    }
}

pub type LetteredTextOnly = WithFont<TextOnly, Blocks>;

impl Kind for LetteredTextOnly {
    const KEEPS_GRAPHICS: bool = false;

    fn driver<I>(bus: I, panel: Panel) -> St7920<I, Self> {
        TextOnly::driver(bus, panel).with_font(Blocks)
    }
}

/// The three calls that show a picture.
#[derive(Clone, Copy, Debug)]
pub enum Call {
    Blocking,
    Async,
    Steps,
}

impl Call {
    pub const ALL: [Self; 3] = [Self::Blocking, Self::Async, Self::Steps];

    pub fn show<M: Memory>(
        self,
        lcd: &mut St7920<AnyBus, M>,
        picture: &impl Drawable<Color = BinaryColor>,
    ) -> Result<(), String> {
        match self {
            Self::Blocking => lcd.show(picture),
            Self::Async => pollster::block_on(lcd.show_async(picture)),
            Self::Steps => {
                let mut steps = (0..5_000).map(|_| lcd.show_step(picture, 13));
                let end = steps.find(|step| *step != Ok(Progress::Pending));
                end.expect("no end").map(drop)
            }
        }
    }
}

pub struct Rig<M: Memory = Buffered> {
    pub sim: Simulator,
    pub lcd: St7920<AnyBus, M>,
    pub wiring: Wiring,
}

impl Rig {
    /// 128×64 on SPI at 1 MHz, initialised.
    pub fn new() -> Self {
        Self::on(Wiring::Spi)
    }

    pub fn on(wiring: Wiring) -> Self {
        Self::unstarted(wiring, Panel::Size128x64, Timing::DATASHEET).started()
    }

    pub fn of(panel: Panel) -> Self {
        Self::unstarted(Wiring::Spi, panel, Timing::DATASHEET).started()
    }

    pub fn unstarted(wiring: Wiring, panel: Panel, timing: Timing) -> Self {
        Self::wired(wiring, panel, timing)
    }
}

impl<M: Kind> Rig<M> {
    /// `Rig::new` for any memory.
    pub fn ready() -> Self {
        Self::wired(Wiring::Spi, Panel::Size128x64, Timing::DATASHEET).started()
    }

    pub fn wired(wiring: Wiring, panel: Panel, timing: Timing) -> Self {
        let sim = Simulator::with_panel(panel);
        let lcd = M::driver(wiring.connect(&sim, timing), panel);
        Self { sim, lcd, wiring }
    }

    pub fn with_quirks(self, quirks: &[Quirk]) -> Self {
        quirks
            .iter()
            .for_each(|&quirk| self.sim.set_quirk(quirk, true));
        self
    }

    /// A printer's touchscreen in place of the module, and a driver that knows of it.
    pub fn emulated(mut self) -> Self {
        self.sim.set_emulator(true);
        self.lcd.set_emulator_mode(true);
        self
    }

    pub fn started(mut self) -> Self {
        self.lcd.init().unwrap();
        self
    }

    /// The MCU restarts; the panel does not.
    pub fn restart_mcu(&mut self) {
        self.sim.clear_faults();
        let bus = self.wiring.connect(&self.sim, Timing::DATASHEET);
        self.lcd = M::driver(bus, self.lcd.panel());
    }

    /// Flushes, expects no violation, and returns the instructions that it took.
    #[track_caller]
    pub fn flush(&mut self) -> u64 {
        self.sim.reset_stats();
        self.lcd.flush().unwrap();
        self.assert_no_violation();
        self.sim.stats().instructions
    }

    /// Writes and flushes text, and returns the rows on the glass.
    #[track_caller]
    pub fn show(&mut self, text: &str) -> Vec<String> {
        self.lcd.text().write_str(text).unwrap();
        self.flush();
        self.sim.text()
    }

    pub fn dot(&mut self, x: i32, y: i32)
    where
        M: Framed,
    {
        Pixel(Point::new(x, y), BinaryColor::On)
            .draw(&mut self.lcd)
            .unwrap();
    }

    #[track_caller]
    pub fn assert_no_violation(&self) {
        assert_eq!(self.sim.violations(), [], "on {:?}", self.wiring);
    }

    /// A cut transfer leaves half a byte or word, but must not make the driver hurry.
    #[track_caller]
    pub fn assert_timing_kept(&self, context: impl std::fmt::Debug) {
        for violation in self.sim.violations() {
            let is_timing = matches!(
                violation.kind,
                ViolationKind::TooEarly | ViolationKind::Signal
            );
            assert!(!is_timing, "{:?}, {context:?}: {violation}", self.wiring);
        }
    }

    pub fn is_released(&self) -> bool {
        !self.wiring.has_chip_select() || self.sim.cs().is_low().unwrap()
    }
}

/// Graphics in both halves, text, a glyph and the cursor.
pub fn draw_mixed<I, M: Framed>(lcd: &mut St7920<I, M>) {
    let ring = Circle::new(Point::new(90, 28), 9);
    ring.into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 1))
        .draw(lcd)
        .unwrap();
    write_mixed(lcd);
}

/// Text, a glyph and the cursor.
pub fn write_mixed<I, M: Memory>(lcd: &mut St7920<I, M>) {
    let mut rows = [0; 16];
    rows[5..8].fill(0x1FF8);
    lcd.set_glyph(GlyphSlot::B, &Glyph::from_rows(rows));
    write!(lcd.text(), "温度{}\nok", GlyphSlot::B).unwrap();
    lcd.show_cursor(1, 4, CursorStyle::Underline);
}

/// What `draw_mixed` shows when nothing goes wrong.
pub fn mixed_glass() -> Glass {
    let mut rig = Rig::new();
    draw_mixed(&mut rig.lcd);
    rig.flush();
    rig.sim.glass()
}

/// The dark dots, in reading order.
pub fn dark_dots(glass: &Glass) -> Vec<(i32, i32)> {
    let dots = glass
        .bounding_box()
        .points()
        .filter(|&dot| glass.pixel(dot).is_on());
    dots.map(|dot| (dot.x, dot.y)).collect()
}

/// Part of the glass, as lines of `#` and `.`.
pub fn crop(glass: &Glass, x: usize, y: usize, width: usize, height: usize) -> Vec<String> {
    let picture = glass.to_string();
    picture
        .lines()
        .skip(y)
        .take(height)
        .map(|line| line[x..x + width].into())
        .collect()
}
