//! What the driver needs from a bus.

use super::{Register, Resync, Timing, Width};

/// The instructions that get a 4-bit controller back in step, whether it is in step already, between
/// two nibbles, or in 8-bit mode.
///
/// A controller that is out of step reads the nibbles 3 and 8 as a switch to 8 bits, and the last 2
/// as a switch back to 4. One that is in step reads 83H and 82H as addresses, which change no dot.
///
/// In 8-bit mode, the open data lines set RE and G in a function set. Two such function sets in a
/// row would switch on graphics that are still noise, so start-up's very first nibble selects 4
/// bits.
const fn four_bit_bytes(why: Resync) -> &'static [u8] {
    match why {
        Resync::StartUp => &[0x22, 0x83, 0x82],
        Resync::Running => &[0x83, 0x82],
    }
}

/// The error type, timing and width of a bus, whether it is blocking or async.
///
/// Unlike [`Interface`], this trait sends nothing. Use `Interface` as the bound in your UI code,
/// and implement both for a bus of your own.
pub trait Bus {
    /// The error that the driver's calls return.
    type Error;

    /// The waits that this bus keeps. The driver takes its longer ones from here too.
    fn timing(&self) -> &Timing {
        &Timing::DATASHEET
    }

    /// Returns how the bus is wired.
    fn width(&self) -> Width;
}

/// A blocking bus, which sends bytes to the controller.
///
/// This is the bound that `init`, `show` and `flush` need. Its supertrait [`Bus`] only describes
/// the bus. For a bus of your own, write [`Bus::width`], [`write`](Self::write) and
/// [`wait_us`](Self::wait_us), as the `backpack` example does for an I2C expander.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a blocking bus for the ST7920",
    note = "`Serial` takes an `SpiBus` and a chip-select pin; for an `SpiDevice`, use `SerialDevice`",
    note = "a bare SPI bus or pins go inside `Serial`, `BitBang` or `Parallel`, and a display-interface bus inside `Paced`",
    note = "the delay is an embedded-hal 1.0 `DelayNs`, or a `Stopwatch`",
    note = "with async parts, call `init_async` and `flush_async`"
)]
pub trait Interface: Bus {
    /// Sends bytes, and returns once the last has left.
    ///
    /// Each byte, the first included, must arrive at least [`Timing::instruction_us`] after the one
    /// before it, unless [`Timing::burst_us`] allows less. Waiting *before* each byte does that,
    /// whatever happened to the previous call.
    ///
    /// # Errors
    ///
    /// If the HAL fails, return its error. The driver then assumes that any part of the bytes may
    /// have arrived.
    fn write(&mut self, register: Register, bytes: &[u8]) -> Result<(), Self::Error>;

    /// Waits at least this many microseconds.
    fn wait_us(&mut self, us: u32);

    /// Makes sure that the next byte is read from its start, even if the last one was cut.
    ///
    /// The default suits every [`Width`]. On a 4-bit bus it writes commands that get the halves of
    /// each byte back in step. On the others, the driver's own next bytes do that.
    ///
    /// # Errors
    ///
    /// If the HAL fails, return its error.
    fn resync(&mut self, why: Resync) -> Result<(), Self::Error> {
        if self.width() == Width::FourBit {
            self.write(Register::Instruction, four_bit_bytes(why))?;
        }
        Ok(())
    }

    /// Leaves the lines idle. The driver calls it at the end of a flush, even one that failed or
    /// wrote nothing. A flush that has no change to look at skips it.
    ///
    /// # Errors
    ///
    /// If the HAL fails, return its error.
    fn finish(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }
}

/// Like [`Interface`], for async buses and with the same rules. Any call may be cancelled.
#[cfg(feature = "async")]
#[allow(async_fn_in_trait)] // As in embedded-hal-async: executors on MCUs need no `Send` bound.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an async bus for the ST7920",
    note = "`Serial` takes an async `SpiBus` and a chip-select pin; for an `SpiDevice`, use `SerialDevice`",
    note = "the delay must be async too; with blocking parts, `BitBang` or `Parallel`, call `init` and `flush`"
)]
pub trait AsyncInterface: Bus {
    /// See [`Interface::write`].
    async fn write(&mut self, register: Register, bytes: &[u8]) -> Result<(), Self::Error>;

    /// See [`Interface::wait_us`].
    async fn wait_us(&mut self, us: u32);

    /// See [`Interface::resync`].
    async fn resync(&mut self, why: Resync) -> Result<(), Self::Error> {
        if self.width() == Width::FourBit {
            self.write(Register::Instruction, four_bit_bytes(why))
                .await?;
        }
        Ok(())
    }

    /// See [`Interface::finish`].
    async fn finish(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }
}

/// An [`Interface`] that can also read.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot read from the ST7920",
    note = "reading needs `ParallelRw`, with R/W wired; on other buses, use `invalidate` or `set_self_healing`"
)]
pub trait ReadInterface: Interface {
    /// Reads one byte once the controller is no longer busy. That is the address counter for
    /// [`Register::Instruction`], or memory for [`Register::Data`]. It makes no dummy read, because
    /// the driver does that.
    ///
    /// # Errors
    ///
    /// If the HAL fails or the controller stays busy, return an error.
    fn read(&mut self, register: Register) -> Result<u8, Self::Error>;
}
