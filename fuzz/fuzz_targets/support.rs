//! Text without a bus, which is quick enough for millions of runs.

use core::{fmt::Debug, ops::Range};

use st7920_display::{
    Panel,
    text::{Charset, MaybeFont, Text},
};

#[allow(dead_code)] // Only the tests compare the sizes.
#[path = "../../tests/suite/support/sizes.rs"]
mod sizes;

/// The common panel comes up more often than the others.
pub fn panel(choice: u8) -> Panel {
    let index = usize::from(choice) % (sizes::PANELS.len() + 4);
    sizes::PANELS.get(index).copied().unwrap_or_default()
}

/// Calls `check(&mut text, …)` with one of the three writers, with or without a font.
macro_rules! with_writer {
    ($choice:expr, $panel:expr, $check:ident($($argument:expr),*)) => {{
        use st7920_display::{St7920, text::Unifont};
        let mut lcd = St7920::text_only_with_panel((), $panel);
        match $choice % 6 {
            0 => $check(&mut lcd.text(), $($argument),*),
            1 => $check(&mut lcd.text().half_width(), $($argument),*),
            2 => $check(&mut lcd.text().big5(), $($argument),*),
            3 => $check(&mut lcd.with_font(Unifont).text(), $($argument),*),
            4 => $check(&mut lcd.with_font(Unifont).text().half_width(), $($argument),*),
            _ => $check(&mut lcd.with_font(Unifont).text().big5(), $($argument),*),
        }
    }};
}
pub(crate) use with_writer;

/// Starts afresh with something in every row, so that a stray blank shows too.
pub fn fill<C: Charset, F: MaybeFont>(text: &mut Text<'_, C, F>, panel: Panel) {
    text.clear();
    for row in 0..panel.text_rows() {
        text.set_position(row, 0);
        for pair in 0..panel.text_columns() / 2 {
            text.write_code(u16::from_be_bytes([0xB0 + row, 0xA1 + pair]));
        }
        if panel.text_columns() % 2 == 1 {
            text.write("#");
        }
    }
}

/// The position and all cells, with a font's dots. A writer's `Debug` form has them all.
pub fn cells(text: &impl Debug) -> String {
    format!("{text:?}")
}

/// Blanks some rows, and returns the cells that remain.
pub fn cells_but<C: Charset + Debug, F: MaybeFont + Debug>(
    text: &mut Text<'_, C, F>,
    rows: Range<u8>,
) -> String {
    rows.for_each(|row| text.clear_row(row));
    cells(text)
}
