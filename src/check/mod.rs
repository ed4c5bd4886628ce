//! The panel check.

mod cards;
mod timing;
mod wire;

use embedded_hal::digital::OutputPin;

use crate::interface::{BusError, Checkable, Timing};
use wire::Wire;

/// Tests a real 128×64 module, by showing eleven numbered screens, called cards.
///
/// The cards tell you how the module behaves, which ROM it has, and how fast it is. Run this
/// straight after power-on. It breaks the datasheet's rules on purpose, and `init` puts things
/// right again.
///
/// `look` is called with each card's number while it shows: wait there for ten seconds or a key.
/// Card 2 names the ROM and card 3 the [`Timing`] to use; the rest need no action. Pass
/// [`NoPin`](crate::interface::NoPin) if RST is not on a GPIO, and card 9 says that it was skipped.
/// `docs/silicon.md` in the source has a picture of each card, and says what to set.
///
/// ```
/// use st7920_display::{check_panel, interface::Serial};
/// # use embedded_hal::delay::DelayNs;
/// # let sim = st7920_display::sim::Simulator::new();
/// # let (spi, cs, mut rst, delay) = (sim.spi(1_000_000), sim.cs(), sim.rst(), sim.delay());
///
/// let mut bus = Serial::new(spi, cs, delay.clone());
/// check_panel(&mut bus, &mut rst, |_card| delay.clone().delay_ms(10_000))?;
#[doc = doc_end!()]
/// ```
///
/// # Errors
///
/// If the bus or the pin fails, this returns its error.
pub fn check_panel<I: Checkable, P: OutputPin>(
    bus: &mut I,
    rst: &mut P,
    look: impl FnMut(u8),
) -> Result<(), BusError<I::Error, P::Error>> {
    let (timing, mut wire) = (*bus.timing(), Wire(bus));
    wire.set_timing(Timing::SLOW);
    let result = show_cards(&mut wire, rst, look);
    wire.set_timing(timing);
    result
}

fn show_cards<I: Checkable, P: OutputPin>(
    wire: &mut Wire<'_, I>,
    rst: &mut P,
    mut look: impl FnMut(u8),
) -> Result<(), BusError<I::Error, P::Error>> {
    let mut show = |wire: &mut Wire<'_, I>, number, card: cards::Card<I>| {
        card(wire).and(wire.0.finish()).map_err(BusError::Bus)?;
        look(number);
        Ok(())
    };
    show(wire, 1, cards::power_on)?;
    show(wire, 2, cards::rom)?;
    show(wire, 3, timing::card)?;
    show(wire, 4, cards::halves)?;
    show(wire, 5, cards::re_with_g_and_sleep)?;
    show(wire, 6, cards::display_off)?;
    show(wire, 7, cards::shift)?;
    show(wire, 8, cards::scroll)?;
    cards::before_reset(wire).map_err(BusError::Bus)?;
    rst.set_low().map_err(BusError::Pin)?;
    wire.0.wait_us(1_000);
    rst.set_high().map_err(BusError::Pin)?;
    show(wire, 9, cards::after_reset)?;
    show(wire, 10, cards::wiring)?;
    show(wire, 11, cards::basic_set)
}
