//! The least HAL there can be, for the images that are only measured.

#![no_std]

use core::{convert::Infallible, fmt::Write, hint::black_box};

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_hal::{
    delay::DelayNs,
    digital::{self, OutputPin},
    spi::{self, Operation, SpiBus, SpiDevice},
};
use st7920_display::{St7920, interface::Serial, memory::TextOnly, text::Font};

/// An SPI bus, a pin and a delay that hand their arguments to nothing the compiler can see.
pub struct Hal;

/// The driver on that HAL.
pub type Lcd = St7920<Serial<Hal, Hal, Hal>>;

/// A new driver.
#[inline]
pub const fn lcd() -> Lcd {
    St7920::new(Serial::new(Hal, Hal, Hal).with_clock_hz(1_000_000))
}

/// A value that the compiler cannot predict.
#[inline]
pub fn unknown<T: Default>() -> T {
    black_box(T::default())
}

/// Draws one pixel that the compiler cannot predict.
#[inline]
pub fn plot(target: &mut impl DrawTarget<Color = BinaryColor, Error = Infallible>) {
    let Ok(()) = Pixel(unknown(), unknown()).draw(target);
}

/// What the `gb2312` image does, with a font.
pub fn write_with(font: impl Font) -> ! {
    let mut lcd = lcd().with_font(font);
    let _ = lcd.init();
    loop {
        plot(&mut lcd);
        let _ = lcd.text().write_str(unknown());
        let _ = lcd.flush();
    }
}

/// Writes and flushes whichever screen is asked for, on the driver that has no framebuffer.
pub fn show_screens(write: impl Fn(&mut St7920<Serial<Hal, Hal, Hal>, TextOnly>, usize)) -> ! {
    let mut lcd = St7920::text_only(Serial::new(Hal, Hal, Hal).with_clock_hz(1_000_000));
    let _ = lcd.init();
    loop {
        write(&mut lcd, unknown());
        let _ = lcd.flush();
    }
}

/// Makes the image fail to link if any code in it can panic.
#[macro_export]
macro_rules! forbid_panics {
    () => {
        #[panic_handler]
        fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
            unsafe extern "C" {
                safe fn this_image_links_a_panic_path() -> !;
            }
            this_image_links_a_panic_path()
        }
    };
}

/// Makes the image halt if it panics.
#[macro_export]
macro_rules! allow_panics {
    () => {
        #[panic_handler]
        fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
            loop {}
        }
    };
}

impl digital::ErrorType for Hal {
    type Error = Infallible;
}

impl OutputPin for Hal {
    fn set_low(&mut self) -> Result<(), Infallible> {
        black_box(false);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        black_box(true);
        Ok(())
    }
}

impl DelayNs for Hal {
    fn delay_ns(&mut self, ns: u32) {
        black_box(ns);
    }

    fn delay_us(&mut self, us: u32) {
        black_box(us);
    }

    fn delay_ms(&mut self, ms: u32) {
        black_box(ms);
    }
}

impl spi::ErrorType for Hal {
    type Error = Infallible;
}

impl SpiBus for Hal {
    fn read(&mut self, words: &mut [u8]) -> Result<(), Infallible> {
        SpiBus::write(self, words)
    }

    fn write(&mut self, words: &[u8]) -> Result<(), Infallible> {
        black_box(words);
        Ok(())
    }

    fn transfer(&mut self, _: &mut [u8], words: &[u8]) -> Result<(), Infallible> {
        SpiBus::write(self, words)
    }

    fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Infallible> {
        SpiBus::write(self, words)
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        black_box(());
        Ok(())
    }
}

impl SpiDevice for Hal {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        black_box(operations);
        Ok(())
    }
}
