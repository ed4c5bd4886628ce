//! Only the runtime. Its size is taken off that of the other images.

#![no_std]
#![no_main]

cortex_m0::forbid_panics!();

#[cortex_m_rt::entry]
fn main() -> ! {
    loop {
        core::hint::black_box(());
    }
}
