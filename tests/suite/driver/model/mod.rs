//! Any mix of operations and faults, on any bus, panel, memory and chip, ends with the right glass.

pub mod graphics;
pub mod operations;
mod wanted;

use std::cell::Cell;

use embedded_hal::delay::DelayNs;
use graphics::{Modelled, Picture};
use operations::{Drawing, Edit, Operation, operation};
use proptest::{
    collection::vec,
    sample::{select, subsequence},
};
use st7920_display::{
    Instruction, Panel, Progress,
    interface::Timing,
    memory::{Buffered, Shadowed, TextOnly},
    sim::{Effect, Fault, Quirk, ViolationKind},
};
use wanted::Wanted;

use crate::{
    driver::panels::PANELS,
    support::{
        any_bus::Wiring,
        for_all, is_thorough, poll_at_most,
        rig::{Lettered, LetteredTextOnly, Rig},
        tried,
    },
};

const OPERATIONS_PER_CASE: usize = 100;

/// What the driver is connected to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Module {
    Chip,
    /// The driver is in emulator mode, for these two.
    ChipTakenForEmulator,
    Emulator,
}

struct Machine<M: Modelled> {
    module: Module,
    /// Most flushes are calls of `show`, and most drawing reaches the driver only through those.
    uses_show: bool,
    rig: Rig<M>,
    wanted: Wanted,
    quirks: Vec<Quirk>,
    /// A fault has happened whose cure is still on its way, so violations are to be expected.
    is_recovering: bool,
    has_used_reverse: bool,
    has_sent_raw: bool,
    /// Something has happened after which a text-only driver must be given its graphics again.
    are_bands_due: bool,
}

impl<M: Modelled> Machine<M> {
    /// What docs/silicon.md lists as depending on the chip.
    fn depends_on_a_quirk(&self, operation: &Operation) -> bool {
        let has = |quirk| self.quirks.contains(&quirk);
        match operation {
            Operation::Edit(Edit::Shift(_)) => {
                has(Quirk::HomeKeepsShift) || has(Quirk::ShiftMovesGraphics)
            }
            Operation::Raw(instructions) => instructions.iter().any(|instruction| {
                let shifts = matches!(
                    instruction,
                    Instruction::ShiftDisplay(_) | Instruction::EntryMode { shift: true, .. }
                );
                shifts && has(Quirk::HomeKeepsShift)
            }),
            _ => false,
        }
    }

    fn flush(&mut self) -> Result<(), String> {
        if self.uses_show {
            self.are_bands_due = false;
            self.rig.lcd.show(&Picture::of(&self.wanted.dots))
        } else {
            self.rig.lcd.flush()
        }
    }

    async fn flush_async(&mut self) -> Result<(), String> {
        if self.uses_show {
            self.are_bands_due = false;
            self.rig
                .lcd
                .show_async(&Picture::of(&self.wanted.dots))
                .await
        } else {
            self.rig.lcd.flush_async().await
        }
    }

    fn show_steps(&mut self, steps: u16, budget: u32) -> Result<Progress, String> {
        let (Rig { sim, lcd, .. }, picture) = (&mut self.rig, Picture::of(&self.wanted.dots));
        let most = budget.max(if M::KEEPS_GRAPHICS { 4 } else { 80 });
        for _ in 0..steps.min(5_000) {
            sim.reset_stats();
            let progress = lcd.show_step(&picture, budget)?;
            assert!(sim.stats().instructions <= most.into() || self.is_recovering);
            if progress == Progress::Done {
                return Ok(progress);
            }
        }
        Ok(Progress::Pending)
    }

    fn init(&mut self) {
        self.rig.lcd.init().unwrap();
        // To a 4-bit controller that is already in step, the start-up nibbles are function set 33H.
        self.is_recovering |= matches!(self.rig.wiring, Wiring::FourBit | Wiring::FourBitRw);
    }

    fn fail(&self, failure: Option<(u64, Effect)>) {
        if let Some((after_calls, effect)) = failure {
            self.rig.sim.inject(Fault::HalError {
                after_calls,
                effect,
            });
        }
    }

    fn perform(&mut self, operation: &Operation) {
        if self.depends_on_a_quirk(operation) {
            return;
        }
        let (sim, lcd) = (self.rig.sim.clone(), &mut self.rig.lcd);
        // A font's characters are graphics too.
        self.are_bands_due |= M::HAS_FONT && matches!(operation, Operation::Edit(_));
        self.are_bands_due |= matches!(
            operation,
            Operation::Edit(Edit::Draw(_) | Edit::Highlight(_) | Edit::ClearText)
                | Operation::Init
                | Operation::Reset
                | Operation::Raw(_)
        );
        match operation {
            // The next `show` must undo whatever else has been drawn.
            Operation::Edit(Edit::Draw(drawing @ Drawing::Invert(_))) if self.uses_show => {
                let mut other = self.wanted.dots.clone();
                graphics::draw_on_reference(drawing, &mut other);
                M::draw(drawing, lcd);
                M::send(&other, lcd);
            }
            Operation::Edit(Edit::Draw(drawing)) if self.uses_show => {
                graphics::draw_on_reference(drawing, &mut self.wanted.dots);
            }
            Operation::Edit(edit) => {
                self.has_used_reverse |= matches!(edit, Edit::Reverse(_, true));
                self.wanted.apply(edit, lcd);
            }
            Operation::Flush => {
                let cost = lcd.pending_cost();
                sim.reset_stats();
                self.flush().unwrap();
                let is_foreseen = sim.stats().instructions <= cost.into();
                assert!(is_foreseen || self.is_recovering || self.uses_show);
                self.check();
            }
            Operation::FlushAsync => {
                pollster::block_on(self.flush_async()).unwrap();
                self.check();
            }
            Operation::Step(budget) => {
                sim.reset_stats();
                let progress = lcd.flush_step(*budget).unwrap();
                assert!(
                    sim.stats().instructions <= u64::from(*budget).max(4) || self.is_recovering
                );
                if progress == Progress::Done {
                    self.check();
                }
            }
            // Drawing on the driver and showing a picture do not mix.
            Operation::ShowSteps(..) | Operation::ShowChanging(..) if !self.uses_show => {}
            &Operation::ShowSteps(steps, budget, failure) => {
                self.fail(failure);
                let result = self.show_steps(steps, budget);
                sim.clear_faults();
                self.are_bands_due = result != Ok(Progress::Done);
                match result {
                    Ok(Progress::Done) => self.check(),
                    Ok(Progress::Pending) => assert!(steps < u16::MAX, "no end"),
                    Err(_) => self.after_fault(),
                }
            }
            &Operation::ShowChanging(call, at, failure) => {
                self.fail(failure);
                let result =
                    call.show(&mut self.rig.lcd, &Picture::changing(&self.wanted.dots, at));
                sim.clear_faults();
                self.are_bands_due = true;
                assert!(result.is_ok() || failure.is_some());
                if failure.is_some() {
                    self.after_fault();
                }
            }
            Operation::Init => {
                self.init();
                self.check();
            }
            Operation::Reset => lcd.reset(&mut sim.rst()).unwrap(),
            Operation::Invalidate => lcd.invalidate(),
            Operation::Raw(instructions) => {
                self.has_sent_raw = true;
                for &instruction in instructions {
                    self.has_used_reverse |= matches!(instruction, Instruction::ToggleReverse(_));
                    lcd.send(instruction).unwrap();
                }
            }
            &Operation::Fail(after_calls, effect) => {
                sim.reset_stats();
                self.fail(Some((after_calls, effect)));
                let result = self.flush();
                assert_eq!(result.is_err(), sim.stats().hal_calls > after_calls);
                sim.clear_faults();
                self.after_fault();
            }
            Operation::Cancel(polls) => {
                poll_at_most(*polls, self.flush_async());
                self.after_fault();
            }
            Operation::GiveUp(cuts) => {
                for (i, cut) in cuts.iter().enumerate() {
                    if i > 0 {
                        self.init();
                    }
                    self.perform(cut);
                    self.wanted.apply(&Edit::ClearScreen, &mut self.rig.lcd);
                    // A further `show` would hide whatever the flush has missed.
                    self.rig.lcd.flush().unwrap();
                    self.are_bands_due = false;
                    self.check();
                }
            }
            Operation::Damage(fault) => {
                sim.inject(fault.clone());
                // Noise can leave a polled bus reading "busy" for ever.
                let was_cut = self.flush().is_err();
                sim.clear_faults();
                self.cure(was_cut);
            }
            &Operation::Restart(after_clocks, assumes) => {
                sim.inject(Fault::Disconnect { after_clocks });
                let _ = lcd.flush();
                self.wanted = Wanted::new(lcd.panel(), self.module);
                self.rig.restart_mcu();
                if assumes {
                    self.rig.lcd.assume_running();
                }
                self.rig.lcd.set_emulator_mode(self.module != Module::Chip);
                self.after_fault();
            }
        }
    }

    fn cure(&mut self, was_cut: bool) {
        self.after_fault();
        let Rig { sim, lcd, .. } = &mut self.rig;
        if self.wanted.healing == 0 || self.wanted.standby {
            lcd.invalidate();
            return;
        }
        // Healing keeps no power-on wait; the time between real flushes does that.
        sim.delay().delay_ms(40);
        // The rest of a flush that failed takes no new slice, so it does not count.
        for _ in 0..608_u16.div_ceil(self.wanted.healing) + u16::from(was_cut) {
            self.flush().unwrap();
        }
        self.check();
    }

    /// The reset pin is for what docs/silicon.md says that nothing else can put right.
    fn after_fault(&mut self) {
        (self.is_recovering, self.are_bands_due) = (true, true);
        let Rig { sim, lcd, .. } = &mut self.rig;
        let (registers, has) = (sim.registers(), |quirk| self.quirks.contains(&quirk));
        let may_be_reversed = self.has_used_reverse || registers.reversed != [false; 4];
        let stays_shifted = registers.text_shift != 0 && has(Quirk::HomeKeepsShift);
        // Emulator mode sends no scroll address, so it cannot undo one that noise has set on a chip.
        let stays_scrolled = self.module != Module::Chip && registers.scroll_address != 0;
        if may_be_reversed
            || stays_shifted
            || stays_scrolled
            || registers.asleep
            || has(Quirk::KeepsHalfAddress)
        {
            lcd.reset(&mut sim.rst()).unwrap();
        }
    }

    fn check(&mut self) {
        match (std::mem::take(&mut self.are_bands_due), self.uses_show) {
            (true, true) => self.flush().unwrap(),
            (true, false) => M::send(&self.wanted.dots, &mut self.rig.lcd),
            (false, _) => {}
        }
        // Without a framebuffer, a font's characters go off with the graphics that they lie in.
        if M::KEEPS_GRAPHICS || !M::HAS_FONT || self.wanted.graphics {
            self.wanted.assert_on(&self.rig.sim);
        }
        if !std::mem::take(&mut self.is_recovering) {
            assert!(self.rig.is_released());
            // Raw instructions may ask for what the datasheet leaves undefined.
            let mut violations = self.rig.sim.violations();
            violations.retain(|violation| {
                !(self.has_sent_raw && violation.kind == ViolationKind::Undefined)
            });
            assert_eq!(violations, []);
        }
        self.rig.sim.clear_violations();
    }
}

fn run<M: Modelled>(module: Module, uses_show: bool, cases: u32, fault_percent: u32) {
    // 128×64 is the one that folds, so it gets half the cases.
    let panels = [PANELS, &[Panel::Size128x64; 6]].concat();
    let operations = vec(operation(fault_percent), OPERATIONS_PER_CASE);
    let scrolled = Cell::new(0);
    let quirks = subsequence(Quirk::ALL, 0..=Quirk::ALL.len() * 2 / 3);
    let strategy = (select(&Wiring::ALL[..]), select(panels), quirks, operations);
    for_all(cases, strategy, |(wiring, panel, quirks, operations)| {
        let rig = Rig::<M>::wired(wiring, panel, Timing::DATASHEET).with_quirks(&quirks);
        let mut machine = Machine {
            module,
            uses_show,
            rig,
            quirks,
            wanted: Wanted::new(panel, module),
            is_recovering: false,
            has_used_reverse: false,
            has_sent_raw: false,
            are_bands_due: false,
        };
        machine.rig.sim.set_emulator(module == Module::Emulator);
        machine.rig.lcd.set_emulator_mode(module != Module::Chip);
        for (i, operation) in operations.iter().chain([&Operation::Flush]).enumerate() {
            let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
                machine.perform(operation)
            }));
            assert!(outcome.is_ok(), "at operation {i}: {operation:?}");
            let is_between_pages = machine.rig.sim.registers().scroll_address % 32 != 0;
            scrolled.set(scrolled.get() + u32::from(is_between_pages));
        }
    });
    let was_tried =
        scrolled.get() > cases || !M::KEEPS_GRAPHICS || module != Module::Chip || uses_show;
    // A quick run has too few cases to be sure of it.
    assert!(
        was_tried || tried(cases) < cases,
        "hardware scroll was hardly tried"
    );
}

/// A thorough run is 400,000 operations with faults and 80,000 without on a chip, and as many again
/// shared between `show` and emulator mode.
fn run_with_and_without_faults<M: Modelled>() {
    let (sound, faulty) = if is_thorough() {
        (800, 4_000)
    } else {
        (30, 50)
    };
    for (module, uses_show, share) in [
        (Module::Chip, false, 1),
        (Module::Chip, true, 2),
        (Module::Emulator, false, 6),
        (Module::Emulator, true, 6),
        (Module::ChipTakenForEmulator, false, 6),
    ] {
        run::<M>(module, uses_show, sound / share, 0);
        run::<M>(module, uses_show, faulty / share, 10);
    }
}

#[test]
fn a_buffered_driver_equals_the_reference() {
    run_with_and_without_faults::<Buffered>();
}

#[test]
fn a_shadowed_driver_equals_the_reference() {
    run_with_and_without_faults::<Shadowed>();
}

#[test]
fn a_text_only_driver_equals_the_reference() {
    run_with_and_without_faults::<TextOnly>();
}

#[test]
fn a_driver_with_a_font_equals_the_reference() {
    run_with_and_without_faults::<Lettered>();
}

#[test]
fn a_text_only_driver_with_a_font_equals_the_reference() {
    run_with_and_without_faults::<LetteredTextOnly>();
}
