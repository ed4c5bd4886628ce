//! Formatting without `write!`, which goes wrong on AVR.
//!
//! `format_args!` keeps its arguments on the stack, and marks plain strings in the lowest bit of
//! the pointer to them. LLVM does not align the stack on AVR, so at every other depth the pointer
//! is odd, and `core::fmt` prints stray RAM. The library must therefore not use these macros in
//! code that firmware runs.

use core::fmt::{self, Debug, Display, Formatter, Write};

/// Does what `write!(out, "{value}")` does.
pub(crate) fn display(out: &mut dyn Write, value: &dyn Display) -> fmt::Result {
    // Making a `Formatter` is unstable, but so is building for AVR at all.
    #[cfg(target_arch = "avr")]
    return value.fmt(&mut Formatter::new(out, fmt::FormattingOptions::new()));
    #[cfg(not(target_arch = "avr"))]
    return fmt::write(out, format_args!("{value}"));
}

/// Writes the parts of a message, one after another.
pub(crate) fn message(out: &mut dyn Write, parts: &[&dyn Display]) -> fmt::Result {
    parts.iter().try_for_each(|part| display(out, *part))
}

/// Shows a value as `{:?}` does.
pub(crate) struct Debugged<T>(pub T);

impl<T: Debug> Display for Debugged<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Shows a number in hexadecimal, with at least `DIGITS` digits.
pub(crate) struct Hex<const DIGITS: u32>(pub u32);

impl<const DIGITS: u32> Display for Hex<DIGITS> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let used = 8 - self.0.leading_zeros() / 4;
        (used.max(1)..DIGITS).try_for_each(|_| f.write_char('0'))?;
        fmt::UpperHex::fmt(&self.0, f)
    }
}
