//! display-interface, both ways.

use display_interface::{
    AsyncWriteOnlyDataCommand, DataFormat, DisplayError, WriteOnlyDataCommand,
};
use embedded_hal::delay::DelayNs;
use embedded_hal_bus::spi::ExclusiveDevice;
use st7920_display::{
    St7920,
    interface::{
        BitBang, Interface, Inverted, Paced, ParallelRw, Resync, Serial, SerialDevice, Timing,
    },
    sim::{Effect, Fault, Simulator},
};

use crate::support::{
    any_bus::{parallel, pins4, pins8},
    rig::{draw_mixed, mixed_glass},
};

/// Another driver, which knows nothing of the ST7920's timing.
fn other_driver(sim: &Simulator, function_set: u8, mut bus: impl WriteOnlyDataCommand) {
    sim.delay().delay_ms(40);
    bus.send_commands(DataFormat::U8(&[function_set, 0x0C, 0x01, 0x06]))
        .unwrap();
    bus.send_data(DataFormat::U16BE(&mut [0xCEC2])).unwrap();
    bus.send_data(DataFormat::U16LE(&mut [0xC8B6])).unwrap();
    bus.send_data(DataFormat::U16(&[u16::from_ne_bytes(*b"ab")]))
        .unwrap();
    bus.send_data(DataFormat::U16BEIter(&mut [0x6364].into_iter()))
        .unwrap();
    bus.send_data(DataFormat::U16LEIter(&mut [0x6665].into_iter()))
        .unwrap();
    bus.send_data(DataFormat::U8Iter(&mut std::iter::repeat_n(b'x', 40)))
        .unwrap();
    assert_eq!(
        sim.text(),
        [
            "温度abcdefxxxxxx",
            "xxxxxxxxxxxxxxxx",
            "xxxxxxxxxxxxxxxx",
            "xx"
        ]
    );
    assert_eq!(sim.violations(), []);
}

#[test]
fn our_buses_serve_another_driver() {
    let sim = Simulator::new();
    other_driver(
        &sim,
        0x30,
        Serial::new(sim.spi(2_000_000).buffered(), sim.cs(), sim.delay()),
    );
    let sim = Simulator::new();
    let device = ExclusiveDevice::new_no_delay(sim.spi(200_000), Inverted(sim.cs())).unwrap();
    other_driver(
        &sim,
        0x30,
        SerialDevice::new(device, sim.delay()).with_clock_hz(200_000),
    );
    let sim = Simulator::new();
    other_driver(
        &sim,
        0x30,
        BitBang::new(sim.sclk(), sim.sid(), sim.cs(), sim.delay()),
    );
    let sim = Simulator::new();
    other_driver(
        &sim,
        0x30,
        ParallelRw::new(parallel(&sim, pins8(&sim), Timing::DATASHEET), sim.rw()),
    );
    let sim = Simulator::new();
    let mut bus = parallel(&sim, pins4(&sim), Timing::DATASHEET);
    bus.wait_us(40_000);
    bus.resync(Resync::StartUp).unwrap();
    other_driver(&sim, 0x20, bus);
}

#[test]
fn the_async_trait_works_both_ways() {
    let sim = Simulator::new();
    let bus = Serial::new(sim.spi(1_000_000).buffered(), sim.cs(), sim.delay());
    let mut lcd = St7920::new(Paced::new(bus, sim.delay()));
    draw_mixed(&mut lcd);
    pollster::block_on(lcd.init_async()).unwrap();
    assert_eq!((sim.glass(), sim.violations()), (mixed_glass(), vec![]));
}

#[test]
fn a_failure_is_reported_as_a_bus_write_error() {
    let sim = Simulator::new();
    let mut bus = Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay());
    let fail = || {
        sim.inject(Fault::HalError {
            after_calls: 1,
            effect: Effect::Nothing,
        })
    };
    fail();
    let blocking = WriteOnlyDataCommand::send_data(&mut bus, DataFormat::U8(&[0; 64]));
    fail();
    let awaited = pollster::block_on(AsyncWriteOnlyDataCommand::send_data(
        &mut bus,
        DataFormat::U8(&[0; 64]),
    ));
    assert!(matches!(
        (blocking, awaited),
        (
            Err(DisplayError::BusWriteError),
            Err(DisplayError::BusWriteError)
        )
    ));
    assert_eq!(sim.stats().spi_writes, 2);
}
