use st7920_display::{St7920, interface::Serial, sim::Simulator};
use ui::status::Status;

fn main() {
    let sim = Simulator::new();
    sim.set_rom_glyphs(true);
    let mut lcd = St7920::shadowed(Serial::new(sim.spi(1_000_000), sim.cs(), sim.delay()));
    lcd.init().unwrap();

    let (tenths, percent) = (585, 70);
    let status = Status { tenths, percent };
    status.write(&mut lcd);
    lcd.show(&status).unwrap();

    println!("{}", sim.glass().to_terminal());
    sim.glass().save_png("status.png").unwrap();
}
