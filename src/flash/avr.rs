//! Constants in an AVR's flash.
//!
//! This file needs `unsafe`, because only the instruction `lpm` reads flash, and only a linker
//! section keeps a constant there. `lpm` reaches the first 64 KiB, where the linker puts that section.

#![allow(unsafe_code)]

use core::{
    fmt,
    hash::{Hash, Hasher},
};

/// Makes a [`Flash`] of a constant array with this length.
#[doc(hidden)]
#[macro_export]
macro_rules! __in_flash {
    ($len:expr, $bytes:expr) => {{
        // Nothing else can name this, so it is never read as if it were in RAM.
        #[unsafe(link_section = ".progmem.data")]
        static __ST7920_BYTES: [::core::primitive::u8; $len] = $bytes;
        $crate::__private::Flash::in_section(&__ST7920_BYTES)
    }};
}

/// Is set in the length of an ordinary constant. No array is long enough to need this bit.
const IN_RAM: usize = 1 << 15;

/// Constant bytes, which are compared by content.
#[derive(Clone, Copy)]
pub struct Flash {
    /// This refers to no bytes, so the compiler never reads through it.
    start: &'static [u8; 0],
    len: usize,
}

impl Flash {
    /// Wraps an array in the section for flash.
    #[inline]
    pub const fn in_section(bytes: &'static [u8]) -> Self {
        let Some(start) = bytes.first_chunk() else {
            unreachable!()
        };
        Self {
            start,
            len: bytes.len(),
        }
    }

    /// Wraps an ordinary constant, which is in RAM.
    #[inline]
    pub const fn ordinary(bytes: &'static [u8]) -> Self {
        Self {
            len: bytes.len() | IN_RAM,
            ..Self::in_section(bytes)
        }
    }

    #[inline]
    pub(crate) const fn len(self) -> usize {
        self.len & !IN_RAM
    }

    /// Returns a byte, or 0 beyond the end.
    #[inline(never)] // Inlined, it makes firmware larger.
    pub(crate) fn byte(self, index: usize) -> u8 {
        if index >= self.len() {
            return 0;
        }
        let address = self.start.as_ptr().wrapping_add(index);
        let byte: u8;
        // SAFETY: the address lies within the constant, and is read from the memory that holds it.
        unsafe {
            core::arch::asm!(
                "lpm {byte}, Z",
                "sbrc {high}, 7",
                "ld {byte}, Z",
                byte = out(reg) byte,
                high = in(reg) (self.len >> 8) as u8,
                in("Z") address,
                options(pure, readonly, nostack, preserves_flags),
            );
        }
        byte
    }

    fn bytes(self) -> impl Iterator<Item = u8> {
        (0..self.len()).map(move |index| self.byte(index))
    }
}

impl PartialEq for Flash {
    fn eq(&self, other: &Self) -> bool {
        self.bytes().eq(other.bytes())
    }
}

impl Eq for Flash {}

impl Hash for Flash {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_usize(self.len());
        self.bytes().for_each(|byte| state.write_u8(byte));
    }
}

impl fmt::Debug for Flash {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.bytes()).finish()
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Flash {
    fn format(&self, f: defmt::Formatter<'_>) {
        self.bytes()
            .for_each(|byte| defmt::write!(f, "{=u8} ", byte));
    }
}
