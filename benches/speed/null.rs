//! Both drivers on a HAL that takes no time, to measure the CPU's share alone.

use std::{convert::Infallible, hint::black_box};

use embedded_hal::{
    delay::DelayNs,
    spi::{ErrorType, SpiBus},
};
use embedded_hal_bus::spi::{ExclusiveDevice, NoDelay};
use st7920_display::{
    St7920,
    interface::{NoPin, Serial},
    memory::Memory,
};

pub struct Null;

pub type Bus = Serial<Null, NoPin, Null>;

pub fn ours<M: Memory>(make: fn(Bus) -> St7920<Bus, M>) -> St7920<Bus, M> {
    let mut lcd = make(Serial::without_cs(Null, Null).with_clock_hz(1_000_000));
    lcd.init().unwrap();
    lcd
}

pub fn peer() -> st7920::ST7920<ExclusiveDevice<Null, NoPin, NoDelay>, NoPin, NoPin> {
    let Ok(device) = ExclusiveDevice::new_no_delay(Null, NoPin);
    st7920::ST7920::new(device, NoPin, None, false)
}

impl DelayNs for Null {
    fn delay_ns(&mut self, ns: u32) {
        black_box(ns);
    }
}

impl ErrorType for Null {
    type Error = Infallible;
}

impl SpiBus for Null {
    fn write(&mut self, words: &[u8]) -> Result<(), Infallible> {
        black_box(words);
        Ok(())
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn read(&mut self, _: &mut [u8]) -> Result<(), Infallible> {
        unreachable!("neither driver reads")
    }

    fn transfer(&mut self, _: &mut [u8], _: &[u8]) -> Result<(), Infallible> {
        unreachable!("neither driver reads")
    }

    fn transfer_in_place(&mut self, _: &mut [u8]) -> Result<(), Infallible> {
        unreachable!("neither driver reads")
    }
}
