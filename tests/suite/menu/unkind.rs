//! Lists and values that a menu must survive.

use st7920_display::{
    memory::TextOnly,
    menu::Input::{self, *},
    text::Number,
};

use super::Knob;

#[test]
fn an_empty_list_shows_nothing_and_can_be_left() {
    let mut knob = Knob::<TextOnly>::new();
    assert!(knob.give(&[Turn(3), Press, Tick, Turn(-128)], |_| {}));
    assert!(knob.rig.sim.glass().is_blank());
    assert!(knob.give(&[Press, Press, Turn(1), Back], |items| {
        items.submenu("Files", |_| {})
    }));
    assert_eq!(knob.rows()[0], "Files");
    assert!(!knob.give(&[Back], |_| {}));
}

#[test]
fn a_number_stops_at_the_ends_whatever_its_range_and_step() {
    let (min, max) = (i32::MIN, i32::MAX);
    for (mut value, (least, most), step, by, expected) in [
        (max - 1, (min, max), max, 127, max),
        (max, (min, max), max, -2, -max),
        (max, (min, max), max, -128, min),
        (0, (min, max), min, -1, max),
        (5, (min, max), min, 1, min + 5),
        (5, (0, 9), -2, 1, 3),
        (50, (0, 9), 1, -1, 9),
        (-50, (0, 9), 1, -1, 0),
        (50, (0, 9), 1, 0, 50),
        (50, (0, 9), 0, 1, 50),
        (5, (9, 0), 1, 1, 5),
    ] {
        let (before, mut changes) = (value, 0);
        Knob::<TextOnly>::new().give(&[Press, Turn(by)], |items| {
            changes += u8::from(items.number("n", &mut value, least..=most, step, |n| n));
        });
        assert_eq!(
            (value, changes),
            (expected, (expected != before).into()),
            "{before} {step} {by}"
        );
    }
    let (mut small, mut wide) = (100_i8, 65_000_u16);
    Knob::<TextOnly>::new().give(
        &[Press, Turn(-128), Press, Turn(1), Press, Turn(127)],
        |items| {
            items.number("i8", &mut small, i8::MIN..=i8::MAX, 100, |n| n);
            items.number("u16", &mut wide, 0..=u16::MAX, 1_000, |n| n);
        },
    );
    assert_eq!((small, wide), (i8::MIN, u16::MAX));
}

#[test]
fn a_choice_without_a_name_is_blank_and_one_without_names_stays() {
    let many = ["x"; 300];
    for (names, shown, expected) in [
        (&["a", "b"][..], "c", 1),
        (&[], "c", 200),
        (&many, "c              x", 255),
    ] {
        let (mut knob, mut value) = (Knob::<TextOnly>::new(), 200);
        knob.give(&[Press], |items| _ = items.choice("c", &mut value, names));
        assert_eq!(
            (&*knob.rows()[0], knob.highlight()),
            (shown, Some((0, 15..16)))
        );
        knob.give(&[Turn(127)], |items| {
            _ = items.choice("c", &mut value, names)
        });
        assert_eq!(value, expected);
    }
}

#[test]
fn an_item_that_takes_the_place_of_an_edited_one_keeps_its_value() {
    // The item that moves up is like the edited one in its label, or in the address of its copy.
    for (labels, is_copied) in [(["A", "B"], false), (["A", "A"], false), (["A", "B"], true)] {
        for input in [Turn(1), Back, Press] {
            let (mut knob, mut values) = (Knob::<TextOnly>::new(), [4_u8, 5]);
            let mut give = |first: usize, inputs: &[Input]| {
                knob.give(inputs, |items| {
                    for (label, value) in labels.iter().zip(&mut values).skip(first) {
                        let mut copy = *value;
                        if items.number(
                            label,
                            if is_copied { &mut copy } else { value },
                            0..=9,
                            1,
                            |n| n,
                        ) && is_copied
                        {
                            *value = copy;
                        }
                    }
                })
            };
            give(0, &[Press, Turn(1)]);
            assert!(give(1, &[input]));
            assert_eq!(
                (values, knob.highlight()),
                ([5, 5], Some((0, 0..16))),
                "{labels:?} {input:?}"
            );
        }
    }
}

#[test]
fn another_question_or_an_action_does_not_take_the_second_press() {
    let mut knob = Knob::<TextOnly>::new();
    for is_question in [true, false] {
        knob.give(&[Press, Turn(1)], |items| {
            assert!(!items.confirm("Save", &["No", "Yes"]))
        });
        assert_eq!(knob.rows()[0], "Save         Yes");
        knob.give(&[Press], |items| match is_question {
            true => assert!(!items.confirm("Erase", &["No", "Yes"])),
            false => assert!(!items.action("Save")),
        });
    }
}

#[test]
fn an_edit_goes_on_when_its_label_its_address_or_its_value_changes_alone() {
    let (mut knob, mut language) = (Knob::<TextOnly>::new(), 0);
    for input in [Press, Turn(1), Turn(1)] {
        let label = ["Language", "语言", "Sprache"][usize::from(language)];
        knob.give(&[input], |items| {
            _ = items.choice(label, &mut language, &["EN", "中文", "DE"])
        });
    }
    assert_eq!(language, 2);

    let (mut knob, mut places) = (Knob::<TextOnly>::new(), [2, 2]);
    knob.give(&[Press], |items| {
        _ = items.choice("Sprache", &mut places[0], &["x"; 9])
    });
    for (place, value, expected) in [(1, 2, 1), (1, 7, 6)] {
        places[place] = value;
        knob.give(&[Turn(-1)], |items| {
            _ = items.choice("Sprache", &mut places[place], &["x"; 9])
        });
        assert_eq!(places[place], expected);
    }
}

#[test]
fn a_list_that_shrinks_keeps_the_selection_inside_it_and_drops_a_press() {
    let mut knob = Knob::<TextOnly>::new();
    let mut files = |count: u32, inputs: &[Input]| {
        knob.give(inputs, |items| {
            (0..count).for_each(|file| assert!(!items.action(Number::from(file))))
        });
        (knob.rows().join(" "), knob.highlight().unwrap().0)
    };
    assert_eq!(files(20, &[Turn(15)]), ("12 13 14 15".into(), 3));
    assert_eq!(files(6, &[Press]), ("2 3 4 5".into(), 3));
    assert_eq!(files(2, &[Tick]), ("0 1  ".into(), 1));
}

#[test]
fn a_submenu_that_has_gone_is_left() {
    let mut knob = Knob::<TextOnly>::new();
    knob.give(&[Turn(1), Press, Press], |items| {
        items.action("Info");
        items.submenu("Card", |items| {
            items.submenu("Folder", |items| _ = items.action("File"))
        });
    });
    assert_eq!(knob.rows()[0], "File");
    knob.give(&[Press], |items| {
        assert!(!items.action("Info") && !items.action("No card"))
    });
    assert_eq!(
        (&*knob.rows()[1], knob.highlight()),
        ("No card", Some((1, 0..16)))
    );
}

#[test]
fn items_beyond_the_limit_are_left_out() {
    let mut knob = Knob::<TextOnly>::new();
    knob.give(&[Turn(127); 520], |items| {
        (0..66_000).for_each(|item| items.reading(Number::from(item), ""))
    });
    assert_eq!((&*knob.rows()[3], knob.handle()), ("65534", 60..64));
}
