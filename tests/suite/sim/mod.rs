//! The simulator notices what it should. This file drives its wires by hand.

mod glass;
mod instructions;
mod other_drivers;
mod random_traffic;
mod reference_data;
mod rom_glyphs;
mod serial_habits;
mod signals;

use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::SpiBus};
use st7920_display::sim::{Simulator, ViolationKind};

fn powered() -> Simulator {
    let sim = Simulator::new();
    sim.delay().delay_ms(40);
    sim
}

/// Sends bytes slowly; those from 100H up are data.
fn send(sim: &Simulator, bytes: &[u16]) {
    for &byte in bytes {
        let [is_data, byte] = byte.to_be_bytes();
        sim.spi(1_000_000)
            .write(&[0xF8 | (is_data << 1), byte & 0xF0, byte << 4])
            .unwrap();
        sim.delay().delay_ms(2);
    }
}

/// Instructions on DB7 to DB4, with the other lines open.
fn send_nibbles(sim: &Simulator, nibbles: &[u8], us_after_each: u32) {
    let (mut e, mut pins) = (sim.e(), sim.data_pins());
    sim.rs().set_low().unwrap();
    for nibble in nibbles {
        for (n, pin) in pins[4..].iter_mut().enumerate() {
            pin.set_state(((nibble >> n) & 1 == 1).into()).unwrap();
        }
        sim.delay().delay_us(1);
        e.set_high().unwrap();
        sim.delay().delay_us(1);
        e.set_low().unwrap();
        sim.delay().delay_us(us_after_each);
    }
}

fn kinds(sim: &Simulator) -> Vec<ViolationKind> {
    let mut kinds: Vec<_> = sim
        .violations()
        .iter()
        .map(|violation| violation.kind)
        .collect();
    kinds.dedup();
    kinds
}
