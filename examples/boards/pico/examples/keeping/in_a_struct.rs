use crate::lcd::Lcd;

pub struct Counter {
    pub lcd: Lcd,
    pub count: u32,
}

impl Counter {
    pub fn add_one(&mut self) {
        self.count += 1;
        let mut text = self.lcd.text().ascii();
        text.write_pair(0, "Count", self.count);
        self.lcd.flush().unwrap();
    }
}
