//! The Pico on async SPI with DMA, wired as for the guide's first screen. Run it with
//! `cargo run --release --example dma`. In a crate of your own, it needs the feature `async`.

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_rp::{
    bind_interrupts, dma,
    gpio::{Level, Output},
    peripherals::{DMA_CH0, SPI0},
    spi::{Async, Config, Spi},
};
use embassy_time::{Delay, Duration, Instant, Ticker};
use embedded_graphics::{
    pixelcolor::BinaryColor,
    prelude::*,
    primitives::{Circle, PrimitiveStyle},
};
use panic_halt as _;
use st7920_display::{
    St7920, encode,
    interface::Serial,
    memory::Shadowed,
    text::{Content, Number},
};

/// The driver's type, for a `static`, a struct field or a task's argument.
type Lcd = St7920<Serial<Spi<'static, SPI0, Async>, Output<'static>, Delay>, Shadowed>;

/// Slow enough to pace itself, so that each run is one DMA transfer, and other tasks have the CPU
/// for all but its last few octets. A `Stopwatch` would cost a DMA transfer, an alarm and a busy
/// wait for every byte. The HAL never exceeds this figure: from 125 MHz it makes 218.5 kHz.
const CLOCK_HZ: u32 = 220_000;

bind_interrupts!(struct Irqs {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let chip = embassy_rp::init(Default::default());
    let mut config = Config::default();
    config.frequency = CLOCK_HZ;
    let spi = Spi::new_txonly(
        chip.SPI0,
        chip.PIN_18,
        chip.PIN_19,
        chip.DMA_CH0,
        Irqs,
        config,
    );
    let cs = Output::new(chip.PIN_17, Level::Low);

    let mut lcd: Lcd = St7920::shadowed(Serial::new(spi, cs, Delay).with_clock_hz(CLOCK_HZ));
    lcd.init_async().await.unwrap();

    let mut ticker = Ticker::every(Duration::from_millis(50));
    for x in (0..112).chain((1..=112).rev()).cycle() {
        let ball = Circle::new(Point::new(x, 40), 16);
        let ink = PrimitiveStyle::with_fill(BinaryColor::On);
        let Ok(()) = lcd.clear(BinaryColor::Off);
        let Ok(()) = ball.into_styled(ink).draw(&mut lcd);
        let seconds = Number::from((Instant::now().as_millis() / 100) as u32).decimals(1);
        let reading = seconds.followed_by(encode!("秒"));
        lcd.text().ascii().write_pair(0, encode!("已运行"), reading);
        lcd.flush_async().await.unwrap();
        ticker.next().await;
    }
}
