use embassy_rp::{
    gpio::Output,
    peripherals::SPI0,
    spi::{Async, Blocking, Spi},
};
use embassy_time::Delay;
use st7920_display::{St7920, interface::Serial, memory::Shadowed};

pub type Lcd = St7920<Serial<Spi<'static, SPI0, Blocking>, Output<'static>, Delay>, Shadowed>;
pub type AsyncLcd = St7920<Serial<Spi<'static, SPI0, Async>, Output<'static>, Delay>, Shadowed>;
