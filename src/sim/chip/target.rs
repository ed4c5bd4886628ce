//! Where the controller puts data.

/// The RAM that data goes to: the one whose address was set last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Target {
    Ddram,
    Cgram,
    Gdram { row: u8 },
    Nowhere,
}
