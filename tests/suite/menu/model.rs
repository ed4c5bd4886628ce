//! A seeded walk of inputs through a tree of items, against a plain model.

use proptest::{collection::vec, prelude::*, sample::select};
use st7920_display::{
    interface::Timing,
    memory::{Buffered, Shadowed, TextOnly},
    menu::{Input, Items, Menu},
    text::{Charset, Content, MaybeFont},
};

use super::Knob;
use crate::{
    driver::panels::PANELS,
    support::{
        any_bus::Wiring,
        for_all,
        rig::{Call, Kind, LetteredTextOnly, Rig},
    },
};

const NAMES: [&str; 3] = ["Auto", "Low", "High"];
const SWITCH: [&str; 2] = ["Off", "On"];
const ANSWERS: [&str; 2] = ["No", "Yes"];

#[derive(Clone, Debug, PartialEq)]
enum Item {
    Number(i16),
    Choice(u8),
    Toggle(bool),
    Action,
    Confirm,
    Back,
    Reading,
    Submenu(Vec<Item>),
}

fn tree() -> impl Strategy<Value = Vec<Item>> {
    use Item::*;
    let leaf = select(vec![
        Number(0),
        Number(99),
        Choice(1),
        Toggle(false),
        Action,
        Confirm,
        Back,
        Reading,
    ]);
    vec(
        leaf.prop_recursive(3, 30, 4, |item| vec(item, 0..7).prop_map(Submenu)),
        0..9,
    )
}

fn label(index: usize) -> String {
    format!("Item {index} {}", "-".repeat(index * 4))
}

/// Lists the items, and notes the index of each that returns `true`.
fn list<C: Charset, F: MaybeFont>(
    items: &mut Items<'_, C, F>,
    tree: &mut [Item],
    fired: &mut Vec<usize>,
) {
    for (index, item) in tree.iter_mut().enumerate() {
        let label = label(index);
        let has_fired = match item {
            Item::Number(value) => items.number(label, value, -20..=30, 7, |n| n.followed_by("V")),
            Item::Choice(value) => items.choice(label, value, &NAMES),
            Item::Toggle(value) => items.toggle(label, value, &SWITCH),
            Item::Action => items.action(label),
            Item::Confirm => items.confirm(label, &ANSWERS),
            Item::Back => items.back(label),
            Item::Reading => (items.reading(label, 42), false).1,
            Item::Submenu(tree) => {
                (
                    items.submenu(label, |items| list(items, tree, fired)),
                    false,
                )
                    .1
            }
        };
        fired.extend(has_fired.then_some(index));
    }
}

struct Model {
    tree: Vec<Item>,
    /// The selected item and the top one, in each open list.
    path: Vec<(usize, usize)>,
    /// The item as it was before its edit, and the answer that is picked.
    edit: Option<(Item, bool)>,
    ticks: usize,
    rows: usize,
    columns: usize,
}

impl Model {
    fn open_list(&mut self) -> &mut Vec<Item> {
        let outer = &self.path[..self.path.len() - 1];
        outer
            .iter()
            .fold(&mut self.tree, |list, &(index, _)| match &mut list[index] {
                Item::Submenu(list) => list,
                _ => unreachable!(),
            })
    }

    fn leave(&mut self) -> bool {
        self.path.pop();
        self.ticks = 0;
        let is_open = !self.path.is_empty();
        self.path.extend((!is_open).then_some((0, 0)));
        is_open
    }

    /// Returns whether the menu is open, and whether the selected item fires.
    fn apply(&mut self, input: Input) -> (bool, bool) {
        let (selected, top) = *self.path.last().unwrap();
        let (count, old) = (
            self.open_list().len(),
            self.open_list().get(selected).cloned(),
        );
        let mut new = old.clone();
        match (input, self.edit.clone(), &mut new) {
            (Input::Tick, ..) => self.ticks += 1,
            (Input::Turn(0), ..) => {}
            (Input::Turn(by), None, _) => {
                let to = selected
                    .saturating_add_signed(by.into())
                    .min(count.max(1) - 1);
                *self.path.last_mut().unwrap() =
                    (to, top.clamp(to.saturating_sub(self.rows - 1), to));
                self.ticks *= usize::from(to == selected);
            }
            (Input::Turn(by), _, Some(Item::Number(value))) => {
                *value = (*value + 7 * i16::from(by)).clamp(-20, 30)
            }
            (Input::Turn(by), _, Some(Item::Choice(value))) => {
                *value = value.saturating_add_signed(by).min(2)
            }
            (Input::Turn(by), ..) => self.edit = Some((Item::Confirm, by > 0)),
            (Input::Back, None, _) => return (self.leave(), false),
            (Input::Back, Some((before, _)), new) => (*new, self.edit) = (Some(before), None),
            (_, Some((_, is_yes)), _) => {
                self.edit = None;
                return (true, is_yes);
            }
            (_, _, Some(Item::Toggle(value))) => *value ^= true,
            (_, _, Some(Item::Action)) => return (true, true),
            (_, _, Some(Item::Back)) => return (self.leave(), true),
            (_, _, Some(Item::Submenu(_))) => {
                self.path.push((0, 0));
                self.ticks = 0;
            }
            (_, _, Some(Item::Reading) | None) => {}
            (_, _, Some(item)) => self.edit = Some((item.clone(), false)),
        }
        if new != old {
            self.open_list()[selected] = new.clone().unwrap();
        }
        (true, new != old)
    }

    fn assert_on<M: Kind>(&mut self, knob: &Knob<M>) {
        let ((selected, top), list) = (*self.path.last().unwrap(), self.open_list().clone());
        let columns = self.columns - usize::from(list.len() > self.rows);
        let (mut rows, mut highlight) = (vec![String::new(); self.rows], None);
        for (row, (index, item)) in list
            .iter()
            .enumerate()
            .skip(top)
            .take(self.rows)
            .enumerate()
        {
            let value = match (item, &self.edit) {
                (Item::Number(value), _) => format!("{value}V"),
                (&Item::Choice(value), _) => NAMES[usize::from(value)].into(),
                (&Item::Toggle(value), _) => SWITCH[usize::from(value)].into(),
                (Item::Confirm, &Some((_, is_yes))) if index == selected => {
                    ANSWERS[usize::from(is_yes)].into()
                }
                (Item::Reading, _) => "42".into(),
                _ => String::new(),
            };
            let (end, mut label) = (columns / 2 * 2, label(index));
            let room = if value.is_empty() {
                columns
            } else {
                end - value.len() - 1
            };
            if index == selected {
                self.ticks *=
                    usize::from(self.ticks <= label.len().saturating_sub(room).next_multiple_of(2));
                label.drain(..self.ticks);
                let cells = if self.edit.is_some() {
                    room + 1..end
                } else {
                    0..columns
                };
                highlight = Some((row as i32, cells.start as i32..cells.end as i32));
            }
            rows[row] = format!("{label:room$.room$} {value}").trim_end().into();
        }
        assert_eq!((knob.rows(), knob.highlight()), (rows, highlight));
        if list.len() > self.rows {
            let handle = knob.handle();
            assert_eq!(handle.start == 0, top == 0);
            assert_eq!(
                handle.end == 16 * self.rows as i32,
                top == list.len() - self.rows
            );
        }
    }
}

fn walk<M: Kind>(cases: u32) {
    let input = prop_oneof![
        5 => select(&[1, 1, 1, 2, -1, -1, 0, 127, -128][..]).prop_map(Input::Turn),
        5 => select(&[Input::Press, Input::Press, Input::Press, Input::Back, Input::Tick, Input::Tick][..]),
    ];
    for_all(
        cases,
        (select(PANELS), tree(), vec(input, 80)),
        |(panel, mut tree, inputs)| {
            let rig = Rig::<M>::wired(Wiring::Spi, panel, Timing::DATASHEET);
            let mut knob = Knob {
                rig,
                menu: Menu::new(),
            };
            let (rows, columns) = (panel.text_rows().into(), panel.text_columns().into());
            let mut model = Model {
                tree: tree.clone(),
                path: vec![(0, 0)],
                edit: None,
                ticks: 0,
                rows,
                columns,
            };
            for (turn, input) in inputs.into_iter().enumerate() {
                let (menu, text, mut fired) = (&mut knob.menu, knob.rig.lcd.text(), vec![]);
                let is_open = match turn % 4 {
                    0 => menu.update(&mut { text }, input, |items| {
                        list(items, &mut tree, &mut fired)
                    }),
                    1 => menu.update(&mut text.ascii(), input, |items| {
                        list(items, &mut tree, &mut fired)
                    }),
                    2 => menu.update(&mut text.big5(), input, |items| {
                        list(items, &mut tree, &mut fired)
                    }),
                    _ => menu.update(&mut text.half_width(), input, |items| {
                        list(items, &mut tree, &mut fired)
                    }),
                };
                Call::ALL[turn % 3]
                    .show(&mut knob.rig.lcd, &knob.menu)
                    .unwrap();

                let selected = model.path.last().unwrap().0;
                let (should_be_open, fires) = model.apply(input);
                assert_eq!(
                    (is_open, fired),
                    (should_be_open, Vec::from_iter(fires.then_some(selected)))
                );
                assert_eq!(tree, model.tree);
                model.assert_on(&knob);
            }
        },
    );
}

#[test]
fn any_inputs_do_what_the_model_does() {
    walk::<Shadowed>(150);
    walk::<TextOnly>(50);
    walk::<Buffered>(15);
    walk::<LetteredTextOnly>(15);
}
