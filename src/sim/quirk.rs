//! The behaviours on which the datasheet is silent, or sources disagree.

/// A way in which a real chip may differ from the default model. Switch one on with
/// [`Simulator::set_quirk`](super::Simulator::set_quirk).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Quirk {
    /// Home and Clear take 4.6 ms, as one module's manual says.
    SlowHome,
}

/// The quirks that are switched on.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Quirks(u32);

impl Quirks {
    pub const fn has(self, quirk: Quirk) -> bool {
        self.0 & (1 << quirk as u32) != 0
    }

    pub const fn set(&mut self, quirk: Quirk, on: bool) {
        self.0 = (self.0 & !(1 << quirk as u32)) | ((on as u32) << quirk as u32);
    }
}
