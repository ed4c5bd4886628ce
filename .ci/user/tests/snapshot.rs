use st7920_display::{assert_glass, interface::Serial, sim::Simulator};
use thermostat::Thermostat;

#[test]
fn the_thermostat_shows_its_reading() {
    let sim = Simulator::new();
    let mut ui = Thermostat::new(Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay()));
    ui.show(30).unwrap();
    ui.show(5).unwrap();

    assert_glass!(sim);
    assert_eq!(sim.violations(), []);
}
