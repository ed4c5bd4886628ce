//! The GB2312 writer with all of Unifont.

#![no_std]
#![no_main]

use st7920_display::text::Unifont;

cortex_m0::allow_panics!();

#[cortex_m_rt::entry]
fn main() -> ! {
    cortex_m0::write_with(Unifont)
}

/// The `unifont` crate links `alloc`, although nothing here allocates.
struct NoHeap;

// SAFETY: it refuses every request, which an allocator may.
unsafe impl core::alloc::GlobalAlloc for NoHeap {
    unsafe fn alloc(&self, _: core::alloc::Layout) -> *mut u8 {
        core::ptr::null_mut()
    }

    unsafe fn dealloc(&self, _: *mut u8, _: core::alloc::Layout) {}
}

#[global_allocator]
static HEAP: NoHeap = NoHeap;
