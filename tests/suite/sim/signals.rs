//! The simulator catches signals that are badly timed or badly framed.

use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::SpiBus};
use st7920_display::{
    interface::Timing,
    sim::{
        Simulator,
        ViolationKind::{self, *},
    },
};

use super::{kinds, powered, send};
use crate::support::any_bus::Wiring;

#[test]
fn a_byte_that_comes_too_early_is_dropped() {
    let sim = Simulator::new();
    send(&sim, &[0x34]);
    assert_eq!(
        (kinds(&sim), sim.registers().extended),
        (vec![TooEarly], false)
    );

    for (wait_ns, is_taken) in [(47_999, false), (48_000, true)] {
        let (sim, frame) = (powered(), |byte: u8| [0xF8, byte & 0xF0, byte << 4]);
        sim.spi(1_000_000).write(&frame(0x30)).unwrap();
        sim.delay().delay_ns(wait_ns);
        sim.spi(1_000_000).write(&frame(0x0C)).unwrap();
        let stats = sim.stats();
        assert_eq!(
            (
                sim.registers().display_on,
                stats.instructions + stats.dropped
            ),
            (is_taken, 2)
        );
        assert_eq!(sim.violations().is_empty(), is_taken);
    }
}

#[test]
fn serial_mistakes_are_caught() {
    type Mistake = fn(&Simulator);
    let cases: [(Mistake, ViolationKind); 7] = [
        (
            |sim| sim.spi(2_600_000).write(&[0xF8, 0x30, 0]).unwrap(),
            Signal,
        ),
        (|sim| sim.spi(100_000).write(&[0x30]).unwrap(), Framing),
        (
            |sim| sim.spi(100_000).write(&[0xF8, 0x31, 0]).unwrap(),
            Framing,
        ),
        (
            |sim| sim.spi(100_000).write(&[0xF8, 0x30, 0xF8]).unwrap(),
            Framing,
        ),
        (|sim| sim.spi(100_000).write(&[0xFC]).unwrap(), Framing),
        (
            |sim| {
                sim.cs().set_low().unwrap();
                sim.sid().set_high().unwrap();
            },
            Deselected,
        ),
        (
            |sim| {
                sim.rst().set_low().unwrap();
                sim.rst().set_high().unwrap();
            },
            Signal,
        ),
    ];
    for (i, (mistake, kind)) in cases.into_iter().enumerate() {
        let sim = powered();
        mistake(&sim);
        assert_eq!(kinds(&sim), [kind], "case {i}");
    }
}

#[test]
fn a_buffered_bus_catches_a_missing_flush() {
    for flushes in [false, true] {
        let sim = powered();
        let mut spi = sim.spi(1_000_000).buffered();
        for frame in [[0xF8, 0x30, 0x00], [0xF8, 0x00, 0xC0]] {
            sim.delay().delay_us(48);
            spi.write(&frame).unwrap();
            if flushes {
                spi.flush().unwrap();
            }
        }
        sim.cs().set_low().unwrap();
        spi.flush().unwrap();
        assert_eq!(
            kinds(&sim),
            if flushes {
                vec![]
            } else {
                vec![Deselected, TooEarly]
            }
        );
    }
}

#[test]
fn each_short_pulse_setup_and_hold_is_caught() {
    type Shorten = fn(&mut Timing);
    let cases: [(Wiring, Shorten, &str); 6] = [
        (
            Wiring::BitBang,
            |timing| timing.clock_phase_ns = 199,
            "clock's",
        ),
        (
            Wiring::BitBang,
            |timing| timing.clock_phase_ns = 39,
            "SID's setup",
        ),
        (
            Wiring::FourBit,
            // The time to rise would fill the cycle by itself.
            |timing| (timing.enable_cycle_ns, timing.rise_ns) = (1_199, 0),
            "E's cycle",
        ),
        (
            Wiring::EightBit,
            |timing| timing.enable_pulse_ns = 139,
            "write pulse",
        ),
        (
            Wiring::EightBitRw,
            |timing| timing.enable_pulse_ns = 99,
            "read data",
        ),
        (
            Wiring::EightBitRw,
            |timing| timing.setup_ns = 9,
            "setup time of RS",
        ),
    ];
    for (wiring, shorten, words) in cases {
        let mut timing = Timing::DATASHEET;
        shorten(&mut timing);
        let sim = Simulator::new();
        let mut lcd = st7920_display::St7920::new(wiring.connect_finely(&sim, timing));
        lcd.init().unwrap();
        assert!(
            sim.violations()
                .iter()
                .any(|violation| violation.to_string().contains(words)),
            "{words}"
        );
    }
}

#[test]
fn parallel_hold_times_and_contention_are_caught() {
    let sim = powered();
    let (mut e, mut rs, [mut db0, ..]) = (sim.e(), sim.rs(), sim.data_pins());
    e.set_high().unwrap();
    sim.delay().delay_us(1);
    e.set_low().unwrap();
    db0.set_low().unwrap();
    rs.set_low().unwrap();
    sim.delay().delay_us(1);
    sim.rw().set_high().unwrap();
    sim.delay().delay_us(1);
    e.set_high().unwrap();
    let report: String = sim.violations().iter().map(ToString::to_string).collect();
    for words in ["data hold", "hold time of RS", "held low during a read"] {
        assert!(report.contains(words), "{report}");
    }
}
