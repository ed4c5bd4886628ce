//! An STM32F103 "Blue Pill" on blocking SPI. `README.md` has the wiring.

#![no_std]
#![no_main]

use core::fmt::Write;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use embedded_hal::{delay::DelayNs, spi::MODE_0};
use panic_halt as _;
use st7920_display::{
    St7920, check_panel,
    interface::{NoPin, Serial, Stopwatch},
};
use stm32f1xx_hal::{pac, prelude::*, rcc, time::MonoTimer};

#[cortex_m_rt::entry]
fn main() -> ! {
    let core = cortex_m::Peripherals::take().unwrap();
    let device = pac::Peripherals::take().unwrap();
    let mut flash = device.FLASH.constrain();
    let clocks = rcc::Config::hse(8.MHz()).sysclk(64.MHz()).pclk1(32.MHz());
    let mut rcc = device.RCC.freeze(clocks, &mut flash.acr);

    let mut port = device.GPIOA.split(&mut rcc);
    let cs = port.pa4.into_push_pull_output(&mut port.crl);
    let pins = (Some(port.pa5), pac::SPI1::NoMiso, Some(port.pa7));
    // The HAL picks a power of two near the divider that this needs, so the clock can be up to half
    // as fast again as asked. Here it is exact.
    let spi = device.SPI1.spi(pins, MODE_0.into(), 1.MHz(), &mut rcc);

    // The core's cycle counter paces the bus. Do not pass a TIM delay instead: in version 0.11 of
    // this HAL, its `delay_ns` waits that many microseconds.
    let cycles = MonoTimer::new(core.DWT, core.DCB, &rcc.clocks);
    let start = cycles.now();
    let stopwatch = Stopwatch::new(|| start.elapsed(), cycles.frequency().raw());
    let mut delay = core.SYST.delay(&rcc.clocks);

    let mut bus = Serial::new(spi, cs, stopwatch);
    if cfg!(feature = "check") {
        let look = |_card| DelayNs::delay_ms(&mut delay, 10_000);
        check_panel(&mut bus, &mut NoPin, look).unwrap();
    }

    let mut lcd = St7920::shadowed(bus);
    lcd.init().unwrap();
    lcd.set_self_healing(16);

    let mut percent = 0;
    loop {
        let bar = Rectangle::new(Point::new(14, 40), Size::new(percent, 8));
        let Ok(()) = lcd.clear(BinaryColor::Off);
        let Ok(()) = lcd.fill_solid(&bar, BinaryColor::On);
        lcd.text().set_position(1, 2);
        write!(lcd.text(), "正在加热{percent:3}%").unwrap();
        lcd.flush().unwrap();

        DelayNs::delay_ms(&mut delay, 100);
        percent = (percent + 1) % 101;
    }
}
