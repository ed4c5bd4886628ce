//! The data lines of a parallel bus.

use embedded_hal::digital::{InputPin, OutputPin};

/// The data lines of a parallel bus.
///
/// [`Pins8`] and [`Pins4`] set one pin at a time. Implement this yourself to write a whole GPIO
/// port at once, or when your HAL gives each pin its own type:
///
/// ```
/// use core::convert::Infallible;
/// use st7920_display::interface::Port;
/// # struct GpioB;
/// # impl GpioB { fn set_low_byte(&mut self, _: u8) {} }
///
/// struct WholePort(GpioB);
///
/// impl Port for WholePort {
///     type Error = Infallible;
///     const IS_FOUR_BIT: bool = false;
///
///     fn write(&mut self, levels: u8) -> Result<(), Infallible> {
///         self.0.set_low_byte(levels);
///         Ok(())
///     }
/// }
/// ```
pub trait Port {
    /// The HAL's error.
    type Error;

    /// Whether only DB7 to DB4 are wired.
    const IS_FOUR_BIT: bool;

    /// Drives the lines, with bit *n* on DB*n*. A 4-bit port ignores bits 0 to 3.
    ///
    /// # Errors
    ///
    /// If the HAL fails, return its error.
    fn write(&mut self, levels: u8) -> Result<(), Self::Error>;
}

/// A [`Port`] that can also be read.
pub trait ReadPort: Port {
    /// Stops driving the lines, until the next [`write`](Port::write).
    ///
    /// # Errors
    ///
    /// If the HAL fails, return its error.
    fn listen(&mut self) -> Result<(), Self::Error>;

    /// Returns the levels of the lines, with DB*n* in bit *n*. Bits 0 to 3 of a 4-bit port do not
    /// matter.
    ///
    /// # Errors
    ///
    /// If the HAL fails, return its error.
    fn read(&mut self) -> Result<u8, Self::Error>;
}

/// Eight data pins of one type. If the bus is also to read, they must be open-drain.
#[derive(Debug)]
#[allow(missing_docs)] // The fields are the module's own pin names.
pub struct Pins8<P> {
    pub db0: P,
    pub db1: P,
    pub db2: P,
    pub db3: P,
    pub db4: P,
    pub db5: P,
    pub db6: P,
    pub db7: P,
}

/// Four data pins of one type. If the bus is also to read, they must be open-drain.
#[derive(Debug)]
#[allow(missing_docs)]
pub struct Pins4<P> {
    pub db4: P,
    pub db5: P,
    pub db6: P,
    pub db7: P,
}

impl<P> Pins8<P> {
    fn highest_first(&mut self) -> [&mut P; 8] {
        [
            &mut self.db7,
            &mut self.db6,
            &mut self.db5,
            &mut self.db4,
            &mut self.db3,
            &mut self.db2,
            &mut self.db1,
            &mut self.db0,
        ]
    }
}

impl<P> Pins4<P> {
    fn highest_first(&mut self) -> [&mut P; 4] {
        [&mut self.db7, &mut self.db6, &mut self.db5, &mut self.db4]
    }
}

macro_rules! impl_ports {
    ($pins:ident, four_bit: $four_bit:literal) => {
        impl<P: OutputPin> Port for $pins<P> {
            type Error = P::Error;
            const IS_FOUR_BIT: bool = $four_bit;

            fn write(&mut self, levels: u8) -> Result<(), P::Error> {
                for (i, pin) in self.highest_first().into_iter().enumerate() {
                    pin.set_state((levels & (0x80 >> i) != 0).into())?;
                }
                Ok(())
            }
        }

        impl<P: OutputPin + InputPin> ReadPort for $pins<P> {
            fn listen(&mut self) -> Result<(), P::Error> {
                self.write(0xFF)
            }

            fn read(&mut self) -> Result<u8, P::Error> {
                let mut levels = 0;
                for (i, pin) in self.highest_first().into_iter().enumerate() {
                    levels |= u8::from(pin.is_high()?) << (7 - i);
                }
                Ok(levels)
            }
        }
    };
}

impl_ports!(Pins8, four_bit: false);
impl_ports!(Pins4, four_bit: true);
