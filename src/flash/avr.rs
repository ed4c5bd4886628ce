//! Constants in an AVR's flash.
//!
//! This file needs `unsafe`, because only the instruction `lpm` reads flash, and only a linker
//! section keeps a constant there. `lpm` reaches the first 64 KiB, where the linker puts that section.

#![allow(unsafe_code)]

use core::{
    fmt,
    hash::{Hash, Hasher},
};

use super::END;

/// Makes a [`Flash`] of a constant array with this length. A `static` cannot name `Self`, so an
/// array whose expression does is given with no length, and stays in RAM.
#[doc(hidden)]
#[macro_export]
macro_rules! __in_flash {
    ($len:expr; $bytes:expr) => {{
        // Nothing else can name this, so it is never read as if it were in RAM.
        #[unsafe(link_section = ".progmem.data")]
        static __ST7920_BYTES: $crate::__private::InSection<{ $len }> =
            $crate::__private::InSection::new($bytes);
        __ST7920_BYTES.flash()
    }};
    (; $bytes:expr) => {
        $crate::__private::InRam::flash(&const { $crate::__private::InRam::new($bytes) })
    };
}

/// Bytes in flash, at an even address.
#[derive(Debug)]
#[repr(C, align(2))]
pub struct InSection<const N: usize>([u8; 0], [u8; N], u8);

/// Bytes in RAM, at an odd address.
#[derive(Debug)]
#[repr(C, align(2))]
pub struct InRam<const N: usize>(u8, [u8; 0], [u8; N], u8);

impl<const N: usize> InSection<N> {
    /// Lays out the bytes.
    pub const fn new(bytes: [u8; N]) -> Self {
        Self([], bytes, END)
    }

    /// Refers to the bytes.
    pub const fn flash(&'static self) -> Flash {
        Flash(&self.0)
    }
}

impl<const N: usize> InRam<N> {
    /// Lays out the bytes.
    pub const fn new(bytes: [u8; N]) -> Self {
        Self(0, [], bytes, END)
    }

    /// Refers to the bytes.
    pub const fn flash(&'static self) -> Flash {
        Flash(&self.1)
    }
}

/// The start of some constant bytes. It has no length, because a menu handles dozens of texts, and
/// each would take twice the code. It refers to no byte, so the compiler never reads through it.
#[derive(Clone, Copy)]
pub struct Flash(&'static [u8; 0]);

impl Flash {
    /// Returns a byte. The index may be that of the [`END`], and no higher.
    #[inline]
    pub(crate) fn byte(self, index: usize) -> u8 {
        let start = self.0.as_ptr();
        let byte: u8;
        // SAFETY: reading any address of the flash is harmless. Only text can be in RAM, and that is
        // read up to its end and no further.
        unsafe {
            core::arch::asm!(
                "lpm {byte}, Z",
                "sbrc {start}, 0",
                "ld {byte}, Z",
                byte = out(reg) byte,
                start = in(reg) start as usize as u8,
                in("Z") start.wrapping_add(index),
                options(pure, readonly, nostack, preserves_flags),
            );
        }
        byte
    }

    /// Returns the bytes of a text, by which texts are compared.
    fn bytes(self) -> impl Iterator<Item = u8> {
        (0..usize::MAX)
            .map(move |index| self.byte(index))
            .take_while(|&byte| byte != END)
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
        self.bytes().for_each(|byte| state.write_u8(byte));
        state.write_u8(END);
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
