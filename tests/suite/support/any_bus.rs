//! Every way to wire the panel, as one type.

use display_interface_parallel_gpio::{Generic8BitBus, PGPIO8BitInterface};
use embedded_hal::{delay::DelayNs, digital::OutputPin};
use embedded_hal_bus::spi::{ExclusiveDevice, NoDelay};
use st7920_display::{
    interface::{
        AsyncInterface, AsyncPacer, BitBang, Bus, Interface, Inverted, NoPin, Paced, Pacer,
        Parallel, ParallelRw, Pins4, Pins8, Port, Register, Resync, Serial, SerialDevice,
        Stopwatch, Timing, Width, WriteStrobe,
    },
    sim::{Delay, InjectedError, Pin, Simulator, Spi},
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wiring {
    Spi,
    SpiOfUnknownClock,
    SelfPacedSpi,
    TwoWires,
    Device,
    BitBang,
    TwoWireBitBang,
    EightBit,
    FourBit,
    WholePort,
    EightBitRw,
    FourBitRw,
    DisplayInterface,
}

impl Wiring {
    pub const ALL: [Self; 13] = [
        Self::Spi,
        Self::SpiOfUnknownClock,
        Self::SelfPacedSpi,
        Self::TwoWires,
        Self::Device,
        Self::BitBang,
        Self::TwoWireBitBang,
        Self::EightBit,
        Self::FourBit,
        Self::WholePort,
        Self::EightBitRw,
        Self::FourBitRw,
        Self::DisplayInterface,
    ];
    pub const ASYNC: [Self; 4] = [Self::Spi, Self::SelfPacedSpi, Self::TwoWires, Self::Device];

    pub fn has_chip_select(self) -> bool {
        use Wiring::*;
        matches!(
            self,
            Spi | SpiOfUnknownClock | SelfPacedSpi | Device | BitBang
        )
    }

    pub fn connect(self, sim: &Simulator, timing: Timing) -> AnyBus {
        self.connect_with(sim, timing, || sim.delay())
    }

    /// Keeps each phase to the nanosecond, where a delay is asked for whole microseconds.
    pub fn connect_finely(self, sim: &Simulator, timing: Timing) -> AnyBus<impl Pacer + use<>> {
        self.connect_with(sim, timing, || {
            let mut delay = sim.delay();
            Stopwatch::new(sim.counter(64_000_000), 64_000_000)
                .with_spin(move |ns| delay.delay_ns(ns))
        })
    }

    /// The SPI buses are buffered, as embedded-hal allows.
    pub fn connect_with<D>(
        self,
        sim: &Simulator,
        timing: Timing,
        pacer: impl Fn() -> D,
    ) -> AnyBus<D>
    where
        D: Pacer + 'static,
    {
        let (spi, delay) = (|hz| sim.spi(hz).buffered(), pacer());
        let serial = |hz, told| {
            let bus = Serial::new(spi(hz), sim.cs(), pacer());
            AnyBus::Serial(bus.with_clock_hz(told).with_timing(timing))
        };
        let other = |bus: Box<dyn Erased>| AnyBus::Other(bus);
        match self {
            Self::Spi => serial(1_000_000, 1_000_000),
            Self::SpiOfUnknownClock => serial(1_600_000, 0),
            Self::SelfPacedSpi => serial(190_000, 190_000),
            Self::TwoWires => {
                let bus = Serial::without_cs(spi(500_000), delay).with_clock_hz(500_000);
                AnyBus::TwoWires(bus.with_timing(timing))
            }
            Self::Device => {
                let device = ExclusiveDevice::new_no_delay(spi(1_000_000), Inverted(sim.cs()));
                let bus = SerialDevice::new(device.unwrap(), delay).with_clock_hz(1_000_000);
                AnyBus::Device(bus.with_timing(timing))
            }
            Self::BitBang => other(Box::new(
                BitBang::new(sim.sclk(), sim.sid(), sim.cs(), delay).with_timing(timing),
            )),
            Self::TwoWireBitBang => other(Box::new(
                BitBang::new(sim.sclk(), sim.sid(), NoPin, delay).with_timing(timing),
            )),
            Self::EightBit => other(Box::new(parallel_with(sim, pins8(sim), timing, delay))),
            Self::FourBit => other(Box::new(parallel_with(sim, pins4(sim), timing, delay))),
            Self::WholePort => other(Box::new(parallel_with(
                sim,
                WholePort(sim.data_pins()),
                timing,
                delay,
            ))),
            Self::EightBitRw => other(Box::new(ParallelRw::new(
                parallel_with(sim, pins8(sim), timing, delay),
                sim.rw(),
            ))),
            Self::FourBitRw => other(Box::new(ParallelRw::new(
                parallel_with(sim, pins4(sim), timing, delay),
                sim.rw(),
            ))),
            Self::DisplayInterface => {
                let wr = WriteStrobe::new(sim.e(), pacer(), timing);
                let data = Generic8BitBus::new(sim.data_pins().into());
                let gpio = PGPIO8BitInterface::new(data, sim.rs(), wr);
                other(Box::new(Paced::new(gpio, delay).with_timing(timing)))
            }
        }
    }
}

pub fn pins8(sim: &Simulator) -> Pins8<Pin> {
    let [db0, db1, db2, db3, db4, db5, db6, db7] = sim.data_pins();
    Pins8 {
        db0,
        db1,
        db2,
        db3,
        db4,
        db5,
        db6,
        db7,
    }
}

pub fn pins4(sim: &Simulator) -> Pins4<Pin> {
    let [.., db4, db5, db6, db7] = sim.data_pins();
    Pins4 { db4, db5, db6, db7 }
}

pub fn parallel<P>(sim: &Simulator, port: P, timing: Timing) -> Parallel<P, Pin, Pin, Delay> {
    parallel_with(sim, port, timing, sim.delay())
}

fn parallel_with<P, D>(
    sim: &Simulator,
    port: P,
    timing: Timing,
    delay: D,
) -> Parallel<P, Pin, Pin, D> {
    Parallel::new(port, sim.rs(), sim.e(), delay).with_timing(timing)
}

struct WholePort([Pin; 8]);

impl Port for WholePort {
    type Error = InjectedError;
    const IS_FOUR_BIT: bool = false;

    fn write(&mut self, levels: u8) -> Result<(), InjectedError> {
        (0..8).try_for_each(|n| self.0[n].set_state(((levels >> n) & 1 == 1).into()))
    }
}

/// The error is the real one, formatted.
pub enum AnyBus<D = Delay> {
    Serial(Serial<Spi, Pin, D>),
    TwoWires(Serial<Spi, NoPin, D>),
    Device(SerialDevice<ExclusiveDevice<Spi, Inverted<Pin>, NoDelay>, D>),
    Other(Box<dyn Erased>),
}

#[derive(Clone, Copy)]
pub enum Call<'a> {
    Write(Register, &'a [u8]),
    Wait(u32),
    Resync(Resync),
    Finish,
}

pub trait Erased {
    fn facts(&self) -> (&Timing, Width);
    fn call(&mut self, call: Call<'_>) -> Result<(), String>;
}

impl<I: Interface<Error: std::fmt::Debug>> Erased for I {
    fn facts(&self) -> (&Timing, Width) {
        (self.timing(), self.width())
    }

    fn call(&mut self, call: Call<'_>) -> Result<(), String> {
        match call {
            Call::Write(register, bytes) => self.write(register, bytes),
            Call::Resync(why) => self.resync(why),
            Call::Finish => self.finish(),
            Call::Wait(us) => {
                self.wait_us(us);
                Ok(())
            }
        }
        .map_err(|error| format!("{error:?}"))
    }
}

async fn call_async<I>(bus: &mut I, call: Call<'_>) -> Result<(), String>
where
    I: AsyncInterface<Error: std::fmt::Debug>,
{
    match call {
        Call::Write(register, bytes) => bus.write(register, bytes).await,
        Call::Resync(why) => bus.resync(why).await,
        Call::Finish => bus.finish().await,
        Call::Wait(us) => {
            bus.wait_us(us).await;
            Ok(())
        }
    }
    .map_err(|error| format!("{error:?}"))
}

impl<D: Pacer> AnyBus<D> {
    fn inner(&self) -> &dyn Erased {
        match self {
            Self::Serial(bus) => bus,
            Self::TwoWires(bus) => bus,
            Self::Device(bus) => bus,
            Self::Other(bus) => &**bus,
        }
    }

    fn blocking(&mut self, call: Call<'_>) -> Result<(), String> {
        match self {
            Self::Serial(bus) => bus.call(call),
            Self::TwoWires(bus) => bus.call(call),
            Self::Device(bus) => bus.call(call),
            Self::Other(bus) => bus.call(call),
        }
    }

    async fn asynchronous(&mut self, call: Call<'_>) -> Result<(), String>
    where
        D: AsyncPacer,
    {
        match self {
            Self::Serial(bus) => call_async(bus, call).await,
            Self::TwoWires(bus) => call_async(bus, call).await,
            Self::Device(bus) => call_async(bus, call).await,
            Self::Other(bus) => bus.call(call),
        }
    }
}

impl<D: Pacer> Bus for AnyBus<D> {
    type Error = String;

    fn timing(&self) -> &Timing {
        self.inner().facts().0
    }

    fn width(&self) -> Width {
        self.inner().facts().1
    }
}

impl<D: Pacer> Interface for AnyBus<D> {
    fn write(&mut self, register: Register, bytes: &[u8]) -> Result<(), String> {
        self.blocking(Call::Write(register, bytes))
    }

    fn wait_us(&mut self, us: u32) {
        self.blocking(Call::Wait(us)).unwrap();
    }

    fn resync(&mut self, why: Resync) -> Result<(), String> {
        self.blocking(Call::Resync(why))
    }

    fn finish(&mut self) -> Result<(), String> {
        self.blocking(Call::Finish)
    }
}

impl<D: Pacer + AsyncPacer> AsyncInterface for AnyBus<D> {
    async fn write(&mut self, register: Register, bytes: &[u8]) -> Result<(), String> {
        self.asynchronous(Call::Write(register, bytes)).await
    }

    async fn wait_us(&mut self, us: u32) {
        self.asynchronous(Call::Wait(us)).await.unwrap();
    }

    async fn resync(&mut self, why: Resync) -> Result<(), String> {
        self.asynchronous(Call::Resync(why)).await
    }

    async fn finish(&mut self) -> Result<(), String> {
        self.asynchronous(Call::Finish).await
    }
}
