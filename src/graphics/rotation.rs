//! The ways to turn the graphics.

/// How far the graphics are turned clockwise on the glass. ROM text cannot be turned.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rotation {
    /// The origin is the glass's top left corner.
    #[default]
    Deg0,
    /// The origin is the top right corner; width and height swap.
    Deg90,
    /// The origin is the bottom right corner.
    Deg180,
    /// The origin is the bottom left corner; width and height swap.
    Deg270,
}
