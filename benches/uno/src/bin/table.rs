//! Shows the guide's table and its big reading in turn.

#![no_std]
#![no_main]

use core::hint::black_box;

use ui::table::Table;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    uno_bench::time_steps::<2>(|lcd, step| {
        if step == 0 {
            let table = black_box(Table {
                centivolts: [1250, 630, 1540],
                milliamps: [-35, -1200, 1640],
            });
            lcd.show(&table).unwrap();
        } else {
            lcd.show(&ui::reading::big_volts(black_box(-1999))).unwrap();
        }
    })
}
