//! An STM32F103 "Blue Pill" on blocking SPI. `README.md` has the wiring.

#![no_std]
#![no_main]

use core::cell::RefCell;

use cortex_m::interrupt::{self, Mutex};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use embedded_hal::{delay::DelayNs, spi::MODE_0};
use panic_halt as _;
use st7920_display::{
    St7920, check_panel, encode,
    interface::{NoPin, Serial, Stopwatch},
    memory::Shadowed,
    text::{Align, Content, Number},
};
use stm32f1xx_hal::{
    gpio::{Output, PA4},
    pac,
    prelude::*,
    rcc,
    spi::Spi,
    timer::CounterUs,
};

/// The driver's type, for a `static`, a struct field or an RTIC resource.
type Lcd = St7920<Serial<Spi<pac::SPI1, u8>, PA4<Output>, Stopwatch<fn() -> u32>>, Shadowed>;

/// The HAL divides by a power of two, so SPI can be faster than asked. From 64 MHz this figure is
/// exact.
const SPI_HZ: u32 = 1_000_000;

/// Paces the bus. The core's cycle counter would not do, because probe-rs stops it when it detaches.
struct Clock {
    timer: CounterUs<pac::TIM2>,
    total: u32,
}

static CLOCK: Mutex<RefCell<Option<Clock>>> = Mutex::new(RefCell::new(None));

/// Widens the timer's 16 bits to the 32 that a `Stopwatch` needs. A wrap that passes unseen only
/// makes a wait longer.
fn microseconds() -> u32 {
    interrupt::free(|token| {
        let mut clock = CLOCK.borrow(token).borrow_mut();
        let Clock { timer, total } = clock.as_mut().unwrap();
        let passed = timer.now().ticks().wrapping_sub(*total) & 0xFFFF;
        *total = total.wrapping_add(passed);
        *total
    })
}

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
    let spi = device.SPI1.spi(pins, MODE_0.into(), SPI_HZ.Hz(), &mut rcc);

    let mut timer = device.TIM2.counter_us(&mut rcc);
    // It has to count through all of its 16 bits.
    timer.start(65_536.micros()).unwrap();
    interrupt::free(|token| CLOCK.borrow(token).replace(Some(Clock { timer, total: 0 })));
    let stopwatch = Stopwatch::new(microseconds as fn() -> u32, 1_000_000);
    let mut delay = core.SYST.delay(&rcc.clocks);

    let mut bus = Serial::new(spi, cs, stopwatch).with_clock_hz(SPI_HZ);
    if cfg!(feature = "check") {
        let look = |_card| DelayNs::delay_ms(&mut delay, 10_000);
        check_panel(&mut bus, &mut NoPin, look).unwrap();
    }

    let mut lcd: Lcd = St7920::shadowed(bus);
    lcd.init().unwrap();
    lcd.set_self_healing(16);

    let mut percent = 0_u32;
    loop {
        let bar = Rectangle::new(Point::new(14, 40), Size::new(percent, 8));
        let Ok(()) = lcd.clear(BinaryColor::Off);
        let Ok(()) = lcd.fill_solid(&bar, BinaryColor::On);
        let reading = Number::from(percent).width(3).followed_by("%");
        let row = encode!("正在加热").followed_by(reading);
        lcd.text().ascii().write_row(1, Align::Center, row);
        lcd.flush().unwrap();

        DelayNs::delay_ms(&mut delay, 100);
        percent = (percent + 1) % 101;
    }
}
