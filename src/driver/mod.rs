//! The type that users hold. Its methods are grouped by topic in the modules below.
//!
//! A bound on the bus stands on the `impl` block. A method is then absent where the bound fails, so
//! that a user's own trait can supply one of that name, such as an async `flush`. A bound on the
//! memory stands on the method, where the compiler prints the missing trait's hint.

// Rustdoc lists the methods in the order of these modules. The blank lines keep rustfmt from
// sorting them.
mod make;

mod start;

mod text;

mod show;

mod show_step;

mod showing;

mod blocking;

mod clearing;

mod drawing;

#[cfg(feature = "async")]
mod asynch;

mod recovery;

mod read_back;

mod parts;

mod closures;

mod controls;

pub use blocking::Progress;

use embedded_hal::digital::OutputPin;

use self::showing::Showing;
use crate::{
    flush::{Plan, Turns},
    interface::Bus,
    memory::{Buffered, Memory},
    screen::{Screen, Settings},
};

/// The driver for one ST7920 display.
///
/// # The calls that most programs need
///
/// | Call | What it does |
/// |---|---|
/// | [`St7920::shadowed(bus)`](Self::shadowed) | Makes the driver, on a bus from [`interface`](crate::interface). |
/// | [`init()`](Self::init) | Starts the display. |
/// | [`text()`](Self::text) | Writes text in the controller's own font. |
/// | [`show(&picture)`](Self::show) | Replaces the graphics with a picture, and sends all changes. |
/// | [`show_step(&picture, 13)`](Self::show_step) | Does a little of that, in a loop that cannot wait. |
/// | [`flush()`](Self::flush) | Sends all changes. |
/// | [`clear_screen()`](Self::clear_screen) | Blanks the text, the graphics and the highlight. |
/// | [`set_highlight(row)`](Self::set_highlight) | Shows one row of text light on dark. |
///
/// ```
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
/// use st7920_display::{St7920, interface::Serial};
/// # let sim = st7920_display::sim::Simulator::new();
/// # let (spi, cs, delay) = (sim.spi(1_000_000), sim.cs(), sim.delay());
///
/// let mut lcd = St7920::shadowed(Serial::new(spi, cs, delay));
/// lcd.init()?;
///
/// // A greeting above a disc.
/// let disc = Circle::new(Point::new(48, 24), 32)
///     .into_styled(PrimitiveStyle::with_fill(BinaryColor::On));
/// lcd.text().write("Hello");
/// lcd.show(&disc)?;
/// # assert!(sim.text()[0] == "Hello" && sim.pixel(Point::new(64, 40)).is_on());
///
/// // The next page is a menu, with its second row chosen.
/// lcd.clear_screen();
/// lcd.text().write("Start\nSettings");
/// lcd.set_highlight(Some(1));
/// lcd.flush()?;
/// # assert_eq!(sim.text(), ["Start", "Settings", "", ""]);
/// # assert!(sim.pixel(Point::new(127, 16)).is_on() && sim.pixel(Point::new(64, 40)).is_off());
#[doc = doc_end!()]
/// ```
///
/// Writing, drawing and settings change only the driver's memory, so they cannot fail. The screen
/// changes when you call `show` or `flush`. If one of those returns an error, call it again.
///
/// `BinaryColor::On` is a dark dot. Where dark dots of text and of graphics meet, the screen is
/// light. The type parameter `I` is the bus, and `M` is the size of the driver's
/// [memory](crate::memory).
///
/// # All methods, by group
///
/// - Most programs use [making a driver](#making-a-driver), [starting the
///   display](#starting-the-display), [writing text](#writing-text), [showing a
///   picture](#showing-a-picture) whole or [in steps](#showing-a-picture-in-steps),
///   [sending changes](#sending-changes), and [clearing and
///   highlighting](#clearing-and-highlighting).
/// - Some also use [working on the graphics](#working-on-the-graphics), the `_async` calls of
///   feature `async`, [recovering from noise](#recovering-from-noise), [reading from the
///   controller](#reading-from-the-controller), and [the panel and the
///   bus](#the-panel-and-the-bus).
/// - Few need [drawing with a closure](#drawing-with-a-closure), or the [rarely wanted
///   controls](#rarely-wanted-controls), such as the cursor and standby.
#[derive(Debug)]
#[repr(C)] // An AVR reaches only 64 bytes from a pointer cheaply, so small fields go first.
pub struct St7920<I, M: Memory = Buffered> {
    bus: I,
    /// A call was dropped before it had left the lines idle.
    is_bus_open: bool,
    showing: Showing,
    turns: Turns,
    plan: Plan<M::Stale>,
    screen: Screen<M>,
}

impl<I, M: Memory> St7920<I, M> {
    /// The wanted state, for changing it.
    #[inline]
    fn edit(&mut self) -> &mut Screen<M> {
        self.plan.touch();
        &mut self.screen
    }

    fn settings(&mut self) -> &mut Settings {
        &mut self.edit().settings
    }

    /// The settings, for changing one that is rarely wanted.
    fn controls(&mut self) -> &mut Settings {
        self.plan.link_controls();
        self.settings()
    }

    /// Hands the screen's changes to the plan.
    fn collect(&mut self) {
        self.plan.collect(&self.screen);
        self.screen.mark_collected();
    }

    /// Whether a flush can be skipped without looking at the screen.
    #[inline]
    const fn is_idle(&self) -> bool {
        self.plan.is_settled() && self.screen.settings.healing_words == 0 && !self.is_bus_open
    }

    /// Makes the start-up sequence due. What only the controller held is then gone.
    fn restart(&mut self) {
        self.plan.restart();
        self.replace_ink([0; 2]);
    }
}

impl<I: Bus, M: Memory> St7920<I, M> {
    /// Pulls RST low, and returns the microseconds to keep it there.
    fn begin_reset<P: OutputPin>(&mut self, pin: &mut P) -> Result<u32, P::Error> {
        // A pin that reports failure may have moved all the same.
        self.restart();
        pin.set_low()?;
        self.plan.reset();
        Ok(u32::from(self.bus.timing().power_on_ms.max(1)) * 1_000)
    }

    /// After any failure on the bus, the registers are no longer sure.
    fn conclude<T>(&mut self, result: Result<T, I::Error>) -> Result<T, I::Error> {
        if result.is_err() {
            self.plan.doubt();
        }
        result
    }
}
