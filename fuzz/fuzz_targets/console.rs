//! Any bytes, cut anywhere, show as they do whole, and put only valid codes on the wire.

#![no_main]

use st7920_display::{
    St7920,
    interface::Serial,
    sim::{Glass, Simulator},
    text::{Console, Unifont},
};

fn show(fixed_rows: u8, pieces: core::slice::Chunks<'_, u8>) -> Glass {
    let sim = Simulator::new();
    let bus = Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay());
    let mut lcd = St7920::text_only(bus).with_font(Unifont);
    let mut console = Console::new().with_fixed_rows(fixed_rows);
    pieces.for_each(|piece| console.feed(&mut lcd.text(), piece));
    lcd.init().unwrap();
    assert_eq!(sim.violations(), []);
    sim.glass()
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [fixed_rows, size, bytes @ ..] = input else {
        return;
    };
    let (cut, whole) = (
        bytes.chunks(usize::from(size % 7) + 1),
        bytes.chunks(usize::MAX),
    );
    assert_eq!(show(fixed_rows % 6, cut), show(fixed_rows % 6, whole));
});
