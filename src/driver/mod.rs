//! The type that users hold. Its methods are grouped by topic in the modules below.
//!
//! A bound on the bus stands on the `impl` block. A method is then absent where the bound fails, so
//! that a user's own trait can supply one of that name, such as an async `flush`. A bound on the
//! memory stands on the method, where the compiler prints the missing trait's hint.

#[cfg(feature = "async")]
mod asynch;
mod banded;
mod blocking;
mod controls;
mod drawing;
mod read_back;
mod show;

pub use blocking::Progress;

use embedded_hal::digital::OutputPin;

use crate::{
    flush::{self, Link, Plan},
    graphics::{Framebuffer, NoDots, Picture},
    interface::Bus,
    memory::{Buffered, Memory, Shadowed, TextOnly, WithFont},
    panel::Panel,
    screen::Screen,
    text::{Font, NoFont},
};

/// An ST7920 display on the bus `I`, with one of three sizes of [graphics memory](crate::memory).
///
/// Drawing, text and settings only change what the screen *should* show. They do no I/O and
/// cannot fail. [`flush`](Self::flush) then sends the difference from what the controller is
/// known to hold. After an error or a dropped future, just flush again.
///
/// The glass shows graphics XOR text. In graphics, `BinaryColor::On` is a dark dot.
#[derive(Debug)]
pub struct St7920<I, M: Memory = Buffered> {
    bus: I,
    /// A call was dropped before it had left the lines idle.
    is_bus_open: bool,
    plan: Plan<M::Stale>,
    screen: Screen<M>,
}

impl<I> St7920<I, Shadowed> {
    /// A blank 128×64 display that remembers what it has sent, in one more KiB of RAM. However a
    /// frame is drawn, also by `clear` and drawing everything again, only what differs is sent.
    ///
    /// ```
    /// # use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
    /// # let sim = st7920_display::sim::Simulator::new();
    /// # let bus = st7920_display::interface::Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay());
    /// let mut lcd = st7920_display::St7920::shadowed(bus);
    /// st7920_display::TestPattern.draw(&mut lcd)?;
    /// lcd.flush()?;
    ///
    /// lcd.clear(BinaryColor::Off)?;
    /// st7920_display::TestPattern.draw(&mut lcd)?;
    /// assert_eq!(lcd.pending_cost(), 0);
    #[doc = doc_end!()]
    /// ```
    #[inline]
    pub const fn shadowed(bus: I) -> Self {
        Self::shadowed_with_panel(bus, Panel::Size128x64)
    }

    /// [`shadowed`](Self::shadowed) for another size of glass.
    #[inline]
    pub const fn shadowed_with_panel(bus: I, panel: Panel) -> Self {
        Self::of(bus, Framebuffer::with_panel(panel), Shadowed::BLANK)
    }
}

impl<I> St7920<I, TextOnly> {
    /// A blank 128×64 display with no framebuffer, for boards with 2 KiB of RAM. Graphics are
    /// drawn with [`show`](Self::show).
    #[inline]
    pub const fn text_only(bus: I) -> Self {
        Self::text_only_with_panel(bus, Panel::Size128x64)
    }

    /// [`text_only`](Self::text_only) for another size of glass.
    #[inline]
    pub const fn text_only_with_panel(bus: I, panel: Panel) -> Self {
        Self::of(
            bus,
            Framebuffer::of(panel, NoDots { inked: [0; 2] }),
            TextOnly,
        )
    }
}

impl<I> St7920<I> {
    /// A blank 128×64 display with one framebuffer. Nothing is sent yet.
    #[inline]
    pub const fn new(bus: I) -> Self {
        Self::with_panel(bus, Panel::Size128x64)
    }

    /// A blank display of another size.
    ///
    /// ```
    /// # use core::fmt::Write;
    /// use st7920_display::{Panel, St7920, interface::Serial, sim::Simulator};
    ///
    /// let sim = Simulator::with_panel(Panel::Size192x32);
    /// let bus = Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay());
    /// let mut lcd = St7920::with_panel(bus, Panel::Size192x32);
    /// write!(lcd.text(), "一行可以放下十二个汉字。")?;
    /// lcd.init()?;
    /// assert_eq!(sim.text(), ["一行可以放下十二个汉字。", ""]);
    #[doc = doc_end!()]
    /// ```
    #[inline]
    pub const fn with_panel(bus: I, panel: Panel) -> Self {
        Self::of(bus, Framebuffer::with_panel(panel), Buffered)
    }
}

impl<I, M: Memory<Font = NoFont>> St7920<I, M> {
    /// Has a [`Font`] draw the characters that the ROM lacks, in their cells, through the graphics
    /// layer. It also draws Latin, Greek and Cyrillic letters and `°`, in one cell each.
    ///
    /// This takes 2 KiB more RAM. The [text module](crate::text#with-a-font) has the rules.
    ///
    /// The [`text_only`](Self::text_only) driver keeps no copy of your graphics. There, a bare
    /// `flush` cannot change a font's character next to graphics, and leaves the old one. Call
    /// [`show`](Self::show) instead, which can.
    ///
    /// ```
    /// use embedded_graphics::mono_font::{iso_8859_1, iso_8859_5};
    /// # let sim = st7920_display::sim::Simulator::new();
    /// # let bus = st7920_display::interface::Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay());
    ///
    /// let fonts = [&iso_8859_1::FONT_7X13_BOLD, &iso_8859_5::FONT_7X13_BOLD];
    /// let mut lcd = st7920_display::St7920::shadowed(bus).with_font(fonts);
    /// assert_eq!(lcd.text().width("Настройки"), 9);
    /// assert_eq!(lcd.text().width("温度205°C"), 9);
    /// ```
    pub fn with_font<F: Font>(self, font: F) -> St7920<I, WithFont<M, F>> {
        St7920 {
            bus: self.bus,
            is_bus_open: self.is_bus_open,
            plan: self.plan,
            screen: self.screen.with_font(font),
        }
    }
}

impl<I, M: Memory> St7920<I, M> {
    #[inline]
    const fn of(bus: I, graphics: Framebuffer<M::Dots>, memory: M) -> Self {
        Self {
            bus,
            is_bus_open: false,
            plan: Plan::new(),
            screen: Screen::new(graphics, memory),
        }
    }

    /// The size of the glass.
    pub const fn panel(&self) -> Panel {
        self.screen.panel()
    }

    /// Lends out the bus, for instance to reach its delay. If you write to the controller through
    /// it, call [`invalidate`](Self::invalidate).
    pub const fn bus_mut(&mut self) -> &mut I {
        &mut self.bus
    }

    /// Gives back the bus. The glass keeps its picture.
    pub fn release(self) -> I {
        self.bus
    }

    /// Forgets what the controller holds, so that the next flush restores all of it: modes,
    /// glyphs, text, graphics and cursor. Use it after noise or a brown-out. On the
    /// [`text_only`](Self::text_only) driver, follow it with [`show`](Self::show) to restore the graphics.
    ///
    /// That flush keeps the power-on wait first, in case power has only just come back. It does
    /// not blank the glass, so after a power loss it shows noise while it writes. If you know that
    /// power was lost, [`init`](Self::init) hides that and follows the start-up sequence.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// write!(lcd.text(), "运行中")?;
    /// lcd.flush()?;
    /// sim.inject(st7920_display::sim::Fault::PowerLoss);
    ///
    /// lcd.invalidate();
    /// lcd.flush()?;
    /// assert_eq!(sim.text()[0], "运行中");
    #[doc = doc_end!()]
    /// ```
    pub fn invalidate(&mut self) {
        self.plan.invalidate();
    }

    /// The wanted state, for changing it.
    #[inline]
    fn edit(&mut self) -> &mut Screen<M> {
        self.plan.touch();
        &mut self.screen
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
        self.screen.graphics.dots_mut().set_unkept([0; 2]);
    }
}

impl<I: Bus, M: Memory> St7920<I, M> {
    /// What a flush would cost now, in instruction times (72 µs each by default). Sends nothing.
    ///
    /// This is the number of bytes to send, plus any start-up waits that are due.
    ///
    /// ```
    #[doc = doc_setup!()]
    /// assert_eq!(lcd.pending_cost(), 0);
    /// write!(lcd.text(), "温度")?;
    /// assert_eq!(lcd.pending_cost(), 6); // A mode switch, an address and four bytes.
    #[doc = doc_end!()]
    /// ```
    pub fn pending_cost(&self) -> u32 {
        flush::cost(&self.plan, &self.screen, Link::of(&self.bus))
    }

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
