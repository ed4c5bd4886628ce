//! Choosing between the ROM and the font, if there is one.

use super::{
    Font,
    letters::{Layer, Letters},
    own::{DEGREE_SIGN, superscript},
    sketch::Sketch,
};
use crate::text::{
    Charset, Glyph,
    decoding::{
        cluster::is_degree_sign,
        decode::{alike, compositions, exact},
        numerals::{Last, script},
        table::Compositions,
    },
    symbol::{BLANK, Symbol},
    tables,
};

/// The bound for code that takes the `Text` of any driver, with or without a font.
///
/// Unlike [`Font`], you cannot implement it. Every `Font` has it already, and so does [`NoFont`].
///
/// ```
/// use st7920_display::text::{Charset, MaybeFont, Text};
///
/// fn show_fan<C: Charset, F: MaybeFont>(text: &mut Text<'_, C, F>, percent: u8) {
///     text.write_pair(2, "Lüfter", percent);
/// }
/// # show_fan(&mut st7920_display::St7920::new(()).text(), 75);
/// ```
pub trait MaybeFont: Sealed {}

/// Stands in the place of the font, in the type of a driver that was given none.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct NoFont;

impl MaybeFont for NoFont {}
impl<F: Font> MaybeFont for F {}

pub(crate) type LettersOf<F> = <F as Sealed>::Letters;

pub trait Sealed {
    type Letters: Layer;

    fn compositions<C: Charset>() -> Option<&'static Compositions>;

    /// If the font is to draw a character: the blank cells that it takes, and its picture.
    fn picture<C: Charset>(&self, c: char, last: Last) -> Option<(Symbol, Glyph)>;
}

impl Sealed for NoFont {
    type Letters = ();

    fn compositions<C: Charset>() -> Option<&'static Compositions> {
        compositions::<C>()
    }

    fn picture<C: Charset>(&self, _: char, _: Last) -> Option<(Symbol, Glyph)> {
        None
    }
}

impl<F: Font> Sealed for F {
    type Letters = Letters;

    fn compositions<C: Charset>() -> Option<&'static Compositions> {
        (!C::IS_ASCII).then_some(&tables::compositions::COMPOSITIONS)
    }

    fn picture<C: Charset>(&self, c: char, last: Last) -> Option<(Symbol, Glyph)> {
        // The ROM's wide forms of these would tear apart words such as "d’été".
        if matches!(c, '‘' | '’') {
            return Some((Symbol::Narrow(b'\''), Glyph::new()));
        }
        let is_letter = is_alphabetic(c);
        let is_in_rom = match exact::<C>(c) {
            Some(Symbol::Wide(_)) => !is_letter,
            symbol => symbol.is_some(),
        };
        // Some fonts draw a picture of a control character's name.
        if is_in_rom || c.is_control() || c == char::REPLACEMENT_CHARACTER {
            return None;
        }
        let raised = script(c).filter(|(kind, _)| *kind == Last::Superscript);
        // An exponent goes on as it began, because `10^4²` and `10²^4` are other numbers.
        if raised.is_some() && last == Last::Superscript {
            return None;
        }
        let own = |picture| Some((Symbol::Narrow(b' '), picture));
        draw(self, c).or_else(|| match raised {
            Some((_, plain)) if last == Last::Raised => own(superscript(plain)),
            // The ROM's would take two cells, and often a space before them.
            _ if is_degree_sign(c) => own(DEGREE_SIGN),
            _ if is_letter || alike::<C>(c).is_none() => {
                look_alikes(c).find_map(|other| draw(self, other))
            }
            _ => None,
        })
    }
}

fn draw(font: &impl Font, c: char) -> Option<(Symbol, Glyph)> {
    let mut sketch = Sketch::new();
    Some(match font.draw(c, &mut sketch)? {
        advance @ 10.. if !is_alphabetic(c) => (Symbol::Wide(BLANK), sketch.fit(advance, true)),
        advance => (Symbol::Narrow(b' '), fit_letter(font, c, sketch, advance)),
    })
}

/// The other characters that people take for this one.
fn look_alikes(c: char) -> impl Iterator<Item = char> {
    let next = |c: &char| tables::look_alikes::NEXT.character((*c).into());
    core::iter::successors(next(&c), next).take_while(move |&other| other != c)
}

/// Fits a character into one cell. If squeezing gives a taller letter the same dots, this one is
/// made a row shorter.
fn fit_letter(font: &impl Font, c: char, mut sketch: Sketch, advance: u32) -> Glyph {
    let picture = sketch.fit(advance, false);
    // A squeezed letter reaches the top of its cell.
    let Some(taller) = taller_twin(c).filter(|_| picture.rows()[0] != 0) else {
        return picture;
    };
    let mut other = Sketch::new();
    match font.draw(taller, &mut other) {
        Some(advance) if other.fit(advance, false) == picture => sketch.shortened(),
        _ => picture,
    }
}

/// The letter that may differ from a small one only in height, which is mostly its capital.
/// `char::to_uppercase` would link a table of several kilobytes.
fn taller_twin(c: char) -> Option<char> {
    let distance = match c {
        'í' => return Some('ĺ'),
        'à'..='þ' | 'α'..='ϋ' | 'а'..='я' => 32,
        'ѐ'..='џ' => 80,
        // In these blocks, a small letter comes right after its capital.
        'ā'..='ɏ' | 'ѡ'..='ԯ' | 'ḁ'..='ỿ' => 1,
        _ => return None,
    };
    char::from_u32(u32::from(c) - distance)
}

/// Latin, Greek and Cyrillic letters and the degree sign, which belong in one cell each.
const fn is_alphabetic(c: char) -> bool {
    matches!(
        c,
        '°' | 'µ' | 'À'..='Ö' | 'Ø'..='ö' | 'ø'..='ʯ' | 'Ͱ'..='ԯ' | 'Ḁ'..='\u{1FFF}' | '\u{2126}'
    )
}
