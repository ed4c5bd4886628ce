//! The behaviours on which the datasheet is silent, or sources disagree.

/// A way in which a real chip may differ from the default model. Switch one on with
/// [`Simulator::set_quirk`](crate::sim::Simulator::set_quirk).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Quirk {
    /// Home and Clear take 4.6 ms, as one module's manual says.
    SlowHome,
    /// A byte that comes too early is still carried out, and reported.
    TakesEarlyBytes,
    /// DDRAM holds noise after power-on and reset, as GDRAM does. Set it before the first byte.
    TextNoiseAtPowerOn,
    /// The reset pin leaves RAM as it is.
    ResetKeepsRam,
    /// A low chip select undoes the sync byte, even between two octets.
    DeselectUndoesSync,
    /// Clocks are ignored while chip select is low.
    DeselectIsolates,
    /// With DB0 to DB3 open, a function set in 8-bit mode changes only DL.
    OpenLinesIgnored,
    /// The nibble after the function set that selects 4 bits is its low half, however late it is.
    NarrowingTakesTwoNibbles,
    /// The GB2312 ROM needs bit 7 set in a code's second byte.
    StrictSecondByte,
    /// A lone byte spoils its word of DDRAM.
    LoneTextByteSpoils,
    /// A lone byte is stored in its half of a word of GDRAM or CGRAM.
    LoneGraphicsByteShows,
    /// Half a word outlives any instruction that leaves the address counter alone.
    KeepsHalfWord,
    /// Half a GDRAM address outlives other instructions and data, as in most emulators.
    KeepsHalfAddress,
    /// A function set changes G while RE stays 0.
    BasicSetTakesG,
    /// A function set that changes RE and G at once takes effect for both.
    TakesReAndG,
    /// D=0 hides the graphics too.
    DisplayOffHidesGraphics,
    /// The sleep instruction of the module manuals blanks the glass until its opposite comes.
    Sleeps,
    /// Home and Clear leave the display shifted.
    HomeKeepsShift,
    /// Display shift moves the graphics with the text.
    ShiftMovesGraphics,
    /// SR=0 sets the scroll address to 0.
    CgramCancelsScroll,
}

impl Quirk {
    /// Every quirk, for running a test under each.
    pub const ALL: &[Self] = &[
        Self::SlowHome,
        Self::TakesEarlyBytes,
        Self::TextNoiseAtPowerOn,
        Self::ResetKeepsRam,
        Self::DeselectUndoesSync,
        Self::DeselectIsolates,
        Self::OpenLinesIgnored,
        Self::NarrowingTakesTwoNibbles,
        Self::StrictSecondByte,
        Self::LoneTextByteSpoils,
        Self::LoneGraphicsByteShows,
        Self::KeepsHalfWord,
        Self::KeepsHalfAddress,
        Self::BasicSetTakesG,
        Self::TakesReAndG,
        Self::DisplayOffHidesGraphics,
        Self::Sleeps,
        Self::HomeKeepsShift,
        Self::ShiftMovesGraphics,
        Self::CgramCancelsScroll,
    ];
}

/// The quirks that are switched on.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Quirks(u32);

impl Quirks {
    pub const fn has(self, quirk: Quirk) -> bool {
        self.0 & (1 << quirk as u32) != 0
    }

    pub const fn set(&mut self, quirk: Quirk, on: bool) {
        self.0 = (self.0 & !(1 << quirk as u32)) | ((on as u32) << quirk as u32);
    }
}
