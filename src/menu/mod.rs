//! A settings menu for a knob with a button.
//!
//! You list the items in a closure, on each [`Menu::update`]. So the values stay in your own struct,
//! no table takes RAM, and an `if` or a `for` gives items that come and go. `update` writes the
//! text, and the [`Menu`] itself is the picture with the highlight and the scroll bar.
//!
//! ```
#![doc = doc_setup!()]
//! use st7920_display::{menu::{Input, Menu}, text::Content};
//!
//! let (mut menu, mut centivolts, mut beeps) = (Menu::new(), 1200_u16, false);
//! for input in [Input::Press, Input::Turn(2), Input::Press] {
//!     menu.update(&mut lcd.text().ascii(), input, |items| {
//!         items.number("Voltage", &mut centivolts, 0..=3000, 5, |n| n.decimals(2).followed_by("V"));
//!         items.toggle("Beeper", &mut beeps, &["Off", "On"]);
//!         items.back("Back");
//!     });
//!     lcd.show(&menu)?;
//! }
//! assert_eq!(sim.text(), ["Voltage   12.10V", "Beeper       Off", "Back", ""]);
#![doc = doc_end!()]
//! ```
//!
//! [`Items`] lists the kinds of item. Labels, names and values are any
//! [`Content`](crate::text::Content), and the menu has no words of its own.
//!
//! # Limits
//!
//! A list shows its first 65,535 items. Submenus nest four deep, and a deeper one does not open. ROM
//! text cannot turn, so do not [rotate](crate::St7920::set_rotation) a driver that shows a menu.
//!
//! The selection is a place in the list, so it does not follow an item that moves. If another item
//! takes the place of one that is being edited, the edit ends and that input is dropped. The menu
//! tells items apart by their labels, variables and values, so give them different labels.

mod input;
mod items;
mod listing;
mod picture;
mod state;

pub use input::Input;
pub use items::Items;
pub use state::Menu;
