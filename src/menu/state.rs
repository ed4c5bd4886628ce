//! Where the knob is in a menu.

use super::{
    Input, Items,
    listing::{self, List},
};
use crate::{
    panel::Panel,
    text::{Charset, MaybeFont, Text},
};

/// How many submenus can be open inside each other.
const MOST_DEPTH: usize = 4;

/// The selected item of a list, and the item on the screen's first row.
#[derive(Clone, Copy, Debug)]
pub(super) struct Place {
    pub selected: u16,
    pub top: u16,
}

impl Place {
    const FIRST: Self = Self {
        selected: 0,
        top: 0,
    };
}

/// What can be edited.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Editable {
    Value,
    Answer,
}

/// What tells an item from another that has taken its place. The numbers are only digests.
#[derive(Clone, Copy, Debug)]
pub(super) struct Identity {
    pub editable: Option<Editable>,
    pub label: u16,
    /// The address of the user's variable.
    pub address: u16,
    pub value: u16,
}

impl Identity {
    pub const NONE: Self = Self {
        editable: None,
        label: 0,
        address: 0,
        value: 0,
    };

    /// Neither the label nor the address is enough by itself. An edit of the language changes the
    /// label, and a struct that has moved changes the address. So one of them may differ, if the
    /// value and the length of the list have stayed.
    fn is_same(&self, other: &Self, is_as_long: bool) -> bool {
        let (label, address) = (self.label == other.label, self.address == other.address);
        self.editable == other.editable
            && (label && address || (label || address) && is_as_long && self.value == other.value)
    }
}

/// Where the knob is in a [menu](super). It takes 40 bytes, and holds no item and no value.
///
/// It is also the `Drawable` with the highlight and the scroll bar, so pass it to
/// [`show`](crate::St7920::show) after each [`update`](Self::update).
#[derive(Clone, Debug)]
pub struct Menu {
    pub(super) place: Place,
    /// How many submenus are open, and the place in each list that they were opened from.
    pub(super) depth: u8,
    outer: [Place; MOST_DEPTH],
    /// The length of the open list, and its selected item, as they were last seen.
    pub(super) count: u16,
    pub(super) identity: Identity,
    pub(super) is_editing: bool,
    /// The value from before the edit, or the answer that is picked.
    pub(super) kept: i32,
    /// The cell from which the selected label shows.
    pub(super) first_cell: u16,
    /// The column at which the selected item's value starts.
    pub(super) value_column: u8,
    pub(super) panel: Panel,
}

impl Menu {
    /// Makes a menu that opens at its first item.
    #[must_use]
    pub const fn new() -> Self {
        Self {
            place: Place::FIRST,
            depth: 0,
            outer: [Place::FIRST; MOST_DEPTH],
            count: 0,
            identity: Identity::NONE,
            is_editing: false,
            kept: 0,
            first_cell: 0,
            value_column: 0,
            panel: Panel::Size128x64,
        }
    }

    /// Applies an input to the items that `list` gives, and replaces the screen's text with them.
    /// Returns whether the menu is still open. One that has closed stands at its first item again.
    ///
    /// `list` runs up to four times in one call, but an item returns `true` in only one of those
    /// runs. So do things in `list` only when an item tells you to.
    pub fn update<C: Charset, F: MaybeFont>(
        &mut self,
        text: &mut Text<'_, C, F>,
        input: Input,
        mut list: impl FnMut(&mut Items<'_, C, F>),
    ) -> bool {
        listing::update(self, text, input, &mut list as &mut dyn List<C, F>)
    }

    /// Whether the item at this place opened the next submenu.
    pub(super) fn has_opened(&self, level: u8, index: u16) -> bool {
        level < self.depth && self.outer[usize::from(level) % MOST_DEPTH].selected == index
    }

    pub(super) fn enter(&mut self) {
        if let Some(outer) = self.outer.get_mut(usize::from(self.depth)) {
            *outer = core::mem::replace(&mut self.place, Place::FIRST);
            (self.depth, self.first_cell) = (self.depth + 1, 0);
        }
    }

    /// Leaves a submenu, or else closes the menu. Returns whether the menu is still open.
    #[inline(never)] // Inlined, it makes firmware larger.
    pub(super) fn leave(&mut self) -> bool {
        let is_open = self.depth > 0;
        (self.place, self.first_cell) = (Place::FIRST, 0);
        if is_open {
            self.depth -= 1;
            self.place = self.outer[usize::from(self.depth) % MOST_DEPTH];
        }
        is_open
    }

    /// Moves the selection, and scrolls the list to keep that on the screen.
    #[inline(never)] // Inlined, it makes firmware larger.
    pub(super) fn select(&mut self, by: i8) {
        let (old, rows) = (self.place.selected, u16::from(self.panel.text_rows()));
        let (mut selected, mut top) = (old.saturating_add_signed(by.into()), self.place.top);
        selected = selected.min(self.count.saturating_sub(1));
        if selected != old {
            self.first_cell = 0;
        }
        top = top.min(selected).min(self.count.saturating_sub(rows));
        if selected - top >= rows {
            top = selected - (rows - 1);
        }
        self.place = Place { selected, top };
    }

    /// Takes in what a run has found: the deepest list on the way to the open one, its length, and
    /// the selected item. Returns whether the open list and any edit are still there.
    pub(super) fn follow(&mut self, level: u8, count: u16, identity: Identity) -> bool {
        let is_intact = level == self.depth
            && (!self.is_editing || self.identity.is_same(&identity, count == self.count));
        while self.depth > level {
            self.leave();
        }
        self.is_editing &= is_intact;
        (self.count, self.identity) = (count, identity);
        self.select(0);
        is_intact
    }

    pub(super) fn has_scroll_bar(&self) -> bool {
        self.count > self.panel.text_rows().into()
    }

    /// Returns how many columns the items have. The scroll bar takes the last.
    #[inline(never)] // Inlined, it makes firmware larger.
    pub(super) fn columns(&self) -> u8 {
        self.panel.text_columns() - u8::from(self.has_scroll_bar())
    }

    /// Returns the column before which values end. It is even, as a wide character needs.
    pub(super) fn value_end(&self) -> u8 {
        self.columns() & !1
    }
}

impl Default for Menu {
    fn default() -> Self {
        Self::new()
    }
}
