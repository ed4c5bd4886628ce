//! Making a driver.

use super::{Showing, St7920};
use crate::{
    flush::{Plan, Turns},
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
    /// Makes a driver for a 128×64 panel. Choose this one if you can spare the RAM.
    ///
    /// It takes 1 KiB more than [`new`](Self::new), for a copy of what it has sent. So you can
    /// clear the screen and draw everything again for each frame, and only what differs is sent.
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

    /// Like [`shadowed`](Self::shadowed), for a panel of another size.
    #[inline]
    pub const fn shadowed_with_panel(bus: I, panel: Panel) -> Self {
        Self::of(bus, Framebuffer::with_panel(panel), Shadowed::BLANK)
    }
}

impl<I> St7920<I> {
    /// Makes a driver for a 128×64 panel, with 1 KiB less RAM than [`shadowed`](Self::shadowed).
    ///
    /// It has a framebuffer, but no copy of what it has sent. So if you clear the screen and draw
    /// the same again, the dark parts are sent again. [`show`](Self::show) avoids that.
    #[inline]
    pub const fn new(bus: I) -> Self {
        Self::with_panel(bus, Panel::Size128x64)
    }

    /// Like [`new`](Self::new), for a panel of another size.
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
    /// Makes a driver for a 128×64 panel with no framebuffer, for boards with 2 KiB of RAM.
    ///
    /// Despite its name it can show graphics, with [`show`](Self::show). Unlike the other two
    /// drivers, it is not a `DrawTarget`, so you cannot draw on it directly.
    #[inline]
    pub const fn text_only(bus: I) -> Self {
        Self::text_only_with_panel(bus, Panel::Size128x64)
    }

    /// Like [`text_only`](Self::text_only), for a panel of another size.
    #[inline]
    pub const fn text_only_with_panel(bus: I, panel: Panel) -> Self {
        Self::of(bus, Framebuffer::of(panel, NoDots::BLANK), TextOnly)
    }
}

impl<I, M: Memory<Font = NoFont>> St7920<I, M> {
    /// Adds a [`Font`] that draws the characters that the controller's ROM lacks. This takes 2 KiB
    /// more RAM.
    ///
    /// You write text as before, and ASCII and Chinese still come from the ROM. The font also draws
    /// accented Latin letters, Greek, Cyrillic and `°`, in one cell each, and a letter that is
    /// larger than its cell is squeezed. A character that the font lacks shows as it would with no
    /// font. The font's characters are sent as graphics, so each costs up to 64 bytes on the bus.
    ///
    /// The [`text_only`](Self::text_only) driver keeps no copy of your graphics. If a font's
    /// character lies next to them, `flush` cannot change it and leaves the old one. Call
    /// [`show`](Self::show) instead.
    ///
    /// ```
    /// # #[cfg(feature = "mono-font")] {
    /// use embedded_graphics::mono_font::{iso_8859_1, iso_8859_5};
    /// # let sim = st7920_display::sim::Simulator::new();
    /// # let bus = st7920_display::interface::Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay());
    ///
    /// let fonts = [&iso_8859_1::FONT_7X13_BOLD, &iso_8859_5::FONT_7X13_BOLD];
    /// let mut lcd = st7920_display::St7920::shadowed(bus).with_font(fonts);
    /// assert_eq!(lcd.text().width("Настройки"), 9);
    /// assert_eq!(lcd.text().width("温度205°C"), 9);
    /// # }
    /// ```
    pub fn with_font<F: Font>(self, font: F) -> St7920<I, WithFont<M, F>> {
        St7920 {
            bus: self.bus,
            is_bus_open: self.is_bus_open,
            showing: self.showing,
            turns: self.turns,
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
            showing: Showing::Nothing,
            turns: Turns::FIRST,
            plan: Plan::new(),
            screen: Screen::new(graphics, memory),
        }
    }
}
