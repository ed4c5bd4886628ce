//! Time that must pass before the controller can take the next byte.

/// The longest wait in one task. A long wait is confirmed in slices, or an async flush that keeps
/// being dropped would start it afresh each time and never get through it.
const SLICE_US: u16 = 16 * 72;

/// The microseconds that are still to pass.
#[derive(Clone, Debug)]
pub(super) struct Owed(pub u32);

/// A part of what is [`Owed`]. A budget may shorten it, and only the rest that is owed makes up
/// for that, so it cannot be made in another way.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Wait(u16);

impl Owed {
    pub fn next_wait(&self) -> Option<Wait> {
        (self.0 > 0).then_some(Wait(self.0.min(SLICE_US.into()) as u16))
    }

    pub fn pay(&mut self, wait: Wait) {
        self.0 = self.0.saturating_sub(wait.0.into());
    }
}

impl Wait {
    pub const fn us(self) -> u16 {
        self.0
    }

    pub(super) fn shorten(&mut self, most_us: u16) {
        self.0 = most_us.min(self.0).max(1);
    }
}
