//! The panel behind a PCF8574 I2C backpack. `pcf8574.rs` is the part to copy into firmware.

mod expander;
mod pcf8574;
#[path = "../support/mod.rs"]
mod support;

use st7920_display::{St7920, text::Align};

fn main() -> support::Outcome {
    let sim = support::panel();
    let mut lcd = St7920::text_only(pcf8574::Backpack {
        i2c: expander::Expander(sim.clone()),
        address: 0x27,
        delay: sim.delay(),
    });
    lcd.init().map_err(|error| error.to_string())?;

    sim.reset_stats();
    lcd.text().write_row(1, Align::Center, "I2C 转接板");
    lcd.flush().map_err(|error| error.to_string())?;
    let stats = sim.stats();
    println!("{} instructions in {:?}", stats.instructions, stats.elapsed);

    support::run("backpack", &sim, &[], |_| Ok(()))?;
    support::finish("backpack", &sim, &[])
}
