//! Stands in for the expander: an I2C device whose port is the simulator's pins.

use embedded_hal::{
    delay::DelayNs,
    digital::OutputPin,
    i2c::{ErrorKind, ErrorType, I2c, Operation},
};
use st7920_display::sim::Simulator;

use super::pcf8574::{E, RS};

pub struct Expander(pub Simulator);

impl Expander {
    /// An octet and its acknowledge at 100 kHz.
    fn pass_an_octet(&self) {
        self.0.delay().delay_us(90);
    }

    fn set_port(&self, port: u8) -> Result<(), ErrorKind> {
        let [.., db4, db5, db6, db7] = self.0.data_pins();
        let pins = [self.0.rs(), db4, db5, db6, db7, self.0.e()];
        for (mut pin, bit) in pins.into_iter().zip([RS, 0x10, 0x20, 0x40, 0x80, E]) {
            let level = port & bit != 0;
            pin.set_state(level.into()).map_err(|_| ErrorKind::Bus)?;
        }
        Ok(())
    }
}

impl ErrorType for Expander {
    type Error = ErrorKind;
}

impl I2c for Expander {
    fn transaction(&mut self, _: u8, operations: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        self.pass_an_octet();
        for operation in operations {
            let Operation::Write(ports) = operation else {
                return Err(ErrorKind::Other);
            };
            for &port in *ports {
                self.pass_an_octet();
                self.set_port(port)?;
            }
        }
        Ok(())
    }
}
