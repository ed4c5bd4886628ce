//! What the knob, the buttons and the clock tell a menu.

/// An input for [`Menu::update`](super::Menu::update).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Input {
    /// The knob has turned by so many detents. A positive number moves down the list, or raises the
    /// value that is being edited. It stops at the ends. `Turn(0)` only writes the screen again.
    Turn(i8),
    /// The knob's button was pressed. [`Items`](super::Items) says what that does to each item.
    Press,
    /// Ends an edit, and restores the value from before it. Otherwise it leaves a submenu, or closes
    /// the menu.
    Back,
    /// Moves the selected label along by a cell, if it is too long for its row. Send about three a
    /// second.
    Tick,
}
