//! Constants on a chip that reads its flash as it reads RAM.

use core::fmt;

use super::END;

/// Makes a [`Flash`] of a constant array with this length, or of one whose expression names `Self`.
#[doc(hidden)]
#[macro_export]
macro_rules! __in_flash {
    ($($len:expr)?; $bytes:expr) => {
        $crate::__private::Flash::new(&const { $bytes })
    };
}

/// Constant bytes, which are compared by content.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Flash(&'static [u8]);

impl Flash {
    /// Wraps a constant.
    pub const fn new(bytes: &'static [u8]) -> Self {
        Self(bytes)
    }

    /// Returns a byte. The index may be that of the [`END`].
    #[inline]
    pub(crate) fn byte(self, index: usize) -> u8 {
        self.0.get(index).copied().unwrap_or(END)
    }
}

impl fmt::Debug for Flash {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Flash {
    fn format(&self, f: defmt::Formatter<'_>) {
        self.0.format(f);
    }
}
