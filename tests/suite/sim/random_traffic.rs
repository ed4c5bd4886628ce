//! Random levels on the simulator's pins.

use embedded_hal::{
    delay::DelayNs,
    digital::{InputPin, OutputPin},
};
use proptest::{collection::vec, prelude::*};

use crate::support::{
    any_bus::Wiring,
    for_all,
    rig::{Rig, draw_mixed, mixed_glass},
};

#[test]
fn after_any_wire_traffic_reset_and_init_show_the_right_screen() {
    let wiggles = vec((0..13_usize, any::<bool>(), 0..100_000_u32), 0..600);
    for_all(100, (any::<bool>(), wiggles), |(is_parallel, wiggles)| {
        let mut rig = Rig::on(if is_parallel {
            Wiring::EightBitRw
        } else {
            Wiring::BitBang
        });
        let sim = &rig.sim;
        let mut pins = vec![sim.cs(), sim.sid(), sim.sclk(), sim.sclk(), sim.sclk()];
        if is_parallel {
            pins.extend(sim.data_pins());
        }
        for (pin, level, ns) in wiggles {
            let pin = pin % pins.len();
            pins[pin].set_state(level.into()).unwrap();
            pins[pin].is_high().unwrap();
            sim.delay().delay_ns(ns);
        }
        assert_eq!(sim.text().len(), 4);
        rig.restart_mcu();
        rig.lcd.reset(&mut rig.sim.rst()).unwrap();
        assert!(rig.sim.glass().is_blank());
        draw_mixed(&mut rig.lcd);
        rig.lcd.init().unwrap();
        assert_eq!(rig.sim.glass(), mixed_glass());
    });
}
