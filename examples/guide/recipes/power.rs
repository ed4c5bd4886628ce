use embedded_hal::digital::OutputPin;
use st7920_display::interface::{Bus, Parallel, Port};

/// Takes the bus from `lcd.release()`, and gives it back for the next driver.
pub fn cut_supply<P: Port, O: OutputPin, D>(
    bus: Parallel<P, O, O, D>,
    supply: &mut impl OutputPin,
) -> Parallel<P, O, O, D> {
    let timing = *bus.timing();
    let (mut data, mut rs, e, delay) = bus.release();
    let _ = (data.write(0), rs.set_low(), supply.set_low());
    Parallel::new(data, rs, e, delay).with_timing(timing)
}
