//! Letting somebody else's driver use our buses, through display-interface's traits.

use display_interface::{DataFormat, DisplayError, WriteOnlyDataCommand};

use crate::interface::{
    BitBang, Interface, Parallel, ParallelRw, Register, Serial, SerialDevice, Timing,
};

/// Some bytes to write, and the extra microseconds to wait after them, if any.
type Write<'a> = (&'a [u8], Option<u32>);

/// Cuts any `DataFormat` into writes.
struct Writes<'a> {
    format: DataFormat<'a>,
    register: Register,
    index: usize,
    /// The second byte of a 16-bit item whose first byte has been taken.
    held: Option<u8>,
    buffer: [u8; 32],
}

impl<'a> Writes<'a> {
    const fn new(register: Register, format: DataFormat<'a>) -> Self {
        Self {
            format,
            register,
            index: 0,
            held: None,
            buffer: [0; 32],
        }
    }

    fn next(&mut self, timing: &Timing) -> Result<Option<Write<'_>>, DisplayError> {
        let (mut len, mut wait) = (0, None);
        while len < self.buffer.len() && wait.is_none() {
            let Some(byte) = self.next_byte()? else { break };
            self.buffer[len] = byte;
            len += 1;
            // These bytes are Clear and Home in the basic set. The other driver's instruction set
            // is not known here, so always give them the long wait, or the next byte could be lost.
            wait = match (self.register, byte) {
                (Register::Instruction, 0x01) => Some(timing.clear_us.into()),
                (Register::Instruction, 0x02 | 0x03) => Some(timing.home_us.into()),
                _ => None,
            };
        }
        Ok((len > 0).then(|| (&self.buffer[..len], wait)))
    }

    fn next_byte(&mut self) -> Result<Option<u8>, DisplayError> {
        if let Some(byte) = self.held.take() {
            return Ok(Some(byte));
        }
        let index = self.index;
        self.index = index.wrapping_add(1);
        let pair = match &mut self.format {
            DataFormat::U8(bytes) => return Ok(bytes.get(index).copied()),
            DataFormat::U8Iter(bytes) => return Ok(bytes.next()),
            DataFormat::U16(words) => words.get(index).map(|word| word.to_ne_bytes()),
            DataFormat::U16BE(words) => words.get(index).map(|word| word.to_be_bytes()),
            DataFormat::U16LE(words) => words.get(index).map(|word| word.to_le_bytes()),
            DataFormat::U16BEIter(words) => words.next().map(u16::to_be_bytes),
            DataFormat::U16LEIter(words) => words.next().map(u16::to_le_bytes),
            _ => return Err(DisplayError::DataFormatNotImplemented),
        };
        self.held = pair.map(|[_, second]| second);
        Ok(pair.map(|[first, _]| first))
    }
}

fn send(bus: &mut impl Interface, mut writes: Writes<'_>) -> Result<(), DisplayError> {
    let (register, mut written) = (writes.register, true);
    while let (true, Some((bytes, wait))) = (written, writes.next(bus.timing())?) {
        written = bus.write(register, bytes).is_ok();
        if let Some(us) = wait {
            bus.wait_us(us);
        }
    }
    let finished = bus.finish().is_ok();
    (written && finished)
        .then_some(())
        .ok_or(DisplayError::BusWriteError)
}

#[cfg(feature = "async")]
async fn send_async(
    bus: &mut impl crate::interface::AsyncInterface,
    mut writes: Writes<'_>,
) -> Result<(), DisplayError> {
    let (register, mut written) = (writes.register, true);
    while let (true, Some((bytes, wait))) = (written, writes.next(bus.timing())?) {
        written = bus.write(register, bytes).await.is_ok();
        if let Some(us) = wait {
            bus.wait_us(us).await;
        }
    }
    let finished = bus.finish().await.is_ok();
    (written && finished)
        .then_some(())
        .ok_or(DisplayError::BusWriteError)
}

// Rust's orphan rule forbids one `impl` for every `Interface`, so this macro writes one for each
// bus.
macro_rules! impl_data_command {
    ($($bus:ident<$($part:ident),+>),+) => {$(
        impl<$($part),+> WriteOnlyDataCommand for $bus<$($part),+>
        where
            Self: Interface,
        {
            fn send_commands(&mut self, bytes: DataFormat<'_>) -> Result<(), DisplayError> {
                send(self, Writes::new(Register::Instruction, bytes))
            }

            fn send_data(&mut self, bytes: DataFormat<'_>) -> Result<(), DisplayError> {
                send(self, Writes::new(Register::Data, bytes))
            }
        }
    )+};
    (async $($bus:ident<$($part:ident),+>),+) => {$(
        #[cfg(feature = "async")]
        impl<$($part),+> display_interface::AsyncWriteOnlyDataCommand for $bus<$($part),+>
        where
            Self: crate::interface::AsyncInterface,
        {
            async fn send_commands(&mut self, bytes: DataFormat<'_>) -> Result<(), DisplayError> {
                send_async(self, Writes::new(Register::Instruction, bytes)).await
            }

            async fn send_data(&mut self, bytes: DataFormat<'_>) -> Result<(), DisplayError> {
                send_async(self, Writes::new(Register::Data, bytes)).await
            }
        }
    )+};
}

impl_data_command!(
    Serial<SPI, CS, D>,
    SerialDevice<SPI, D>,
    BitBang<SCLK, SID, CS, D>,
    Parallel<P, RS, E, D>,
    ParallelRw<P, RS, E, RW, D>
);
impl_data_command!(async Serial<SPI, CS, D>, SerialDevice<SPI, D>);
