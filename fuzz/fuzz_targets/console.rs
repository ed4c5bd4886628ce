//! Any bytes give the same cells wherever they are cut, and leave the fixed rows alone.

#![no_main]

mod support;

use core::fmt::Debug;

use st7920_display::{
    Panel,
    text::{Charset, Console, MaybeFont, Text},
};
use support::{cells, cells_but, fill, with_writer};

fn check<C: Charset + Debug, F: MaybeFont + Debug>(
    text: &mut Text<'_, C, F>,
    panel: Panel,
    setup: u8,
    cuts: u8,
    bytes: &[u8],
) {
    let fixed = setup % 5;
    let rows = fixed.min(panel.text_rows() - 1)..panel.text_rows();
    let console = (Console::new().with_fixed_rows(fixed)).with_wrap(setup & 0x20 == 0);
    let mut console = match setup >> 6 {
        2 => console.with_rom_encoding(),
        3 => console.with_big5_encoding(),
        _ => console,
    };

    fill(text, panel);
    let fixed_cells = cells_but(text, rows.clone());

    fill(text, panel);
    // Both runs end with an empty piece, so that they leave the same notes beside the cells.
    let mut other = console.clone();
    other.feed(text, bytes);
    other.feed(text, &[]);
    let whole = cells(text);
    assert_eq!(cells_but(text, rows.clone()), fixed_cells);

    fill(text, panel);
    for piece in bytes.chunks(usize::from(cuts % 7) + 1).chain([&[][..]]) {
        // Firmware may move the write position between calls.
        if cuts >= 0x80 {
            text.set_position(0, 3);
        }
        console.feed(text, piece);
        let (row, column) = text.position();
        assert!(rows.contains(&row) && column <= panel.text_columns());
        assert!(!text.is_truncated());
    }
    assert_eq!(cells(text), whole);
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [panel, writer, setup, cuts, ref bytes @ ..] = *input else {
        return;
    };
    let panel = support::panel(panel);
    with_writer!(writer, panel, check(panel, setup, cuts, bytes));
});
