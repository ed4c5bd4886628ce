//! A borrowed bus or port is a bus or port.

use crate::interface::{
    Bus, Interface, Port, ReadInterface, ReadPort, Register, Resync, Timing, Width,
};

impl<T: Bus + ?Sized> Bus for &mut T {
    type Error = T::Error;

    fn timing(&self) -> &Timing {
        T::timing(self)
    }

    fn width(&self) -> Width {
        T::width(self)
    }
}

impl<T: Interface + ?Sized> Interface for &mut T {
    fn write(&mut self, register: Register, bytes: &[u8]) -> Result<(), T::Error> {
        T::write(self, register, bytes)
    }

    fn wait_us(&mut self, us: u32) {
        T::wait_us(self, us);
    }

    fn resync(&mut self, why: Resync) -> Result<(), T::Error> {
        T::resync(self, why)
    }

    fn finish(&mut self) -> Result<(), T::Error> {
        T::finish(self)
    }
}

#[cfg(feature = "async")]
impl<T: crate::interface::AsyncInterface + ?Sized> crate::interface::AsyncInterface for &mut T {
    async fn write(&mut self, register: Register, bytes: &[u8]) -> Result<(), T::Error> {
        T::write(self, register, bytes).await
    }

    async fn wait_us(&mut self, us: u32) {
        T::wait_us(self, us).await;
    }

    async fn resync(&mut self, why: Resync) -> Result<(), T::Error> {
        T::resync(self, why).await
    }

    async fn finish(&mut self) -> Result<(), T::Error> {
        T::finish(self).await
    }
}

impl<T: ReadInterface + ?Sized> ReadInterface for &mut T {
    fn read(&mut self, register: Register) -> Result<u8, T::Error> {
        T::read(self, register)
    }
}

impl<T: Port + ?Sized> Port for &mut T {
    type Error = T::Error;
    const IS_FOUR_BIT: bool = T::IS_FOUR_BIT;

    fn write(&mut self, levels: u8) -> Result<(), T::Error> {
        T::write(self, levels)
    }
}

impl<T: ReadPort + ?Sized> ReadPort for &mut T {
    fn listen(&mut self) -> Result<(), T::Error> {
        T::listen(self)
    }

    fn read(&mut self) -> Result<u8, T::Error> {
        T::read(self)
    }
}
