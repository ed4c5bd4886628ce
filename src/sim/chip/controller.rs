//! The controller's memory, and how it takes bytes in and gives them out.

use std::{format, vec::Vec};

use super::{
    limits::{POWER_ON, Time, duration},
    quirk::{Quirk, Quirks},
    target::Target,
    touchscreen::Touchscreen,
};
use crate::{
    Panel,
    interface::Register,
    sim::{
        Event, Registers, Rom, Speed, Stats, ViolationKind,
        output::report::Violations,
        parts::fault::{Countdown, Noise},
    },
};

/// A byte as it comes off the bus.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Byte {
    pub register: Register,
    pub value: u8,
    pub follows_sync: bool,
    /// It came in 8-bit mode with DB3 to DB0 unconnected.
    pub lacks_low_nibble: bool,
}

#[derive(Debug)]
pub(crate) struct Controller {
    pub panel: Panel,
    pub rom: Rom,
    pub has_rom_glyphs: bool,
    pub has_rom_baseline: bool,
    pub speed: Speed,
    pub quirks: Quirks,
    pub emulator: Option<Touchscreen>,
    pub registers: Registers,
    pub gdram: [[u16; 16]; 64],
    pub ddram: [u16; 64],
    pub cgram: [u16; 64],
    pub target: Target,
    /// The first half of a GDRAM address.
    pub pending_row: Option<u8>,
    /// The first half of a word being written.
    pub pending_high: Option<u8>,
    /// RE and G as last written, unless open lines wrote them.
    pub written_modes: Option<(bool, bool)>,
    pub reads_low_next: bool,
    data_register: u8,
    pub is_in_reset: bool,
    pub has_started: bool,
    ready_at: Time,
    busy_until: Time,
    last_byte_at: Time,
    noise: Noise,
    pub lost_byte: Countdown,
    pub violations: Violations,
    pub stats: Stats,
    pub recording: Option<Vec<Event>>,
    /// This is kept only while a window exists.
    #[cfg(any(test, feature = "window"))]
    pub traffic: Option<std::boxed::Box<super::traffic::Traffic>>,
}

impl Controller {
    pub fn new(panel: Panel) -> Self {
        let mut controller = Self {
            panel,
            rom: Rom::default(),
            has_rom_glyphs: false,
            has_rom_baseline: false,
            speed: Speed::default(),
            quirks: Quirks::default(),
            emulator: None,
            registers: Registers::default(),
            gdram: [[0; 16]; 64],
            ddram: [0; 64],
            cgram: [0; 64],
            target: Target::Ddram,
            pending_row: None,
            pending_high: None,
            written_modes: None,
            reads_low_next: false,
            data_register: 0,
            is_in_reset: false,
            has_started: false,
            ready_at: 0,
            busy_until: 0,
            last_byte_at: 0,
            noise: Noise(7920),
            lost_byte: Countdown::default(),
            violations: Violations::default(),
            stats: Stats::default(),
            recording: None,
            #[cfg(any(test, feature = "window"))]
            traffic: None,
        };
        controller.power_on(0);
        controller
    }

    pub fn set_quirk(&mut self, quirk: Quirk, on: bool) {
        self.quirks.set(quirk, on);
        if quirk == Quirk::TextNoiseAtPowerOn && !self.has_started {
            self.lose_text();
        }
    }

    pub fn power_on(&mut self, now: Time) {
        self.reset_registers();
        self.lose_ram();
        self.ready_at = now + POWER_ON;
    }

    pub fn reset(&mut self) {
        self.reset_registers();
        if !self.quirks.has(Quirk::ResetKeepsRam) {
            self.lose_ram();
        }
    }

    fn reset_registers(&mut self) {
        self.registers = Registers::default();
        self.written_modes = Some((false, false));
        self.target = Target::Ddram;
        (self.pending_row, self.pending_high, self.reads_low_next) = (None, None, false);
        self.has_started = false;
        self.busy_until = 0;
    }

    fn lose_ram(&mut self) {
        let rams = [self.gdram.as_flattened_mut(), &mut self.cgram];
        for word in rams.into_iter().flatten() {
            *word = self.noise.word();
        }
        self.lose_text();
        self.set_emulator(self.emulator.is_some());
    }

    fn lose_text(&mut self) {
        let mut noise = Noise(self.noise.0);
        let is_noise = self.quirks.has(Quirk::TextNoiseAtPowerOn);
        self.ddram
            .fill_with(|| if is_noise { noise.word() } else { 0x2020 });
    }

    pub fn corrupt(&mut self, words: u16, seed: u64) {
        let mut noise = Noise(seed);
        for _ in 0..words {
            let word = match usize::from(noise.word()) % (1024 + 128) {
                at @ ..1024 => &mut self.gdram[at / 16][at % 16],
                at @ ..1088 => &mut self.ddram[at % 64],
                at => &mut self.cgram[at % 64],
            };
            *word ^= noise.word().max(1);
        }
    }

    pub fn is_busy(&self, now: Time) -> bool {
        self.is_in_reset || now < self.ready_at.max(self.busy_until)
    }

    /// Whether the controller can take `what` now. If not, says why.
    pub fn accepts(&mut self, now: Time, what: impl FnOnce() -> std::string::String) -> bool {
        if !self.is_busy(now) {
            return true;
        }
        let cure = if self.is_in_reset {
            "RST is low; release it first".into()
        } else if now < self.ready_at {
            "the controller is still powering up; wait 40 ms before the first byte".into()
        } else {
            let (gap, needed) = (now - self.last_byte_at, self.busy_until - self.last_byte_at);
            format!(
                "it came {:?} after the byte before, which takes {:?}; wait longer between bytes",
                duration(gap),
                duration(needed)
            )
        };
        let is_running = !self.is_in_reset && now >= self.ready_at;
        let is_taken = is_running && self.quirks.has(Quirk::TakesEarlyBytes);
        self.stats.dropped += u64::from(!is_taken);
        let fate = if is_taken { "early" } else { "dropped" };
        let message = format!("{} was {fate}: {cure}", what());
        self.violations.add(now, ViolationKind::TooEarly, message);
        is_taken
    }

    pub fn write(&mut self, now: Time, byte: Byte) {
        let limits = self.speed.limits();
        if byte.follows_sync && self.has_started {
            self.busy_until = self
                .busy_until
                .max(self.last_byte_at + limits.first_after_sync);
        }
        let name = || match byte.register {
            Register::Instruction => format!("instruction {:02X}H", byte.value),
            Register::Data => format!("data {:02X}H", byte.value),
        };
        if self.lost_byte.tick() || !self.accepts(now, name) {
            return;
        }
        let is_function_set = byte.register == Register::Instruction && byte.value >> 5 == 1;
        if !core::mem::replace(&mut self.has_started, true) && !is_function_set {
            let message = format!("start-up began with {}; send a function set first", name());
            self.violations.add(now, ViolationKind::StartUp, message);
        }
        let takes = match byte.register {
            Register::Instruction => self.execute(now, byte),
            Register::Data => {
                self.write_data(now, byte.value);
                limits.byte
            }
        };
        self.work(now, takes);
        if self.recording.is_some() {
            let event = Event {
                at: duration(now),
                register: byte.register,
                byte: byte.value,
                glass: self.glass(now),
            };
            self.recording.get_or_insert_default().push(event);
        }
    }

    /// What the controller drives onto the data lines.
    pub fn output(&self, now: Time, register: Register) -> u8 {
        match register {
            Register::Instruction => {
                (u8::from(self.is_busy(now)) << 7) | self.registers.address_counter
            }
            Register::Data => self.data_register,
        }
    }

    /// The end of a RAM read loads the data register, which is why the first read is a dummy.
    pub fn finish_read(&mut self, now: Time) {
        if !self.accepts(now, || "a RAM read".into()) {
            return;
        }
        let bytes = self
            .addressed_word()
            .map_or([0xFF; 2], |word| word.to_be_bytes());
        self.data_register = bytes[usize::from(self.reads_low_next)];
        self.reads_low_next ^= true;
        if !self.reads_low_next {
            self.step_address(self.registers.decrement);
        }
        self.work(now, self.speed.limits().byte);
    }

    fn work(&mut self, now: Time, takes: Time) {
        self.stats.instructions += 1;
        #[cfg(any(test, feature = "window"))]
        if let Some(traffic) = &mut self.traffic {
            traffic.note_byte(now - self.last_byte_at, takes);
        }
        (self.last_byte_at, self.busy_until) = (now, now + takes);
    }

    fn write_data(&mut self, now: Time, value: u8) {
        self.registers.standby = false;
        self.abandon_address(now);
        let Some(high) = self.pending_high.take() else {
            self.pending_high = Some(value);
            if let (true, Some(word)) = (self.stores_lone_byte(), self.addressed_word()) {
                *word = u16::from_be_bytes([value, *word as u8]);
            }
            return;
        };
        let code = u16::from_be_bytes([high, value]);
        #[cfg(any(test, feature = "window"))]
        if let Some(traffic) = &mut self.traffic {
            traffic.note_word(now, self.target, self.registers.address_counter);
        }
        if self.emulator.is_some() {
            self.emulate_word(now, code);
        } else if let Some(word) = self.addressed_word() {
            *word = code;
        }
        let decrement = self.registers.decrement;
        if self.target == Target::Ddram {
            if let Some(problem) = self.rom.problem_with(code) {
                let message = format!("DDRAM code {code:04X}H {problem}");
                self.violations.add(now, ViolationKind::Undefined, message);
            }
            if self.registers.shift_on_write {
                self.shift_text(!decrement);
            }
        }
        self.step_address(decrement);
    }

    fn stores_lone_byte(&self) -> bool {
        match self.target {
            _ if self.emulator.is_some() => false,
            Target::Ddram => !self.quirks.has(Quirk::LoneTextByteSpoils),
            _ => self.quirks.has(Quirk::LoneGraphicsByteShows),
        }
    }

    pub fn abandon_word(&mut self, now: Time) {
        self.reads_low_next = false;
        if self.pending_high.take().is_some() {
            let garbage = self.noise.word();
            if let (false, Some(word)) = (self.stores_lone_byte(), self.addressed_word()) {
                *word = garbage;
            }
            let message = "only one byte of a word was written; always send both";
            self.violations.add(now, ViolationKind::Incomplete, message);
        }
    }

    pub fn abandon_address(&mut self, now: Time) {
        if let Some(row) = self.pending_row {
            if !self.quirks.has(Quirk::KeepsHalfAddress) {
                (self.target, self.pending_row) = (Target::Gdram { row }, None);
            }
            let message = "a GDRAM row was set without a word; send both addresses in a row";
            self.violations.add(now, ViolationKind::Incomplete, message);
        }
    }

    fn addressed_word(&mut self) -> Option<&mut u16> {
        let address = usize::from(self.registers.address_counter);
        match self.target {
            Target::Ddram => Some(&mut self.ddram[address % 64]),
            Target::Cgram => Some(&mut self.cgram[address % 64]),
            Target::Gdram { row } => Some(&mut self.gdram[usize::from(row % 64)][address % 16]),
            Target::Nowhere => None,
        }
    }

    pub fn step_address(&mut self, backwards: bool) {
        let size = if let Target::Gdram { .. } = self.target {
            16
        } else {
            64
        };
        let counter = &mut self.registers.address_counter;
        *counter = (*counter + if backwards { size - 1 } else { 1 }) % size;
    }

    pub fn shift_text(&mut self, left: bool) {
        let shift = &mut self.registers.text_shift;
        *shift = (*shift + if left { 1 } else { 15 }) % 16;
    }
}
