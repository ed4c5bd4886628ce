//! Reading, with R/W wired.

use embedded_hal::delay::DelayNs;
use st7920_display::{
    Instruction, Panel, Ram, St7920,
    interface::{BusError, ParallelRw, ReadInterface, Register, Timing},
    sim::{Effect, Fault, InjectedError, Simulator},
};

use crate::support::{
    any_bus::{parallel, pins4, pins8},
    rig::{draw_mixed, mixed_glass},
};

/// Runs a generic test on the 8-bit and the 4-bit bus, each showing the mixed screen.
macro_rules! on_both_widths {
    ($test:ident) => {
        on_both_widths!($test, pins8);
        on_both_widths!($test, pins4);
    };
    ($test:ident, $pins:ident) => {
        let sim = Simulator::new();
        let bus = ParallelRw::new(parallel(&sim, $pins(&sim), Timing::DATASHEET), sim.rw());
        let mut lcd = St7920::new(bus);
        draw_mixed(&mut lcd);
        lcd.init().unwrap();
        $test(&sim, &mut lcd);
    };
}

trait Readable: ReadInterface<Error = BusError<InjectedError, InjectedError>> {}
impl<I: ReadInterface<Error = BusError<InjectedError, InjectedError>>> Readable for I {}

#[test]
fn ram_and_the_address_counter_read_back() {
    fn test(sim: &Simulator, lcd: &mut St7920<impl Readable>) {
        assert_eq!(lcd.read_address_counter(), Ok(0x12));
        assert_eq!(
            lcd.read_ram(Ram::Ddram(0)).unwrap()[..4],
            [0xCEC2, 0xB6C8, 0x0002, 0x2020]
        );
        assert_eq!(
            lcd.read_ram(Ram::Ddram(1)).unwrap()[0],
            u16::from_be_bytes(*b"ok")
        );
        assert_eq!(
            lcd.read_ram(Ram::Cgram(1)).unwrap()[4..9],
            [0, 0x1FF8, 0x1FF8, 0x1FF8, 0]
        );
        lcd.send(Instruction::GdramAddress { row: 3, word: 15 })
            .unwrap();
        lcd.send(Instruction::WriteWord(0xA55A)).unwrap();
        assert_eq!(lcd.read_ram(Ram::Gdram(3)).unwrap()[15], 0xA55A);
        lcd.flush().unwrap();
        assert_eq!((sim.glass(), sim.violations()), (mixed_glass(), vec![]));
    }
    on_both_widths!(test);
}

#[test]
fn repair_rewrites_only_what_differs() {
    fn test(sim: &Simulator, lcd: &mut St7920<impl Readable>) {
        assert_eq!(lcd.repair(), Ok(0));
        sim.inject(Fault::CorruptRam { words: 60, seed: 1 });
        assert_ne!(sim.glass(), mixed_glass());
        sim.start_recording();
        let repaired = lcd.repair().unwrap();
        let events = sim.stop_recording();
        assert!((20..=60).contains(&repaired), "{repaired}");
        assert_eq!((sim.glass(), sim.violations()), (mixed_glass(), vec![]));
        // Damage out of view is only noted, to be rewritten before it can be seen.
        let written = events
            .iter()
            .filter(|event| event.register == Register::Data)
            .count();
        assert_eq!(written, 2 * repaired);

        sim.inject(Fault::PowerLoss);
        sim.delay().delay_ms(40);
        lcd.repair().unwrap();
        assert_eq!(sim.glass(), mixed_glass());

        lcd.set_standby(true);
        assert_eq!((lcd.repair(), sim.registers().standby), (Ok(0), true));
    }
    on_both_widths!(test);
}

#[test]
fn a_failed_read_loses_nothing() {
    fn test(sim: &Simulator, lcd: &mut St7920<impl Readable>) {
        sim.reset_stats();
        lcd.read_ram(Ram::Gdram(0)).unwrap();
        for after_calls in (0..sim.stats().hal_calls * 9 / 10).step_by(37) {
            sim.inject(Fault::HalError {
                after_calls,
                effect: Effect::Nothing,
            });
            assert!(lcd.read_ram(Ram::Gdram(0)).is_err());
            lcd.flush().unwrap();
            assert_eq!(sim.glass(), mixed_glass(), "{after_calls}");
        }
    }
    on_both_widths!(test);
}

#[test]
fn a_panel_that_stays_busy_times_out_with_the_likely_causes() {
    fn test(sim: &Simulator, lcd: &mut St7920<impl Readable>) {
        sim.inject(Fault::Disconnect { after_clocks: 0 });
        lcd.text().write("!");
        sim.reset_stats();
        let error = lcd.flush().unwrap_err();
        assert_eq!(
            (error, sim.stats().elapsed.as_millis()),
            (BusError::BusyTimeout, 10)
        );
        assert!(error.to_string().contains("PSB"));
        sim.clear_faults();
        lcd.flush().unwrap();
        assert_eq!(sim.text()[1], "ok!");
    }
    on_both_widths!(test);
}

#[test]
fn repair_reads_only_the_words_in_use() {
    let sim = Simulator::with_panel(Panel::Size128x32);
    let bus = ParallelRw::new(parallel(&sim, pins8(&sim), Timing::DATASHEET), sim.rw());
    let mut lcd = St7920::with_panel(bus, Panel::Size128x32);
    lcd.init().unwrap();
    sim.reset_stats();
    assert_eq!(lcd.repair(), Ok(0));
    assert!(sim.stats().instructions < 41 * 35);

    // 8 words in each of 32 rows, and all of the glyphs and the text.
    sim.inject(Fault::CorruptRam {
        words: u16::MAX,
        seed: 2,
    });
    assert_eq!(lcd.repair(), Ok(256 + 64 + 64));
    assert!(sim.glass().is_blank());
}
