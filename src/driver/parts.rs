//! What the driver was made from.

use super::St7920;
use crate::{memory::Memory, panel::Panel};

/// # The panel and the bus
impl<I, M: Memory> St7920<I, M> {
    /// Returns the size of panel that the driver was made for.
    pub const fn panel(&self) -> Panel {
        self.screen.panel()
    }

    /// Lends out the bus, for instance to reach its delay. If you write to the controller through
    /// it, call [`invalidate`](Self::invalidate).
    pub const fn bus_mut(&mut self) -> &mut I {
        &mut self.bus
    }

    /// Gives back the bus. The screen keeps its picture.
    pub fn release(self) -> I {
        self.bus
    }
}
