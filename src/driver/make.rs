//! Making a driver.

use super::St7920;
use crate::{
    flush::Plan,
    graphics::{Framebuffer, NoDots},
    memory::{Buffered, Memory, Shadowed, TextOnly, WithFont},
    panel::Panel,
    screen::Screen,
    text::{Font, NoFont},
};

/// # Making a driver
///
/// Each constructor takes a bus from [`interface`](crate::interface), starts with a blank screen,
/// and sends nothing yet. They differ in how much [memory](crate::memory) the driver uses.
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
}
