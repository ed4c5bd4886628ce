//! Programs that built with a release, and that its own tests do not cover.

use st7920_display::{
    Instruction, Panel, Progress, Ram, St7920,
    interface::{AsyncInterface, Interface, Serial},
    memory::{Memory, TextOnly},
    sim::Simulator,
    text::NoFont,
};

/// A user's trait that gives an async-only driver the short names.
trait ShortNames {
    async fn init(&mut self);
    async fn flush(&mut self);
    async fn flush_step(&mut self) -> Progress;
    async fn send(&mut self, instruction: Instruction);
    async fn reset(&mut self, sim: &Simulator);
    async fn repair(&mut self);
}

impl<I: AsyncInterface> ShortNames for St7920<I> {
    async fn init(&mut self) {
        assert!(self.init_async().await.is_ok());
    }

    async fn flush(&mut self) {
        assert!(self.flush_async().await.is_ok());
    }

    async fn flush_step(&mut self) -> Progress {
        self.flush_step_async(u32::MAX).await.ok().unwrap()
    }

    async fn send(&mut self, instruction: Instruction) {
        assert!(self.send_async(instruction).await.is_ok());
    }

    async fn reset(&mut self, sim: &Simulator) {
        assert!(self.reset_async(&mut sim.rst()).await.is_ok());
    }

    async fn repair(&mut self) {
        self.invalidate();
        self.flush().await;
    }
}

/// A user's trait that gives a blocking, write-only driver the names that it lacks.
trait StandIns {
    fn init_async(&mut self);
    fn flush_async(&mut self);
    fn send_async(&mut self, instruction: Instruction);
    fn reset_async(&mut self, sim: &Simulator);
    fn read_ram(&self, _: Ram) -> Option<[u16; 16]> {
        None
    }
}

impl<I: Interface> StandIns for St7920<I> {
    fn init_async(&mut self) {
        assert!(self.init().is_ok());
    }

    fn flush_async(&mut self) {
        assert!(self.flush().is_ok());
    }

    fn send_async(&mut self, instruction: Instruction) {
        assert!(self.send(instruction).is_ok());
    }

    fn reset_async(&mut self, sim: &Simulator) {
        assert!(self.reset(&mut sim.rst()).is_ok());
    }
}

fn bus(sim: &Simulator) -> impl Interface + AsyncInterface + use<> {
    Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay())
}

#[test]
fn a_users_trait_may_give_an_async_driver_the_blocking_names() {
    async fn run(mut lcd: St7920<impl AsyncInterface>, sim: &Simulator) {
        lcd.reset(sim).await;
        lcd.init().await;
        lcd.text().write("ok");
        lcd.flush().await;
        assert_eq!(sim.text()[0], "ok");
        lcd.send(Instruction::Clear).await;
        assert_eq!(sim.text()[0], "");
        lcd.repair().await;
        assert_eq!(sim.text()[0], "ok");
        assert_eq!(lcd.flush_step().await, Progress::Done);
    }
    let sim = Simulator::new();
    pollster::block_on(run(St7920::new(bus(&sim)), &sim));
}

#[test]
fn a_users_trait_may_give_a_blocking_driver_the_other_names() {
    fn run(mut lcd: St7920<impl Interface>, sim: &Simulator) {
        lcd.reset_async(sim);
        lcd.init_async();
        lcd.text().write("ok");
        lcd.flush_async();
        assert_eq!(sim.text()[0], "ok");
        lcd.send_async(Instruction::Clear);
        assert_eq!(sim.text()[0], "");
        assert_eq!(lcd.read_ram(Ram::Ddram(0)), None);
    }
    let sim = Simulator::new();
    run(St7920::new(bus(&sim)), &sim);
}

/// These are the bounds that the compiler suggested for 0.2.0.
#[test]
fn a_driver_of_any_memory_may_go_to_another_thread_and_its_memory_behind_dyn() {
    fn hand_over<M>(lcd: St7920<(), M>) -> Panel
    where
        M: Memory<Font = NoFont> + Send + 'static,
        M::Dots: Send,
        M::Stale: Send,
    {
        std::thread::spawn(move || lcd.panel()).join().unwrap()
    }
    fn erase<M: Memory>(
        memory: &M,
    ) -> &dyn Memory<Dots = M::Dots, Stale = M::Stale, Font = M::Font> {
        memory
    }
    let _ = erase::<TextOnly>;
    assert_eq!(hand_over(St7920::text_only(())), Panel::Size128x64);
}
