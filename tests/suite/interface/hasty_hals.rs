//! Every bus, on HALs that do not keep embedded-hal's contract.

use st7920_display::{
    St7920,
    interface::{
        AsyncInterface, AsyncPacer, Interface, Pacer, Register, Serial, Stopwatch, Timing,
    },
    sim::Simulator,
};

use super::stand_ins::{NrfTimer, OneWireSpi, TimDelay};
use crate::support::{
    any_bus::Wiring,
    rig::{draw_mixed, mixed_glass},
};

#[test]
fn no_bus_asks_a_delay_for_less_than_a_microsecond() {
    for wiring in Wiring::ALL {
        for timing in [Timing::DATASHEET, Timing::SLOW] {
            let sim = Simulator::new();
            let mut lcd = St7920::new(wiring.connect_with(&sim, timing, || NrfTimer(sim.delay())));
            draw_mixed(&mut lcd);
            lcd.init().unwrap();
            if Wiring::ASYNC.contains(&wiring) {
                pollster::block_on(lcd.init_async()).unwrap();
            }
            let seen = (sim.violations(), sim.glass());
            assert_eq!(seen, (vec![], mixed_glass()), "{wiring:?}");
        }
    }
}

/// For some instruction time, the transfer leaves 0, 1 or 2 µs to wait.
#[test]
fn a_wait_with_nothing_left_of_it_is_not_asked_for() {
    for wiring in Wiring::ALL {
        let sim = Simulator::new();
        St7920::new(wiring.connect(&sim, Timing::DATASHEET))
            .init()
            .unwrap();
        sim.reset_stats();
        for us in 0..100 {
            let mut timing = Timing::DATASHEET;
            timing.instruction_us = us;
            let mut bus = wiring.connect_with(&sim, timing, || NrfTimer(sim.delay()));
            Interface::wait_us(&mut bus, 0);
            Interface::write(&mut bus, Register::Data, b"ab").unwrap();
            Interface::finish(&mut bus).unwrap();
            pollster::block_on(async {
                AsyncInterface::wait_us(&mut bus, 0).await;
                AsyncInterface::write(&mut bus, Register::Data, b"ab").await?;
                AsyncInterface::finish(&mut bus).await
            })
            .unwrap();
        }
        assert!(sim.stats().delays > 0, "{wiring:?}");
    }
}

#[test]
fn no_bus_relies_on_a_wait_of_one_microsecond() {
    for wiring in Wiring::ALL {
        let sim = Simulator::new();
        let delay = || TimDelay::f1(&sim, 1_000_000);
        let mut lcd = St7920::new(wiring.connect_with(&sim, Timing::DATASHEET, delay));
        draw_mixed(&mut lcd);
        lcd.init().unwrap();
        let seen = (sim.violations(), sim.glass());
        assert_eq!(seen, (vec![], mixed_glass()), "{wiring:?}");
    }
}

/// The text ends in a wide character, whose second byte is the last of its flush.
#[track_caller]
fn show_on_one_wire<D>(hz: u32, told: u32, timing: Timing, pacer: impl Fn(&Simulator) -> D)
where
    D: Pacer + AsyncPacer,
{
    for is_async in [false, true] {
        let sim = Simulator::new();
        let bus = Serial::new(OneWireSpi::new(&sim, hz), sim.cs(), pacer(&sim));
        let mut lcd = St7920::new(bus.with_clock_hz(told).with_timing(timing));
        lcd.init().unwrap();
        lcd.text().write(format_args!("21℃"));
        if is_async {
            pollster::block_on(lcd.flush_async()).unwrap();
        } else {
            lcd.flush().unwrap();
        }
        let case = format!("{hz} Hz, told {told}, async: {is_async}");
        assert_eq!(sim.violations(), [], "{case}");
        assert_eq!(sim.text()[0], "21℃", "{case}");
    }
}

#[test]
fn the_last_byte_is_out_before_chip_select_falls() {
    let stopwatch = |sim: &Simulator| Stopwatch::new(sim.counter(1_000_000), 1_000_000);
    let usual = Timing::DATASHEET;
    for hz in [62_500, 125_000, 250_000, 1_000_000, 2_000_000] {
        show_on_one_wire(hz, 0, usual, Simulator::delay);
        for told in [0, hz, 2_500_000] {
            show_on_one_wire(hz, told, usual, stopwatch);
        }
    }
    // These clocks pace themselves.
    for (hz, told) in [(31_250, 31_250), (62_500, 220_000), (200_000, 200_000)] {
        show_on_one_wire(hz, told, usual, Simulator::delay);
    }
    // A delay that is told the clock counts on the transfer, so it needs that much to spare.
    show_on_one_wire(1_600_000, 1_600_000, Timing::SLOW, Simulator::delay);
}
