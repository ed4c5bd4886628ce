//! Running the user's list of items.
//!
//! An update runs the list to *survey* it, to *apply* the input to the selected item, to survey
//! what that has changed, and to *write* the rows. All that is compiled once, whatever the items.

use super::{
    Input, Items, Menu,
    state::{Editable, Identity},
};
use crate::text::{Charset, Field, Glyph, MaybeFont, Ruler, Sink, Source, Symbol, Text};

/// The user's closure. A `dyn FnMut` would link a second copy of it.
pub(super) trait List<C, F: MaybeFont> {
    fn run(&mut self, items: &mut Items<'_, C, F>);
}

impl<C, F: MaybeFont, L: FnMut(&mut Items<'_, C, F>)> List<C, F> for L {
    fn run(&mut self, items: &mut Items<'_, C, F>) {
        self(items);
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Purpose {
    Survey,
    Apply,
    Write,
}

/// How far a run has got.
#[derive(Debug)]
pub(super) struct Listing<'a> {
    pub menu: &'a mut Menu,
    purpose: Purpose,
    input: Input,
    /// The list that is being given, and how many items it has had.
    level: u8,
    count: u16,
    /// Whether the open list has ended, so that the rest of the lists around it do not count.
    pub is_over: bool,
    pub is_open: bool,
    /// The selected item, and the cells of its label.
    found: Identity,
    label_width: usize,
}

pub(super) fn update<C: Charset, F: MaybeFont>(
    menu: &mut Menu,
    text: &mut Text<'_, C, F>,
    input: Input,
    list: &mut dyn List<C, F>,
) -> bool {
    let (cells, font) = text.parts();
    cells.clear();
    menu.panel = cells.panel();
    let (was_selected, was_editing) = (menu.place.selected, menu.is_editing);
    let listing = Listing {
        menu,
        purpose: Purpose::Survey,
        input,
        level: 0,
        count: 0,
        is_over: false,
        is_open: true,
        found: Identity::NONE,
        label_width: 0,
    };
    let items = &mut Items {
        listing,
        text: Text::new(cells, font),
    };

    // An input that was meant for something that has gone must not act on what is there now.
    if run(items, list, Purpose::Survey) {
        let menu = &mut *items.listing.menu;
        match input {
            Input::Tick => menu.first_cell = menu.first_cell.wrapping_add(1),
            Input::Turn(0) => {}
            Input::Turn(by) if !was_editing => menu.select(by),
            Input::Back if !was_editing => items.listing.is_open = menu.leave(),
            _ if menu.place.selected != was_selected => {}
            _ => _ = run(items, list, Purpose::Apply),
        }
    }
    run(items, list, Purpose::Survey);
    run(items, list, Purpose::Write);
    items.listing.is_open
}

/// Runs the list. After a survey, returns whether the open list and any edit are still there.
#[inline(never)] // Inlined, it makes firmware larger.
fn run<C: Charset, F: MaybeFont>(
    items: &mut Items<'_, C, F>,
    list: &mut dyn List<C, F>,
    purpose: Purpose,
) -> bool {
    let listing = &mut items.listing;
    (listing.purpose, listing.level, listing.count) = (purpose, 0, 0);
    (listing.is_over, listing.found.editable) = (false, None);
    list.run(items);
    let Listing {
        menu,
        level,
        count,
        found,
        ..
    } = &mut items.listing;
    purpose == Purpose::Survey && menu.follow(*level, *count, *found)
}

/// Counts an item, and writes its row if that is due. Returns whether it is the selected one.
#[inline(never)] // Every item shares it.
pub(super) fn visit<C: Charset, F: MaybeFont>(
    Items { listing, text }: &mut Items<'_, C, F>,
    label: &dyn Source<C, F>,
    value: Option<&dyn Source<C, F>>,
) -> bool {
    let (menu, index) = (&mut *listing.menu, listing.count);
    if listing.is_over || index == u16::MAX {
        return false;
    }
    listing.count += 1;
    if listing.level != menu.depth {
        return false;
    }
    let (is_selected, row) = (
        index == menu.place.selected,
        index.wrapping_sub(menu.place.top),
    );
    if listing.purpose == Purpose::Survey && is_selected {
        let mut digest = Digest(0, Ruler::starting_at(0));
        label.feed(text.parts().1, &mut digest);
        (listing.found.label, listing.label_width) = (digest.0, digest.1.width());
    } else if listing.purpose == Purpose::Write && row < menu.panel.text_rows().into() {
        let field = match value {
            Some(value) => text.put_value(row as u8, menu.value_end(), value),
            None => Field::left(row as u8, menu.columns()),
        };
        let mut first_cell = 0;
        if is_selected {
            // A value that is empty still needs a cell to show that it is being edited.
            menu.value_column = (field.end + u8::from(field.end > 0)).min(menu.value_end() - 1);
            // Wide characters move by two cells, so an odd number would leave the last one hidden.
            let hidden = listing.label_width.saturating_sub(field.end.into());
            if usize::from(menu.first_cell) > hidden.saturating_add(1) & !1 {
                menu.first_cell = 0;
            }
            first_cell = menu.first_cell.into();
        }
        let (cells, font) = text.parts();
        field.write_from(cells, first_cell, font, label);
    }
    is_selected
}

/// The ends of a value's range, and what one detent adds.
pub(super) struct Steps {
    pub least: i32,
    pub most: i32,
    pub step: i32,
}

/// These methods are for the selected item.
impl Listing<'_> {
    /// Returns the input, if this run applies it. No later item of the run then counts.
    #[inline(never)] // Inlined, it makes firmware larger.
    fn take_input(&mut self) -> Option<Input> {
        self.is_over = self.purpose == Purpose::Apply;
        self.is_over.then_some(self.input)
    }

    pub fn is_pressed(&mut self) -> bool {
        self.take_input() == Some(Input::Press) && !self.menu.is_editing
    }

    /// Returns the value that the item is to have now.
    #[inline(never)] // Every type of number shares it.
    pub fn edit(&mut self, address: usize, old: i32, steps: &Steps) -> i32 {
        let found = &mut self.found;
        (found.editable, found.address, found.value) =
            (Some(Editable::Value), address as u16, old as u16);
        let (input, menu, mut new) = (self.take_input(), &mut *self.menu, old);
        match input {
            Some(Input::Press) => (menu.is_editing, menu.kept) = (!menu.is_editing, old),
            Some(Input::Back) => (menu.is_editing, new) = (false, menu.kept),
            Some(Input::Turn(by)) if steps.least <= steps.most && steps.step != 0 => {
                let step = if by < 0 {
                    steps.step.saturating_neg()
                } else {
                    steps.step
                };
                for _ in 0..by.unsigned_abs() {
                    new = new.saturating_add(step);
                }
                new = new.max(steps.least).min(steps.most);
            }
            _ => return old,
        }
        menu.identity.value = new as u16;
        new
    }

    /// Returns whether the second answer was given.
    pub fn ask(&mut self) -> bool {
        // A question has no variable, so only its label can tell it from another.
        let found = &mut self.found;
        (found.editable, found.address) = (Some(Editable::Answer), found.label);
        let (input, menu) = (self.take_input(), &mut *self.menu);
        let is_yes = menu.is_editing && menu.kept == 1;
        match input {
            Some(Input::Turn(by)) => menu.kept = (by > 0).into(),
            Some(_) => (menu.is_editing, menu.kept) = (!menu.is_editing, 0),
            None => {}
        }
        is_yes && input == Some(Input::Press)
    }
}

impl Listing<'_> {
    /// Returns the answer to show beside the next item, if that is being confirmed.
    pub fn answer(&self) -> Option<usize> {
        let menu = &*self.menu;
        (menu.is_editing && self.count == menu.place.selected).then_some(menu.kept as usize % 2)
    }

    /// Goes into the next item's list, if that is on the way to the open one.
    pub fn descend(&mut self) -> bool {
        let descends = !self.is_over && self.menu.has_opened(self.level, self.count);
        if descends {
            (self.level, self.count) = (self.level + 1, 0);
        }
        descends
    }
}

/// Makes a digest of a label, and measures it.
struct Digest(u16, Ruler);

impl Sink for Digest {
    fn put(&mut self, symbol: Symbol, picture: Option<&Glyph>) {
        let code = match (symbol, picture) {
            // A font's letters all lie over spaces, and differ only in their dots.
            (_, Some(picture)) => picture
                .rows()
                .iter()
                .fold(0, |code: u16, row| code.rotate_left(1) ^ row),
            (Symbol::Narrow(code), _) => code.into(),
            (Symbol::Wide(code), _) => code,
            _ => 0,
        };
        self.0 = (self.0.rotate_left(8) ^ code).wrapping_mul(0x9E37);
        self.1.add(symbol);
    }
}
