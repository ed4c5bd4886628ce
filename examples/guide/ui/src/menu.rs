use st7920_display::{
    St7920, encode,
    memory::Memory,
    menu::{Input, Menu},
    text::{Content, Number},
};

#[derive(Default)]
pub struct Settings {
    pub nozzle: u16,
    pub fan: u8,
    pub microns: i16,
    pub beeps: bool,
}

impl Settings {
    /// Returns whether the menu is still open.
    pub fn edit<I, M: Memory>(
        &mut self,
        lcd: &mut St7920<I, M>,
        menu: &mut Menu,
        input: Input,
    ) -> bool {
        let degrees = |n: Number| n.followed_by(encode!("°C"));
        let offset = |n: Number| n.decimals(3).signed();
        menu.update(&mut lcd.text().ascii(), input, |items| {
            items.back("Back");
            items.number("Nozzle", &mut self.nozzle, 0..=260, 5, degrees);
            items.choice("Fan", &mut self.fan, &["Auto", "Low", "High"]);
            items.number("First layer", &mut self.microns, -500..=500, 25, offset);
            items.submenu("More", |items| {
                items.back("Back");
                items.toggle("Beeper", &mut self.beeps, &["Off", "On"]);
                if items.confirm("Reset all", &["No", "Yes"]) {
                    *self = Self::default();
                }
            });
        })
    }
}
