//! A scrolling terminal on the text layer.

use core::{fmt, ops::Range};

use super::{
    Cells, Charset, MaybeFont, Text,
    cluster::Cluster,
    content::feed_cluster,
    escape::{Escape, Found},
    font::{Layer, LettersOf},
    layout::Ruler,
    symbol::Symbol,
    utf8::Utf8,
};

/// Shows bytes as a UART delivers them, and scrolls when the rows are full.
///
/// | Input | Does |
/// |---|---|
/// | UTF-8, cut anywhere between calls | Shows as with the [`Text`] that it is fed to, and wraps |
/// | An invalid or cut-off sequence of bytes | Shows one `?` |
/// | `\n` | Starts a new row |
/// | `\r`, tab, backspace | Move within the row, without erasing |
/// | `ESC [ K`, `ESC [ 1 K`, `ESC [ 2 K` | Erase the row from here, up to here, or whole |
/// | Other escape sequences and control characters | Nothing |
///
/// It keeps its own place, so other text may be written between calls.
///
/// ```
#[doc = doc_setup!()]
/// use st7920_display::text::Console;
///
/// let mut console = Console::new().with_fixed_rows(1);
/// lcd.text().write("UART 1");
/// console.feed(&mut lcd.text(), b"boot\r\n\x1B[32mok\x1B[0m\r\n\xE6\xB8");
/// console.feed(&mut lcd.text(), b"\xA9\xE5\xBA\xA6");
/// write!(console.writer(&mut lcd.text()), " {}\n> ", 25)?;
/// lcd.flush()?;
/// assert_eq!(sim.text(), ["UART 1", "ok", "温度 25", ">"]);
#[doc = doc_end!()]
/// ```
#[derive(Clone, Debug)]
pub struct Console {
    utf8: Utf8,
    place: Place,
}

/// All that a console keeps once its bytes are characters.
#[derive(Clone, Debug)]
struct Place {
    escape: Escape,
    fixed_rows: u8,
    row: u8,
    column: u8,
    /// The character just shown and its column, which an accent may yet change.
    last: Option<(Cluster, u8)>,
}

impl Console {
    /// A console that starts at the top left. It does not clear what is there.
    pub const fn new() -> Self {
        let place = Place {
            escape: Escape::Outside,
            fixed_rows: 0,
            row: 0,
            column: 0,
            last: None,
        };
        let utf8 = Utf8::START;
        Self { utf8, place }
    }

    /// Leaves this many rows at the top alone. The last row is always the console's.
    #[must_use]
    pub const fn with_fixed_rows(mut self, rows: u8) -> Self {
        self.place.fixed_rows = rows;
        self
    }

    /// Takes the next bytes. Afterwards, [`Text::position`] is where a cursor belongs.
    pub fn feed<C: Charset, F: MaybeFont>(&mut self, text: &mut Text<'_, C, F>, bytes: &[u8]) {
        let ((cells, font), place) = (text.parts(), &mut self.place);
        let last_row = cells.panel().text_rows() - 1;
        cells.set_position(place.row.max(place.fixed_rows).min(last_row), place.column);
        for &byte in bytes {
            (self.utf8).advance(byte, |c| place.take::<C, F>(c, cells, font));
        }
        (place.row, place.column) = cells.position();
    }

    /// The console as a target for `write!`, which never fails. To keep it, keep `text` in a
    /// variable too.
    pub fn writer<C: Charset, F: MaybeFont>(
        &mut self,
        text: &mut Text<'_, C, F>,
    ) -> impl fmt::Write {
        Feeder(move |string: &str| self.feed(text, string.as_bytes()))
    }
}

impl Default for Console {
    fn default() -> Self {
        Self::new()
    }
}

struct Feeder<F>(F);

impl<F: FnMut(&str)> fmt::Write for Feeder<F> {
    fn write_str(&mut self, string: &str) -> fmt::Result {
        self.0(string);
        Ok(())
    }
}

impl Place {
    fn take<C: Charset, F: MaybeFont>(
        &mut self,
        c: char,
        cells: &mut Cells<LettersOf<F>>,
        font: &F,
    ) {
        let ((row, column), last) = (cells.position(), self.last.take());
        match self.escape.advance(c) {
            Found::Character('\n' | '\x0B' | '\x0C' | '\u{85}' | '\u{2028}' | '\u{2029}') => {
                self.start_row(cells);
            }
            Found::Character('\r') => cells.put(Symbol::Return, None),
            Found::Character('\t') => cells.put(Symbol::Tab, None),
            Found::Character('\x08') => cells.set_position(row, column.saturating_sub(1)),
            Found::Character(c) if !c.is_control() => {
                let mut cluster = Cluster::of(c);
                if let Some((mut longer, start)) = last {
                    if longer.absorb(c, F::compositions::<C>()) {
                        cells.set_position(row, start);
                        erase(cells, start..column);
                        cluster = longer;
                    }
                }
                self.show::<C, F>(cluster, cells, font);
            }
            Found::EraseInLine(0) => erase(cells, column..u8::MAX),
            Found::EraseInLine(1) => erase(cells, 0..column + 1),
            Found::EraseInLine(2) => erase(cells, 0..u8::MAX),
            _ => {}
        }
    }

    fn show<C: Charset, F: MaybeFont>(
        &mut self,
        cluster: Cluster,
        cells: &mut Cells<LettersOf<F>>,
        font: &F,
    ) {
        let column = usize::from(cells.position().1);
        let mut ruler = Ruler::starting_at(column);
        feed_cluster::<C, F>(cluster, font, |symbol, _| ruler.add(symbol));
        if column + ruler.width() > cells.panel().text_columns().into() {
            self.start_row(cells);
        }
        self.last = Some((cluster, cells.position().1));
        feed_cluster::<C, F>(cluster, font, |symbol, picture| cells.put(symbol, picture));
    }

    fn start_row(&self, cells: &mut Cells<impl Layer>) {
        let last_row = cells.panel().text_rows() - 1;
        match cells.position() {
            (row, _) if row < last_row => cells.clear_row(row + 1),
            _ => cells.scroll(self.fixed_rows.min(last_row)),
        }
    }
}

/// Blanks columns of the present row, and stays in place.
fn erase(cells: &mut Cells<impl Layer>, columns: Range<u8>) {
    let (row, column) = cells.position();
    cells.set_position(row, columns.start);
    for _ in columns.start..columns.end.min(cells.panel().text_columns()) {
        cells.put(Symbol::Narrow(b' '), None);
    }
    cells.set_position(row, column);
}
