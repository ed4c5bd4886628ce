//! None of this compiles. Each error must say what follows `cure:`.

use embedded_hal::{
    delay::DelayNs,
    spi::{SpiBus, SpiDevice},
};
use st7920_display::{interface::Serial, St7920};

fn mistakes(device: impl SpiDevice, spi: impl SpiBus, delay: impl DelayNs + Copy) {
    // cure: for an `SpiDevice`, use `SerialDevice`
    St7920::new(Serial::without_cs(device, delay)).init();

    let mut lcd = St7920::new(Serial::without_cs(spi, delay));
    // cure: call `init` and `flush`
    lcd.init_async();
    // cure: reading needs `ParallelRw`
    lcd.repair();
    // cure: draw on the driver itself
    lcd.draw_banded(|_| ());
    // cure: use `write_bytes`
    lcd.text().write(b"bytes");
    // cure: draw with `lcd.draw_banded
    St7920::text_only(()).redraw(|_| ());
    // cure: needs feature `mono-font`
    lcd.with_font(embedded_graphics::mono_font::iso_8859_1::FONT_8X13);
}

fn main() {}
