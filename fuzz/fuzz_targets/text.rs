//! Any bytes, as ROM codes or as UTF-8, put only valid codes on the wire.

#![no_main]

use st7920_display::{
    St7920,
    interface::Serial,
    sim::{Rom, Simulator},
    text::{Align, Charset, Text},
};

fn write<C: Charset>(mut text: Text<'_, C>, place: u8, bytes: &[u8]) {
    let string = String::from_utf8_lossy(bytes);
    let align = [Align::Left, Align::Center, Align::Right][usize::from(place % 3)];
    text.write_row(place % 5, align, &string);
    text.write_pair(place % 4, &string, &string);
    text.set_position(place % 5, place / 8);
    let _ = text.write_bytes(bytes);
    let _ = text.write_strict(&string);
    text.write(&string);
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [charset, place, bytes @ ..] = input else {
        return;
    };
    let sim = Simulator::new();
    let mut lcd = St7920::new(Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay()));
    match charset % 3 {
        0 => write(lcd.text(), *place, bytes),
        1 => write(lcd.text().half_width(), *place, bytes),
        _ => {
            sim.set_rom(Rom::Big5);
            write(lcd.text().big5(), *place, bytes);
        }
    }
    lcd.init().unwrap();
    assert_eq!(sim.violations(), []);
});
