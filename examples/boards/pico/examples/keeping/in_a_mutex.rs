use embassy_sync::{blocking_mutex::raw::CriticalSectionRawMutex, mutex::Mutex};

use crate::lcd::AsyncLcd;

static LCD: Mutex<CriticalSectionRawMutex, Option<AsyncLcd>> = Mutex::new(None);

pub async fn install(mut lcd: AsyncLcd) {
    lcd.init_async().await.unwrap();
    *LCD.lock().await = Some(lcd);
}

/// Any task may call this.
pub async fn report(row: u8, label: &str, value: i32) {
    if let Some(lcd) = LCD.lock().await.as_mut() {
        lcd.text().ascii().write_pair(row, label, value);
        lcd.flush_async().await.unwrap();
    }
}
