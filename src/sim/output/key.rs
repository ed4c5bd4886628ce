//! Keys, for working a UI from a window or from a script.

/// A key that was pressed in a `Window`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Key {
    /// The up arrow, or a step of the mouse wheel away from you. Natural scrolling on X11 swaps
    /// the wheel's two ways.
    Up,
    /// The down arrow, or a step of the mouse wheel towards you.
    Down,
    /// The left arrow.
    Left,
    /// The right arrow.
    Right,
    /// Enter.
    Enter,
    /// Backspace.
    Backspace,
    /// A letter, digit, space or punctuation key, unshifted. The keypad's keys count too.
    Char(char),
}
