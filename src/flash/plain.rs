//! Constants on a chip that reads its flash as it reads RAM.

use core::fmt;

/// Makes a [`Flash`] of a constant array with this length.
#[doc(hidden)]
#[macro_export]
macro_rules! __in_flash {
    ($len:expr, $bytes:expr) => {
        $crate::__private::Flash::ordinary(&const { $bytes })
    };
}

/// Constant bytes, which are compared by content.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Flash(&'static [u8]);

impl Flash {
    /// Wraps an ordinary constant.
    pub const fn ordinary(bytes: &'static [u8]) -> Self {
        Self(bytes)
    }

    #[inline]
    pub(crate) const fn len(self) -> usize {
        self.0.len()
    }

    /// Returns a byte, or 0 beyond the end.
    #[inline]
    pub(crate) fn byte(self, index: usize) -> u8 {
        self.0.get(index).copied().unwrap_or(0)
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
