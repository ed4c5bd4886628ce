//! What the plan notes as a task begins, and once it has gone out.

use super::{InFlight, Phase, Plan};
use crate::{
    flush::{
        controls::Controls,
        pass::Pass,
        task::{Action, Link, Purpose, Run, Task},
        wait::Owed,
    },
    instruction::op,
    memory::{Memory, WordSet},
    ram::Ram,
    screen::Screen,
};

impl<G: WordSet> Plan<G> {
    /// Notes that a task is about to go out. The bus may fail at any bit of it, so this records the
    /// waits and the damage that even a part of the task could cause.
    #[inline(never)] // Inlined, it makes firmware larger.
    pub fn begin(&mut self, task: Task, link: Link<'_>) {
        if let Action::Wait(_) = task.action {
            return;
        }
        if let (
            Purpose::Tile,
            Action::Run(Run {
                ram: Ram::Gdram(row),
                ..
            }),
        ) = (task.purpose, task.action)
        {
            self.in_flight = InFlight::Tile(row);
            return;
        }
        self.in_flight = InFlight::Other;
        if task.purpose == Purpose::Recovery {
            self.owed = Owed(self.recovery.wait_after(&self.registers, link));
        }
        if let Action::Basic(op::CLEAR | op::HOME) = task.action {
            self.owed.0 = self.owed.0.max(link.slowest_us().into());
        }
        // Recovery sends Clear only at start-up, when all of RAM is noise. An emulator's Clear may
        // wipe the graphics and the glyphs as well as the text.
        let loses_all = task.purpose == Purpose::Recovery || self.registers.is_emulated();
        match task.action {
            Action::Run(
                run @ Run {
                    ram: Ram::Gdram(row),
                    ..
                },
            ) => return self.stale.forget_sums(row, run.words()),
            Action::Basic(op::CLEAR) if !loses_all => self.stale.set_ddram(u16::MAX),
            // The driver does not track where a user's raw data goes, so after that too, every word
            // of RAM has to be sent again.
            Action::Basic(op::CLEAR) | Action::Word(_) => self.stale.insert_all(),
            _ => return,
        }
        self.rewind();
    }

    /// Notes that a task has gone out whole.
    #[inline(never)] // Inlined, it makes firmware larger.
    pub fn confirm<M: Memory>(&mut self, task: Task, screen: &Screen<M>, link: Link<'_>) {
        self.in_flight = InFlight::Nothing;
        match (task.purpose, task.action, &mut self.phase) {
            (Purpose::Recovery, ..) => self.recovery.advance(&self.registers, link),
            (Purpose::BeginPass, ..) => self.begin_pass(screen, true),
            (Purpose::Sweep, Action::Run(run), Phase::InPass(pass)) => pass.move_past(run),
            (Purpose::EndPass, ..) => self.end_pass(screen),
            _ => {}
        }
        match task.action {
            Action::Wait(wait) => self.owed.pay(wait),
            // The tiles are confirmed as a whole, once all their rows have gone out.
            Action::Run(run) if run.len > 0 && task.purpose != Purpose::Tile => {
                self.note_sent(run, screen)
            }
            Action::Basic(op::CLEAR) => {
                // DDRAM is blank now, so only the text that is not blank has to be sent.
                self.stale.set_ddram(0);
                self.seen.note_clear();
                self.seen.collect_text(screen, self.view, &mut self.stale);
            }
            _ => {}
        }
        self.registers.apply(task.action);
    }

    /// Takes a run's words out of the stale set. The row's words that can never be sent are taken
    /// out too. A coarse set would otherwise keep the whole half row stale, and the flush would not
    /// end.
    fn note_sent<M: Memory>(&mut self, run: Run, screen: &Screen<M>) {
        let unsendable = !screen.sendable(self.view.place(run.ram));
        self.stale.remove(run.ram, run.words() | unsendable);
        match (run.ram, self.controls) {
            (Ram::Ddram(line), _) => (run.first..run.first + run.len).for_each(|word| {
                (self.seen).note_text(line, word, screen.text_word(line, word));
            }),
            // An emulator paints a glyph only when its cell is written, so those cells must be sent
            // again.
            (Ram::Cgram(glyph), Some(controls)) if self.registers.is_emulated() => {
                (controls.forget_text)(&mut self.seen, u16::from(glyph * 2));
                self.seen.collect_text(screen, self.view, &mut self.stale);
            }
            _ => {}
        }
    }

    /// Starts a pass. With self-healing, it also repeats recovery and marks a slice of RAM as
    /// stale.
    pub(super) fn begin_pass<M: Memory>(&mut self, screen: &Screen<M>, may_heal: bool) {
        let words = screen.settings.healing_words;
        let healer = self.controls.filter(|_| may_heal && words > 0);
        if let Some(Controls { heal, .. }) = healer {
            self.recovery.repeat();
            // Only Home undoes a shift that noise has caused, and it needs a long wait. So it is
            // sent only once in each round through the screen.
            if heal(&mut self.healing, words, &mut self.stale) {
                self.registers.doubt_shift();
            }
        }
        // Self-healing's recovery leaves the controller in the extended instruction set. Graphics
        // need that set too, so the pass sends them first and saves one switch.
        self.phase = Phase::InPass(Pass::new(
            healer.is_some() || self.registers.function().extended,
        ));
        self.choose_view(screen);
    }

    /// Ends a pass. If the user drew between the steps of a flush, words behind it are stale, and another
    /// begins.
    fn end_pass<M: Memory>(&mut self, screen: &Screen<M>) {
        self.awaits_pass &= !self.is_view_shown();
        if self.is_pending_before(screen, Ram::Ddram(0)) {
            // With page flip, the page is still hidden. Self-healing would add more stale words and
            // hold it back longer, so this pass does not heal.
            self.begin_pass(screen, !screen.flips_pages());
        } else {
            self.phase = Phase::Settled;
        }
    }
}
