//! None of this compiles. Each error must say what follows `cure:`.

use embedded_hal::{
    delay::DelayNs,
    spi::{SpiBus, SpiDevice},
};
use st7920_display::{
    interface::{AsyncInterface, Interface, ReadInterface, Serial},
    St7920,
};

fn blocking(_: impl Interface) {}
fn asynchronous(_: impl AsyncInterface) {}
fn reading(_: impl ReadInterface) {}

fn mistakes(device: impl SpiDevice, spi: impl SpiBus, delay: impl DelayNs + Copy) {
    // cure: for an `SpiDevice`, use `SerialDevice`
    blocking(Serial::without_cs(device, delay));

    let mut lcd = St7920::new(Serial::without_cs(spi, delay));
    // cure: call `init` and `flush`
    asynchronous(lcd.release());
    // cure: reading needs `ParallelRw`
    reading(lcd.release());
    // cure: draw on the driver itself
    lcd.draw_banded(|_| ());
    // cure: use `write_bytes`
    lcd.text().write(b"bytes");
    // cure: draw with `lcd.show
    St7920::text_only(()).redraw(|_| ());
    // cure: needs feature `mono-font`
    lcd.with_font(embedded_graphics::mono_font::iso_8859_1::FONT_8X13);
}

fn main() {}
