//! The simulator takes the serial habits of shipped programs: polling the busy flag, and SPI mode 3.

use embedded_hal::{
    delay::DelayNs,
    digital::OutputPin,
    spi::{MODE_0, MODE_1, MODE_2, MODE_3, SpiBus},
};
use proptest::{collection::vec, prelude::*, sample::select};
use st7920_display::{
    St7920,
    interface::Serial,
    sim::{Effect, Fault, Simulator, ViolationKind},
};

use super::powered;
use crate::support::{for_all, thinned};

/// A start-up and 温, with the sync byte of each.
const PROGRAM: [[u8; 3]; 5] = [
    [0xF8, 0x30, 0x00],
    [0xF8, 0x00, 0xC0],
    [0xF8, 0x80, 0x00],
    [0xFA, 0xC0, 0xE0],
    [0xFA, 0xC0, 0x20],
];

#[test]
fn a_poll_of_the_busy_flag_is_reported_and_does_no_harm() {
    let sim = powered();
    for frame in PROGRAM {
        sim.spi(100_000).write(&[0xFC, 0x00, 0x00]).unwrap();
        sim.spi(100_000).write(&frame).unwrap();
    }
    assert_eq!(sim.text()[0], "温");
    let [reads] = &sim.violations()[..] else {
        panic!("{:?}", sim.violations());
    };
    assert_eq!(reads.count, 5);
    assert!(reads.to_string().contains("read of the busy flag"));
}

#[test]
fn no_serial_read_reaches_the_controller() {
    let read = (
        select(vec![0xFC_u8, 0xFE]),
        select(vec![0x00_u8, 0xFF]),
        0..4_usize,
    );
    let strategy = (
        vec(vec(read, 0..3), 5),
        any::<bool>(),
        select(vec![MODE_0, MODE_3]),
    );
    for_all(200, strategy, |(reads, pulses_cs, mode)| {
        let sim = powered();
        let mut spi = sim.spi(100_000).with_mode(mode);
        for (reads, frame) in reads.into_iter().zip(PROGRAM) {
            let mut octets = Vec::new();
            for (header, filler, len) in reads {
                octets.push(header);
                octets.extend([filler].repeat(len));
                // Behind ones, a further header cannot be told from that of a write.
                if filler != 0 {
                    break;
                }
            }
            for octet in octets.into_iter().chain(frame) {
                sim.cs().set_high().unwrap();
                spi.write(&[octet]).unwrap();
                sim.cs().set_state((!pulses_cs).into()).unwrap();
            }
        }
        assert_eq!((&*sim.text()[0], sim.stats().instructions), ("温", 5));
    });
}

#[test]
fn raising_the_clock_to_idle_is_no_violation() {
    // Chip select is low or tied high, and the clock is raised once or before every byte.
    for (has_cs, rests_low) in [(false, false), (true, false), (true, true)] {
        let sim = powered();
        let (mut sclk, mut sid, mut cs) = (sim.sclk(), sim.sid(), sim.cs());
        for frame in PROGRAM {
            cs.set_state((!has_cs).into()).unwrap();
            sclk.set_high().unwrap();
            cs.set_high().unwrap();
            for i in 0..24 {
                sclk.set_low().unwrap();
                sid.set_state((frame[i / 8] << (i % 8) >= 0x80).into())
                    .unwrap();
                sim.delay().delay_us(2);
                sclk.set_high().unwrap();
                sim.delay().delay_us(2);
            }
            sclk.set_state((!rests_low).into()).unwrap();
        }
        let found = (&*sim.text()[0], sim.violations());
        assert_eq!(found, ("温", vec![]), "{has_cs} {rests_low}");
    }
}

#[test]
fn a_whole_clock_pulse_while_deselected_is_still_reported() {
    let sim = powered();
    sim.cs().set_low().unwrap();
    sim.sclk().set_high().unwrap();
    sim.delay().delay_us(1);
    sim.sclk().set_low().unwrap();
    assert_eq!(sim.violations()[0].kind, ViolationKind::Deselected);
}

#[test]
fn the_driver_runs_in_modes_0_and_3_and_is_caught_in_the_others() {
    for (mode, works) in [
        (MODE_0, true),
        (MODE_1, false),
        (MODE_2, false),
        (MODE_3, true),
    ] {
        for starts_selected in [false, true] {
            let sim = Simulator::new();
            sim.cs().set_state(starts_selected.into()).unwrap();
            let spi = sim.spi(2_500_000).with_mode(mode).buffered();
            let mut lcd = St7920::text_only(Serial::new(spi, sim.cs(), sim.delay()));
            lcd.text().write("温");
            lcd.init().unwrap();
            assert_eq!(sim.violations().is_empty(), works, "{mode:?}");
            assert!(!works || sim.text()[0] == "温", "{mode:?}");
        }
    }
}

#[test]
fn a_failed_call_in_mode_3_is_cured_by_the_next_flush() {
    for after_calls in 0..40 {
        let sim = Simulator::new();
        let spi = sim.spi(1_000_000).with_mode(MODE_3).buffered();
        let mut lcd = St7920::text_only(Serial::new(spi, sim.cs(), sim.delay()));
        lcd.init().unwrap();
        lcd.text().write("温度 is 21 degs\nand rising");
        let effect = Effect::Half;
        sim.inject(Fault::HalError {
            after_calls,
            effect,
        });
        assert!(lcd.flush().is_err());
        lcd.flush().unwrap();
        assert_eq!(sim.text()[..2], ["温度 is 21 degs", "and rising"]);
    }
}

/// Ones that a cut leaves on the wire make the next sync byte look like a read's.
#[test]
fn a_cut_with_chip_select_tied_high_is_cured_by_the_next_flush() {
    for after_clocks in thinned(0..400) {
        let sim = Simulator::new();
        let mut lcd = St7920::text_only(Serial::without_cs(sim.spi(1_000_000), sim.delay()));
        lcd.init().unwrap();
        lcd.text().write("温度 is 21 degs\nand rising");
        sim.inject(Fault::Disconnect { after_clocks });
        lcd.flush().unwrap();
        sim.clear_faults();
        lcd.invalidate();
        lcd.flush().unwrap();
        let expected = ["温度 is 21 degs", "and rising", "", ""];
        assert_eq!(sim.text(), expected, "after {after_clocks} clocks");
    }
}
