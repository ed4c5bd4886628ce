//! Buses that users write, with only the required methods, and other unusual wiring.

#[path = "../../../examples/backpack/expander.rs"]
mod expander;
#[path = "../../../examples/backpack/pcf8574.rs"]
mod pcf8574;

use std::{cell::RefCell, fmt::Debug};

use embedded_graphics::{pixelcolor::BinaryColor::On, prelude::*};
use embedded_hal::{
    delay::DelayNs,
    digital::{ErrorType, OutputPin},
};
use proptest::sample::select;
use st7920_display::{
    Instruction, Panel,
    Progress::Done,
    St7920,
    interface::{AsyncInterface, Bus, Interface, Parallel, Pins4, Register, Timing, Width},
    sim::{Fault, InjectedError, Pin, Quirk, Simulator},
};

use crate::{
    driver::quirks::{any_healable_quirks, any_quirks, must_flash},
    support::{
        any_bus::{AnyBus, Wiring},
        for_all,
        rig::{Rig, dark_dots, draw_mixed, mixed_glass},
    },
};

/// Hides all of a bus but what is required.
struct Least(AnyBus);

impl Bus for Least {
    type Error = String;

    fn width(&self) -> Width {
        self.0.width()
    }
}

impl Interface for Least {
    fn write(&mut self, register: Register, bytes: &[u8]) -> Result<(), String> {
        Interface::write(&mut self.0, register, bytes)
    }

    fn wait_us(&mut self, us: u32) {
        Interface::wait_us(&mut self.0, us);
    }
}

impl AsyncInterface for Least {
    async fn write(&mut self, register: Register, bytes: &[u8]) -> Result<(), String> {
        Interface::write(self, register, bytes)
    }

    async fn wait_us(&mut self, us: u32) {
        Interface::wait_us(self, us);
    }
}

fn backpack(sim: &Simulator) -> impl Interface<Error: Debug> + use<> {
    pcf8574::Backpack {
        i2c: expander::Expander(sim.clone()),
        address: 0x27,
        delay: sim.delay(),
    }
}

fn chip(quirks: &[Quirk]) -> Simulator {
    let sim = Simulator::new();
    quirks.iter().for_each(|&quirk| sim.set_quirk(quirk, true));
    sim
}

fn assert_starts(sim: &Simulator, bus: impl Interface<Error: Debug>, may_flash: bool) {
    let mut lcd = St7920::new(bus);
    sim.start_recording();
    lcd.init().unwrap();
    assert!(
        sim.stop_recording()
            .iter()
            .all(|event| event.glass.is_blank())
            || may_flash
    );
    draw_mixed(&mut lcd);
    lcd.flush().unwrap();
    assert_eq!(sim.glass(), mixed_glass());
}

const WIDTHS: [Wiring; 3] = [Wiring::TwoWires, Wiring::FourBit, Wiring::EightBit];

#[test]
fn the_defaults_start_any_chip_at_any_width() {
    for_all(
        60,
        (select(&WIDTHS[..]), any_quirks()),
        |(wiring, quirks)| {
            let (sim, may_flash) = (
                chip(&quirks),
                must_flash(wiring == Wiring::FourBit, &quirks),
            );
            assert_starts(
                &sim,
                Least(wiring.connect(&sim, Timing::DATASHEET)),
                may_flash,
            );
            assert_eq!(sim.violations(), []);
        },
    );
}

#[test]
fn the_async_defaults_start_a_4_bit_bus() {
    let sim = Simulator::new();
    let mut lcd = St7920::new(Least(Wiring::FourBit.connect(&sim, Timing::DATASHEET)));
    draw_mixed(&mut lcd);
    pollster::block_on(lcd.init_async()).unwrap();
    assert_eq!((sim.glass(), sim.violations()), (mixed_glass(), vec![]));
}

#[test]
fn the_backpack_starts_any_chip() {
    for_all(30, any_quirks(), |quirks| {
        let sim = chip(&quirks);
        assert_starts(&sim, backpack(&sim), must_flash(true, &quirks));
        assert_eq!(sim.violations(), []);
    });
}

#[test]
fn the_defaults_start_after_a_cut_at_any_clock() {
    fn cut_and_start<I: Interface<Error: Debug>>(
        sim: &Simulator,
        clocks: u64,
        bus: impl Fn() -> I,
    ) {
        let mut lcd = St7920::new(bus());
        lcd.init().unwrap();
        lcd.draw_packed(Point::zero(), 32, &[0x01, 0x2F, 0x30, 0x48].repeat(8));
        sim.inject(Fault::Disconnect {
            after_clocks: clocks,
        });
        lcd.flush().unwrap();
        sim.clear_faults();
        assert_starts(sim, bus(), true);
    }
    for_all(
        100,
        (select(&WIDTHS[..]), any_healable_quirks(), 0..60_u64),
        |(wiring, quirks, clocks)| {
            let sim = chip(&quirks);
            cut_and_start(&sim, clocks, || {
                Least(wiring.connect(&sim, Timing::DATASHEET))
            });
            let sim = chip(&quirks);
            cut_and_start(&sim, clocks, || backpack(&sim));
        },
    );
}

#[test]
fn raw_codes_go_into_a_row() {
    let mut rig = Rig::new();
    rig.lcd.text().set_position(1, 3);
    rig.lcd.text().write_code(0x8140);
    rig.lcd.text().write("ab");
    rig.lcd.send(Instruction::Clear).unwrap();
    rig.lcd.flush().unwrap();
    assert_eq!(rig.sim.text_codes()[1][..8], *b"    \x81\x40ab");
}

/// A line of the MCU that goes to both chips of a module.
struct Shared<'a>(&'a RefCell<[Pin; 2]>);

impl ErrorType for Shared<'_> {
    type Error = InjectedError;
}

impl OutputPin for Shared<'_> {
    fn set_low(&mut self) -> Result<(), InjectedError> {
        self.0.borrow_mut().iter_mut().try_for_each(Pin::set_low)
    }

    fn set_high(&mut self) -> Result<(), InjectedError> {
        self.0.borrow_mut().iter_mut().try_for_each(Pin::set_high)
    }
}

#[test]
fn two_drivers_run_a_192_by_64_module_with_two_enable_pins() {
    let chips = [(); 2].map(|()| Simulator::with_panel(Panel::Size192x32));
    let rs = RefCell::new(chips.each_ref().map(Simulator::rs));
    let [a, b] = chips.each_ref().map(Simulator::data_pins);
    let data: Vec<_> = a
        .into_iter()
        .zip(b)
        .map(|(a, b)| RefCell::new([a, b]))
        .collect();
    let [mut top, mut bottom] = chips.each_ref().map(|chip| {
        let [db4, db5, db6, db7] = [4, 5, 6, 7].map(|n| Shared(&data[n]));
        let bus = Parallel::new(
            Pins4 { db4, db5, db6, db7 },
            Shared(&rs),
            chip.e(),
            Both(&chips),
        );
        St7920::shadowed_with_panel(bus, Panel::Size192x32)
    });

    let post = crate::support::area(191, 31, 1, 2);
    for (half, top_edge, text) in [(&mut top, 0, "上"), (&mut bottom, 32, "下")] {
        half.translated(Point::new(0, -top_edge))
            .fill_solid(&post, On)
            .unwrap();
        half.text().write(text);
    }
    while [top.flush_step(9), bottom.flush_step(9)] != [Ok(Done), Ok(Done)] {}

    let shown = |chip: &Simulator| {
        (
            chip.text().remove(0),
            dark_dots(&chip.graphics()),
            chip.violations(),
        )
    };
    assert_eq!(shown(&chips[0]), ("上".into(), vec![(191, 31)], vec![]));
    assert_eq!(shown(&chips[1]), ("下".into(), vec![(191, 0)], vec![]));
}

/// Time passes for both chips.
struct Both<'a>(&'a [Simulator; 2]);

impl DelayNs for Both<'_> {
    fn delay_ns(&mut self, ns: u32) {
        self.0.iter().for_each(|chip| chip.delay().delay_ns(ns));
    }
}
