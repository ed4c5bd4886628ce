//! Runs under QEMU, and hands its wire traffic to the host by semihosting.

#![no_std]
#![no_main]

mod wire_log;

use core::{fmt::Write, hint::black_box};

use cortex_m_semihosting::{debug, heprintln, hprint};
use screens::scene;
use st7920_display::{St7920, interface::Serial};

#[panic_handler]
fn panic(info: &core::panic::PanicInfo<'_>) -> ! {
    heprintln!("{}", info);
    exit(debug::EXIT_FAILURE)
}

fn exit(status: debug::ExitStatus) -> ! {
    loop {
        debug::exit(status);
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let hal = wire_log::WireLog(|byte| hprint!("{}", char::from(byte)));
    let mut lcd = St7920::new(Serial::new(hal, hal, hal).with_clock_hz(1_000_000));
    scene::play(&mut lcd).unwrap();

    // This goes through the table on the target.
    lcd.text().set_position(3, 2);
    write!(lcd.text(), "{} {}", black_box("湿度"), 48).unwrap();
    lcd.flush().unwrap();
    exit(debug::EXIT_SUCCESS)
}
