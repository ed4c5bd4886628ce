//! Wrapping text between its words.
//!
//! Text is not buffered. It is decoded twice for each row, once to find the break and once to write.

use super::{content::Source, layout::Ruler};
use crate::text::{
    Cells, Charset, Glyph, MaybeFont,
    font::LettersOf,
    symbol::{SPACE, Sink, Symbol},
};

/// The space of Chinese text, in GB2312 and in Big5.
const WIDE_SPACES: [u16; 2] = [0xA1A1, 0xA140];

/// What a symbol means for a break beside it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Space,
    /// A wide character that is a word by itself.
    Ideograph,
    Letter,
}

/// How good a place is for a break, from the worst to the best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Break {
    BeforePunctuation,
    InWord,
    /// What starts with a point may be a word, such as `.gcode`.
    BetweenSpaceAndPunctuation,
    BetweenWords,
}

pub(super) fn write<C: Charset, F: MaybeFont>(
    cells: &mut Cells<LettersOf<F>>,
    font: &F,
    text: &dyn Source<C, F>,
) {
    let (rows, columns) = (cells.panel().text_rows(), cells.panel().text_columns());
    let mut from = Some(0);
    while let Some(first) = from {
        let (row, column) = cells.position();
        // Below the last row, the rest is written only to find out whether anything is dropped.
        from = (row < rows)
            .then(|| find_break(font, text, first, column, columns))
            .flatten();
        for_each_from(font, text, first, &mut |index, symbol, kind, picture| {
            let (row, column) = cells.position();
            let has_room = row < rows
                && column.next_multiple_of(symbol.cells().max(1)) + symbol.cells() <= columns;
            if from.is_none_or(|next| index < next)
                && symbol.cells() > 0
                && (kind != Kind::Space || has_room)
            {
                cells.put(symbol, picture);
            }
        });
        if from.is_some() {
            cells.put(Symbol::Newline, None);
        }
    }
}

/// Returns the index of the symbol that starts the next row, or `None` if the rest fits this one.
fn find_break<C: Charset, F: MaybeFont>(
    font: &F,
    text: &dyn Source<C, F>,
    first: usize,
    column: u8,
    columns: u8,
) -> Option<usize> {
    let mut ruler = Ruler::starting_at(column.into());
    let (mut before, mut best, mut found) = (Kind::Space, (Break::BeforePunctuation, first), None);
    for_each_from(font, text, first, &mut |index, symbol, kind, _| {
        if found.is_some() || symbol == Symbol::Newline {
            found = found.or(Some(index.saturating_add(1)));
            return;
        }
        let has_begun = ruler.column() > 0;
        ruler.add(symbol);
        if kind != Kind::Space && has_begun {
            let place = match (before, kind, is_closing(symbol)) {
                (Kind::Space, _, true) if index > first => Break::BetweenSpaceAndPunctuation,
                (.., true) => Break::BeforePunctuation,
                (Kind::Space, ..) | (Kind::Ideograph, Kind::Ideograph, _) => Break::BetweenWords,
                _ => Break::InWord,
            };
            best = best.max((place, index));
            found = (ruler.column() > columns.into()).then_some(best.1);
        }
        before = kind;
    });
    found
}

type Taker<'a> = dyn FnMut(usize, Symbol, Kind, Option<&Glyph>) + 'a;

/// Calls `take` with each symbol from index `first` on. A tab is a space, and `\r` is left out.
fn for_each_from<C: Charset, F: MaybeFont>(
    font: &F,
    text: &dyn Source<C, F>,
    first: usize,
    take: &mut Taker<'_>,
) {
    let is_big5 = C::has_code(0xA1, 0x40);
    let mut index = 0;
    text.feed(font, &mut |symbol, picture: Option<&Glyph>| {
        let (symbol, kind) = match symbol {
            Symbol::Return | Symbol::Nothing => return,
            // A font's letter lies over a space.
            SPACE | Symbol::Tab if picture.is_none() => (SPACE, Kind::Space),
            Symbol::Wide(code) if code == WIDE_SPACES[usize::from(is_big5)] => {
                (symbol, Kind::Space)
            }
            // GB2312's Greek, Cyrillic and accented letters are wide, but make up words.
            Symbol::Wide(0xA6A1..=0xA8C0) if !is_big5 => (symbol, Kind::Letter),
            Symbol::Wide(_) => (symbol, Kind::Ideograph),
            _ => (symbol, Kind::Letter),
        };
        if index >= first {
            take(index, symbol, kind, picture);
        }
        index = index.saturating_add(1);
    });
}

/// `encode!` does not say which ROM its text is for, but one's punctuation is no letter of the other.
const fn is_closing(symbol: Symbol) -> bool {
    matches!(
        symbol,
        Symbol::Narrow(b',' | b'.' | b'!' | b'?' | b':' | b';' | b')' | b']' | b'}')
            // In GB2312, 、。…’”〕〉》」』〗】 and ！），．：；？］｝
            | Symbol::Wide(0xA1A2 | 0xA1A3 | 0xA1AD | 0xA1AF | 0xA1B1 | 0xA1B3 | 0xA1B5 | 0xA1B7 | 0xA1B9 | 0xA1BB | 0xA1BD | 0xA1BF)
            | Symbol::Wide(0xA3A1 | 0xA3A9 | 0xA3AC | 0xA3AE | 0xA3BA | 0xA3BB | 0xA3BF | 0xA3DD | 0xA3FD)
            // In Big5, ， to … and ）｝〕】》〉」』’”
            | Symbol::Wide(0xA141..=0xA14B | 0xA15E | 0xA162 | 0xA166 | 0xA16A | 0xA16E | 0xA172 | 0xA176 | 0xA17A | 0xA1A6 | 0xA1A8)
    )
}
