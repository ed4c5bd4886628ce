use core::cell::RefCell;

use critical_section::Mutex;

use crate::lcd::Lcd;

static LCD: Mutex<RefCell<Option<Lcd>>> = Mutex::new(RefCell::new(None));

pub fn install(lcd: Lcd) {
    critical_section::with(|token| LCD.replace(token, Some(lcd)));
}

fn with_lcd<R>(action: impl FnOnce(&mut Lcd) -> R) -> Option<R> {
    critical_section::with(|token| LCD.borrow_ref_mut(token).as_mut().map(action))
}

/// An interrupt handler may call this, because it sends nothing.
pub fn report(rpm: u32) {
    with_lcd(|lcd| lcd.text().ascii().write_pair(0, "Fan", rpm));
}

/// Call this on each pass of the main loop.
pub fn send_some() {
    with_lcd(|lcd| lcd.flush_step(13).unwrap());
}
