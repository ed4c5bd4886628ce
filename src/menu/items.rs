//! The kinds of item. Each method is a thin shell, because a real menu calls it with a dozen types.

use core::ops::RangeInclusive;

use super::listing::{Listing, Steps, visit};
use crate::text::{Charset, Content, MaybeFont, Number, Source, Text};

/// The list that [`Menu::update`](super::Menu::update) hands to your closure. Call one method for
/// each item, in their order on the screen.
///
/// | Item | What a press does | Returns `true` |
/// |---|---|---|
/// | [`number`](Self::number), [`choice`](Self::choice) | Starts or ends an edit | When the value has changed |
/// | [`toggle`](Self::toggle) | Flips the value | When the value has changed |
/// | [`action`](Self::action) | | When it is pressed |
/// | [`confirm`](Self::confirm) | Asks, or takes the answer | When that is the second answer |
/// | [`submenu`](Self::submenu) | Opens it | |
/// | [`back`](Self::back) | Leaves the submenu, or closes the menu | When it is pressed |
/// | [`reading`](Self::reading) | Nothing | |
///
/// The closure runs several times in one update, but an item returns `true` in only one of those
/// runs. A label that is too long is cut before its value is. To list items in a function, copy
/// these bounds:
///
/// ```
/// use st7920_display::{menu::Items, text::{Charset, MaybeFont}};
///
/// fn more<C: Charset, F: MaybeFont>(items: &mut Items<'_, C, F>) {
///     items.back("Back");
/// }
/// ```
#[derive(Debug)]
pub struct Items<'a, C, F: MaybeFont> {
    pub(super) listing: Listing<'a>,
    pub(super) text: Text<'a, C, F>,
}

/// A type that [`Items::number`] can edit.
#[diagnostic::on_unimplemented(
    message = "a menu cannot edit a `{Self}`",
    note = "use an `i8`, `i16`, `i32`, `u8` or `u16`, and show decimals with `Number::decimals`"
)]
pub trait Integer: Copy + Into<i32> + TryFrom<i32> {}

impl Integer for i8 {}
impl Integer for i16 {}
impl Integer for i32 {}
impl Integer for u8 {}
impl Integer for u16 {}

impl<C: Charset, F: MaybeFont> Items<'_, C, F> {
    /// Lists an `i8`, `i16`, `i32`, `u8` or `u16`, which `format` turns into text. During an edit,
    /// each detent adds `step` to it at once, up to the ends of the range.
    ///
    /// The first detent brings a value that lies outside the range into it. With an empty range or a
    /// step of 0, turning changes nothing.
    pub fn number<T: Integer, V: Content>(
        &mut self,
        label: impl Content,
        value: &mut T,
        range: RangeInclusive<T>,
        step: T,
        format: impl FnOnce(Number) -> V,
    ) -> bool {
        let shown = format(Number::from((*value).into()));
        visit(self, &label, Some(&shown)) && self.edit(value, *range.start(), *range.end(), step)
    }

    /// Lists a value that counts through some names from 0, without wrapping round. It can reach
    /// the first 256. A value that has no name shows as blank.
    pub fn choice<N: Content>(&mut self, label: impl Content, value: &mut u8, names: &[N]) -> bool {
        let last = names.len().saturating_sub(1).min(255) as u8;
        visit(self, &label, name(names, (*value).into()))
            && self.edit(value, names.is_empty().into(), last, 1)
    }

    /// Lists a switch, with its names for `false` and for `true`.
    pub fn toggle<N: Content>(
        &mut self,
        label: impl Content,
        value: &mut bool,
        names: &[N; 2],
    ) -> bool {
        let flips = self.is_pressed(&label, name(names, (*value).into()));
        *value ^= flips;
        flips
    }

    /// Lists something to do, and returns whether it has just been pressed.
    pub fn action(&mut self, label: impl Content) -> bool {
        self.is_pressed(&label, None)
    }

    /// Lists something to do that needs a second press. The first press shows the first answer, which
    /// should be the one that does nothing, and turning picks an answer. Returns whether the second
    /// answer has just been pressed.
    pub fn confirm<N: Content>(&mut self, label: impl Content, answers: &[N; 2]) -> bool {
        let answer = self
            .listing
            .answer()
            .and_then(|answer| name(answers, answer));
        visit(self, &label, answer) && self.listing.ask()
    }

    /// Lists a further list, which opens at its first item. `list` runs only while that is open.
    pub fn submenu(&mut self, label: impl Content, list: impl FnOnce(&mut Self)) {
        if self.descend(&label) {
            list(self);
            self.listing.is_over = true;
        }
    }

    /// Lists a way out, for a knob that has no second button. It does what
    /// [`Input::Back`](super::Input::Back) does, and returns whether it has just been pressed.
    pub fn back(&mut self, label: impl Content) -> bool {
        self.leave(&label)
    }

    /// Lists a value that cannot be edited. Each update shows it afresh.
    pub fn reading(&mut self, label: impl Content, value: impl Content) {
        visit(self, &label, Some(&value));
    }

    fn edit<T: Integer>(&mut self, value: &mut T, least: T, most: T, step: T) -> bool {
        let steps = Steps {
            least: least.into(),
            most: most.into(),
            step: step.into(),
        };
        let old = (*value).into();
        let new = self
            .listing
            .edit(core::ptr::from_mut(value).addr(), old, &steps);
        new != old && T::try_from(new).map(|new| *value = new).is_ok()
    }

    #[inline(never)] // Every item that is pressed shares it.
    fn is_pressed(&mut self, label: &dyn Source<C, F>, value: Option<&dyn Source<C, F>>) -> bool {
        visit(self, label, value) && self.listing.is_pressed()
    }

    fn descend(&mut self, label: &dyn Source<C, F>) -> bool {
        let descends = self.listing.descend();
        if !descends && self.is_pressed(label, None) {
            self.listing.menu.enter();
        }
        descends
    }

    #[inline(never)] // Every way out shares it.
    fn leave(&mut self, label: &dyn Source<C, F>) -> bool {
        let is_pressed = self.is_pressed(label, None);
        if is_pressed {
            self.listing.is_open = self.listing.menu.leave();
        }
        is_pressed
    }
}

fn name<C: Charset, F: MaybeFont>(
    names: &[impl Content],
    index: usize,
) -> Option<&dyn Source<C, F>> {
    names.get(index).map(|name| name as _)
}
